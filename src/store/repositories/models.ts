import { asKey, type Transaction } from '../database/database.js';
import { type Page, type PageRequest, pageOf, rowsToTake } from '../database/paging.js';
import type { Prisma } from '../generated/client.js';
import { type AliasRecord, toAliasRecord } from './alias-rows.js';
import { beginModelChange, unknownModel } from './model-rows.js';
import { Repository } from './repository.js';

export interface VersionSummary {
  readonly version: number;
  readonly artifact: string;
  readonly createdAt: string;
}

/** All that routing needs, and cheap to read. */
export interface ModelRecord {
  readonly name: string;
  /** Oldest first; never empty. */
  readonly versions: readonly VersionSummary[];
  readonly aliases: readonly AliasRecord[];
}

export class Models extends Repository {
  async find(name: string): Promise<ModelRecord | undefined> {
    const [model] = await this.database.snapshot((tx) => readModels(tx, { equals: asKey(name) }));
    return model;
  }

  async get(name: string): Promise<ModelRecord> {
    const model = await this.find(name);
    if (!model) throw unknownModel(name);
    return model;
  }

  all(): Promise<ModelRecord[]> {
    return this.database.snapshot((tx) => readModels(tx, {}));
  }

  /** By name. */
  async list(request: PageRequest = {}): Promise<Page<ModelRecord>> {
    const models = await this.database.snapshot((tx) =>
      readModels(tx, { gt: asKey(request.cursor) }, rowsToTake(request)),
    );
    return pageOf(models, request, 'name', (model) => model);
  }

  /** Deletes its versions and aliases. A later model of this name goes on counting from the last version. */
  delete(name: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      await beginModelChange(tx, name);
      const where = { model: name };
      await tx.aliasChange.deleteMany({ where });
      await tx.alias.deleteMany({ where });
      await tx.version.deleteMany({ where });
    });
  }
}

async function readModels(tx: Transaction, name: Prisma.StringFilter, take?: number): Promise<ModelRecord[]> {
  const rows = await tx.model.findMany({
    where: { name, versions: { some: {} } },
    orderBy: { name: 'asc' },
    take,
    include: {
      versions: { select: { version: true, artifact: true, createdAt: true }, orderBy: { version: 'asc' } },
      aliases: { orderBy: { alias: 'asc' } },
    },
  });
  return rows.map((row) => ({
    name: row.name,
    versions: row.versions.map((version) => ({ ...version, createdAt: version.createdAt.toISOString() })),
    aliases: row.aliases.map(toAliasRecord),
  }));
}
