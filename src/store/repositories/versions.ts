import { asInteger, asKey } from '../database/database.js';
import { LOCKS } from '../database/locks.js';
import { belowCursor, type Page, type PageRequest, pageOf, rowsToTake } from '../database/paging.js';
import { StoreError } from '../errors.js';
import { toTarget, versionsOf } from './alias-rows.js';
import {
  beginModelChange,
  LATEST,
  PRODUCTION,
  requireModel,
  unknownAlias,
  unknownVersion,
} from './model-rows.js';
import { Repository } from './repository.js';
import {
  insertVersion,
  type NewVersion,
  toVersionRecord,
  type VersionRecord,
  WITH_ALIASES,
} from './version-rows.js';

export class Versions extends Repository {
  /** For an import. A job's version is registered by `jobs.succeedWithVersion`. */
  create(version: NewVersion): Promise<VersionRecord> {
    return this.database.transaction((tx) => insertVersion(tx, this.blobs, version));
  }

  /**
   * Registers what `prepare` gives, all or none, unless the database has ever held a model. A deleted model leaves its row,
   * so this happens once.
   */
  async createFirst(prepare: () => Promise<readonly NewVersion[]>): Promise<void> {
    if (await this.database.query((db) => db.model.findFirst())) return;
    const versions = await prepare();
    await this.database.transaction(async (tx) => {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.firstVersions})`;
      if (await tx.model.findFirst()) return;
      for (const version of versions) await insertVersion(tx, this.blobs, version);
    });
  }

  /** `selector` is a number (also as text), `latest` or an alias. */
  get(model: string, selector: number | string = PRODUCTION): Promise<VersionRecord> {
    const isNumber = typeof selector === 'number' || /^\d+$/.test(selector);
    const filter = isNumber
      ? { version: asInteger(Number(selector)) }
      : selector !== LATEST && { aliases: { some: { alias: asKey(selector) } } };
    return this.database.query(async (db) => {
      const row = await db.version.findFirst({
        where: { model: asKey(model), ...filter },
        orderBy: { version: 'desc' },
        include: WITH_ALIASES,
      });
      if (row) return toVersionRecord(row);
      await requireModel(db, model);
      throw isNumber ? unknownVersion(model, selector) : unknownAlias(model, selector);
    });
  }

  /** `ref` is `digits`, `digits@3`, `digits@latest` or `digits@<alias>`. */
  resolve(ref: string): Promise<VersionRecord> {
    const at = ref.indexOf('@');
    return at < 0 ? this.get(ref) : this.get(ref.slice(0, at), ref.slice(at + 1));
  }

  /** Newest first. */
  list(model: string, request: PageRequest = {}): Promise<Page<VersionRecord>> {
    return this.database.query(async (db) => {
      await requireModel(db, model);
      const rows = await db.version.findMany({
        where: { model, version: belowCursor(request) },
        orderBy: { version: 'desc' },
        take: rowsToTake(request),
        include: WITH_ALIASES,
      });
      return pageOf(rows, request, 'version', toVersionRecord);
    });
  }

  /** Refused while an alias uses the version, also as its canary or shadow. */
  delete(model: string, version: number): Promise<void> {
    return this.database.transaction(async (tx) => {
      await beginModelChange(tx, model);
      const aliases = await tx.alias.findMany({ where: { model } });
      const user = aliases.find((alias) => versionsOf(toTarget(alias)).includes(version));
      if (user) {
        throw new StoreError(
          'conflict',
          `The alias "${user.alias}" uses version ${version} of "${model}". Move or delete the alias first.`,
        );
      }
      const { count } = await tx.version.deleteMany({ where: { model, version: asInteger(version) } });
      if (count === 0) throw unknownVersion(model, version);
      // Without a version the model is gone, and a later one of its name starts a history of its own.
      await tx.aliasChange.deleteMany({ where: { model, owner: { versions: { none: {} } } } });
    });
  }
}
