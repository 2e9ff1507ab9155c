import type { InputDescription } from '../../core/data/shape.js';
import type { TrainingRecord } from '../../recipes/training-result.js';
import type { Blobs } from '../blobs/blobs.js';
import { holdBlobs } from '../blobs/collect-blobs.js';
import type { Transaction } from '../database/database.js';
import { announce } from '../database/events.js';
import type { Version } from '../generated/client.js';
import { toTarget, writeAlias } from './alias-rows.js';
import { PRODUCTION, requireName } from './model-rows.js';

export interface VersionDescription {
  /** The size of its `.pipe` file. */
  readonly bytes: number;
  readonly input: InputDescription;
  readonly labels: readonly string[];
  /** An imported file may have none. */
  readonly training?: TrainingRecord;
  /** What it was trained on. The data set may be gone. */
  readonly dataset?: { readonly id: string; readonly hash: string };
}

export interface NewVersion extends VersionDescription {
  readonly model: string;
  /** The blob of its `.pipe` file, already put. */
  readonly artifact: string;
  /** Moves `production` to it: always, or only if that alias is still at the version `over` (0 for unset). */
  readonly promote?: boolean | { readonly over: number };
}

export interface VersionRecord extends VersionDescription {
  readonly model: string;
  readonly version: number;
  readonly artifact: string;
  /** The job that trained it; null for an import. */
  readonly job: string | null;
  /** The aliases whose main version it is. */
  readonly aliases: readonly string[];
  readonly createdAt: string;
}

export const WITH_ALIASES = { aliases: { select: { alias: true }, orderBy: { alias: 'asc' } } } as const;

export function toVersionRecord(row: Version & { aliases: { alias: string }[] }): VersionRecord {
  return {
    model: row.model,
    version: row.version,
    artifact: row.artifact,
    ...(JSON.parse(row.description) as VersionDescription),
    job: row.jobId,
    aliases: row.aliases.map(({ alias }) => alias),
    createdAt: row.createdAt.toISOString(),
  };
}

/** A model's first version gets `production`, whatever `promote` says. */
export async function insertVersion(
  tx: Transaction,
  blobs: Blobs,
  { model, artifact, promote = false, ...description }: NewVersion,
  jobId?: string,
): Promise<VersionRecord> {
  requireName('model', model);
  await holdBlobs(tx, blobs, [artifact]);
  // This also locks the model's row until the transaction ends.
  const [{ version }] = await tx.$queryRaw<{ version: number }[]>`
    INSERT INTO models (name, last_version) VALUES (${model}, 1)
    ON CONFLICT (name) DO UPDATE SET last_version = models.last_version + 1
    RETURNING last_version AS version`;
  const isFirst = (await tx.version.count({ where: { model } })) === 0;
  const row = await tx.version.create({
    data: { model, version, artifact, jobId, description: JSON.stringify(description) },
  });
  const key = { model, alias: PRODUCTION };
  const production = await tx.alias.findUnique({ where: { model_alias: key } });
  const promoted =
    isFirst || (typeof promote === 'boolean' ? promote : (production?.version ?? 0) === promote.over);
  if (promoted) await writeAlias(tx, key, { ...(production && toTarget(production)), version });
  await announce(tx, { type: 'model', model });
  return toVersionRecord({ ...row, aliases: promoted ? [key] : [] });
}
