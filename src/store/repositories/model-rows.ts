import { LintelError } from '../../core/errors.js';
import { asKey, type Transaction } from '../database/database.js';
import { announce } from '../database/events.js';
import { StoreError } from '../errors.js';

export const PRODUCTION = 'production';
export const LATEST = 'latest';

export function unknownModel(name: string): StoreError {
  return new StoreError('not-found', `There is no model "${name}". GET /models lists them.`);
}

export function unknownVersion(model: string, version: number | string): StoreError {
  return new StoreError(
    'not-found',
    `The model "${model}" has no version ${version}. GET /models/${model}/versions lists them.`,
  );
}

export function unknownAlias(model: string, alias: string): StoreError {
  return new StoreError(
    'not-found',
    `The model "${model}" has no alias "${alias}". PUT /models/${model}/aliases/${alias} sets it.`,
  );
}

/** The least that a name must meet to be stored, and to stand in a `{ref}`. */
export function requireName(what: 'model' | 'alias', name: string): void {
  if (/^[^@/\p{Cc}\p{Cs}\uFFFD]{1,200}$/u.test(name)) return;
  throw new LintelError(
    'invalid-data',
    `${JSON.stringify(name)} cannot name this ${what}. Use 1 to 200 characters, without "@", "/" or control characters.`,
  );
}

/** A model exists while it has a version. */
export async function requireModel(db: Transaction, name: string): Promise<void> {
  const version = await db.version.findFirst({ where: { model: asKey(name) }, select: { version: true } });
  if (!version) throw unknownModel(name);
}

/** Each change to a model starts here: changes take turns, and every process hears of them. */
export async function beginModelChange(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM models WHERE name = ${asKey(name)} FOR UPDATE`;
  await requireModel(tx, name);
  await announce(tx, { type: 'model', model: name });
}
