import { LintelError } from '../../core/errors.js';
import { asKey, type Transaction } from '../database/database.js';
import { newestFirst, type Page, type PageRequest, pageOf } from '../database/paging.js';
import { StoreError } from '../errors.js';
import {
  type AliasAction,
  type AliasRecord,
  type AliasTarget,
  sameTarget,
  toAliasRecord,
  toColumns,
  toTarget,
  versionsOf,
  writeAlias,
} from './alias-rows.js';
import { beginModelChange, LATEST, requireModel, requireName, unknownAlias } from './model-rows.js';
import { Repository } from './repository.js';

export interface AliasChangeRecord extends AliasTarget {
  readonly action: AliasAction;
  readonly createdAt: string;
}

export class Aliases extends Repository {
  get(model: string, alias: string): Promise<AliasRecord> {
    return this.database.query((db) => readAlias(db, model, alias));
  }

  /** Replaces the whole target: a canary or shadow that is left out is removed. */
  async set(model: string, alias: string, target: AliasTarget): Promise<AliasRecord> {
    requireName('alias', alias);
    if (alias === LATEST || /^\d+$/.test(alias)) {
      throw new LintelError(
        'invalid-data',
        `"${alias}" already means a version. Give the alias another name.`,
      );
    }
    return this.database.transaction(async (tx) => {
      await beginModelChange(tx, model);
      return writeAlias(tx, { model, alias }, target);
    });
  }

  /** Where `rollback` would go now. */
  previous(model: string, alias: string): Promise<AliasTarget> {
    return this.database.snapshot(async (tx) => (await findPrevious(tx, model, alias)).target);
  }

  /** Undoes the last change. Calling it again goes further back. */
  rollback(model: string, alias: string): Promise<AliasRecord> {
    return this.database.transaction(async (tx) => {
      await beginModelChange(tx, model);
      const { target, position } = await findPrevious(tx, model, alias);
      await tx.aliasChange.updateMany({
        where: { model, alias, position: { gt: position } },
        data: { undone: true },
      });
      return writeAlias(tx, { model, alias }, target, 'rollback');
    });
  }

  /** Newest first. */
  history(model: string, alias: string, request: PageRequest = {}): Promise<Page<AliasChangeRecord>> {
    return this.database.query(async (db) => {
      await requireModel(db, model);
      const rows = await db.aliasChange.findMany(newestFirst(request, { model, alias: asKey(alias) }));
      if (rows.length === 0 && request.cursor === undefined) throw unknownAlias(model, alias);
      return pageOf(rows, request, 'position', (row) => ({
        action: row.action as AliasAction,
        ...toTarget(row),
        createdAt: row.createdAt.toISOString(),
      }));
    });
  }

  delete(model: string, alias: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      await beginModelChange(tx, model);
      const last = await readAlias(tx, model, alias);
      await tx.alias.deleteMany({ where: { model, alias } });
      await tx.aliasChange.create({ data: { model, alias, ...toColumns(last), action: 'delete' } });
    });
  }
}

async function readAlias(db: Transaction, model: string, alias: string): Promise<AliasRecord> {
  const row = await db.alias.findFirst({ where: { model: asKey(model), alias: asKey(alias) } });
  if (row) return toAliasRecord(row);
  await requireModel(db, model);
  throw unknownAlias(model, alias);
}

/** The latest other target that has not been undone, and whose versions are all still there. */
async function findPrevious(
  tx: Transaction,
  model: string,
  alias: string,
): Promise<{ target: AliasTarget; position: number }> {
  const current = await readAlias(tx, model, alias);
  const versions = await tx.version.findMany({ where: { model }, select: { version: true } });
  const existing = new Set(versions.map(({ version }) => version));
  const changes = await tx.aliasChange.findMany({
    where: { model, alias, action: 'set', undone: false },
    orderBy: { position: 'desc' },
  });
  for (const change of changes) {
    const target = toTarget(change);
    if (!sameTarget(target, current) && versionsOf(target).every((version) => existing.has(version))) {
      return { target, position: change.position };
    }
  }
  throw new StoreError(
    'conflict',
    `"${model}@${alias}" has no earlier version to go back to. Set the alias instead.`,
  );
}
