import { randomBytes, randomUUID } from 'node:crypto';
import { hashBytes } from '../blobs/blobs.js';
import { asKey } from '../database/database.js';
import { announce } from '../database/events.js';
import { newestFirst, type Page, type PageRequest, pageOf } from '../database/paging.js';
import { StoreError } from '../errors.js';
import type { ApiKey } from '../generated/client.js';
import { Repository } from './repository.js';

export type KeyScope = 'predict' | 'read' | 'admin';

export interface KeyRecord {
  readonly id: string;
  readonly name: string;
  readonly scope: KeyScope;
  /** The key's first characters, to recognise it by. */
  readonly prefix: string;
  readonly createdAt: string;
}

const SHOWN_CHARACTERS = 11;

/** A key is 256 random bits, so a fast hash protects it as well as a slow one. */
function hashKey(key: string): string {
  return hashBytes(key);
}

export class Keys extends Repository {
  /** `key` is not stored, so this is the only time that it is seen. */
  create({ name, scope }: Pick<KeyRecord, 'name' | 'scope'>): Promise<KeyRecord & { readonly key: string }> {
    const key = `lintel_${randomBytes(32).toString('base64url')}`;
    const prefix = key.slice(0, SHOWN_CHARACTERS);
    const data = { id: randomUUID(), name: JSON.stringify(name), scope, hash: hashKey(key), prefix };
    return this.database.transaction(async (tx) => {
      await announce(tx, { type: 'keys' });
      return { ...toRecord(await tx.apiKey.create({ data })), key };
    });
  }

  async list(request: PageRequest = {}): Promise<Page<KeyRecord>> {
    const rows = await this.database.query((db) => db.apiKey.findMany(newestFirst(request)));
    return pageOf(rows, request, 'position', toRecord);
  }

  /** The scope of every live key, by its SHA-256 in hex. */
  async scopes(): Promise<Map<string, KeyScope>> {
    const rows = await this.database.query((db) => db.apiKey.findMany());
    return new Map(rows.map(({ hash, scope }) => [hash, scope as KeyScope]));
  }

  revoke(id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { count } = await tx.apiKey.deleteMany({ where: { id: asKey(id) } });
      if (count === 0) throw new StoreError('not-found', `There is no key "${id}". GET /keys lists them.`);
      await announce(tx, { type: 'keys' });
    });
  }
}

function toRecord({ id, name, scope, prefix, createdAt }: ApiKey): KeyRecord {
  return { id, name: JSON.parse(name), scope: scope as KeyScope, prefix, createdAt: createdAt.toISOString() };
}
