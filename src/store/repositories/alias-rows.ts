import { LintelError } from '../../core/errors.js';
import { asInteger, type Transaction } from '../database/database.js';
import type { Alias } from '../generated/client.js';
import { unknownVersion } from './model-rows.js';

export interface AliasTarget {
  readonly version: number;
  /** `share`, from 0 to 1, of the requests go to this version instead. */
  readonly canary?: { readonly version: number; readonly share: number };
  /** The version that gets a copy of each request. */
  readonly shadow?: number;
}

export interface AliasRecord extends AliasTarget {
  readonly model: string;
  readonly name: string;
  readonly updatedAt: string;
}

export type AliasAction = 'set' | 'rollback' | 'delete';
type TargetColumns = Pick<Alias, 'version' | 'canaryVersion' | 'canaryShare' | 'shadowVersion'>;

export function versionsOf({ version, canary, shadow }: AliasTarget): number[] {
  return [version, canary?.version, shadow].filter((used) => used !== undefined);
}

export function toTarget({ version, canaryVersion, canaryShare, shadowVersion }: TargetColumns): AliasTarget {
  return {
    version,
    ...(canaryVersion !== null && { canary: { version: canaryVersion, share: canaryShare ?? 0 } }),
    ...(shadowVersion !== null && { shadow: shadowVersion }),
  };
}

export function toColumns({ version, canary, shadow }: AliasTarget): TargetColumns {
  return {
    version,
    canaryVersion: canary?.version ?? null,
    canaryShare: canary?.share ?? null,
    shadowVersion: shadow ?? null,
  };
}

export function sameTarget(a: AliasTarget, b: AliasTarget): boolean {
  return JSON.stringify(toColumns(a)) === JSON.stringify(toColumns(b));
}

export function toAliasRecord(row: Alias): AliasRecord {
  return { model: row.model, name: row.alias, ...toTarget(row), updatedAt: row.updatedAt.toISOString() };
}

/** The caller has begun a change to the model. Setting an alias to what it is leaves no trace, so a retry is safe. */
export async function writeAlias(
  tx: Transaction,
  key: { readonly model: string; readonly alias: string },
  target: AliasTarget,
  action: AliasAction = 'set',
): Promise<AliasRecord> {
  if (target.canary && !(target.canary.share >= 0 && target.canary.share <= 1)) {
    throw new LintelError('invalid-data', `A canary's share is from 0 to 1, not ${target.canary.share}.`);
  }
  for (const version of versionsOf(target)) {
    const count = await tx.version.count({ where: { model: key.model, version: asInteger(version) } });
    if (count === 0) throw unknownVersion(key.model, version);
  }
  const where = { model_alias: key };
  const current = await tx.alias.findUnique({ where });
  if (current && sameTarget(toTarget(current), target)) return toAliasRecord(current);
  const { createdAt } = await tx.aliasChange.create({ data: { ...key, ...toColumns(target), action } });
  const update = { ...toColumns(target), updatedAt: createdAt };
  return toAliasRecord(await tx.alias.upsert({ where, update, create: { ...key, ...update } }));
}
