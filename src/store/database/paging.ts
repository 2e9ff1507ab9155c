import { LintelError } from '../../core/errors.js';
import { asInteger } from './database.js';

export interface PageRequest {
  /** 100 by default. */
  readonly limit?: number;
  /** The `next` of the page before. */
  readonly cursor?: string;
}

export interface Page<Item> {
  readonly items: Item[];
  /** Null on the last page. */
  readonly next: string | null;
}

const DEFAULT_LIMIT = 100;

/** One row more than the page holds, to tell whether another page follows. */
export function rowsToTake({ limit = DEFAULT_LIMIT }: PageRequest): number {
  return limit + 1;
}

/** The filter for a list that descends by a number. */
export function belowCursor({ cursor }: PageRequest): { lt?: number } {
  if (cursor === undefined) return {};
  if (asInteger(Number(cursor)) > 0) return { lt: Number(cursor) };
  throw new LintelError('invalid-data', `"${cursor}" is not a cursor. Pass the \`next\` of the page before.`);
}

/** The arguments of `findMany` for a page of a table that has a `position`. */
export function newestFirst<Filter extends object>(
  request: PageRequest,
  filter?: Filter,
): { where: Filter & { position: { lt?: number } }; orderBy: { position: 'desc' }; take: number } {
  return {
    where: { ...(filter as Filter), position: belowCursor(request) },
    orderBy: { position: 'desc' },
    take: rowsToTake(request),
  };
}

export function pageOf<Row, Item>(
  rows: readonly Row[],
  { limit = DEFAULT_LIMIT }: PageRequest,
  cursorKey: keyof Row,
  toItem: (row: Row) => Item,
): Page<Item> {
  return {
    items: rows.slice(0, limit).map(toItem),
    next: rows.length > limit ? String(rows[limit - 1][cursorKey]) : null,
  };
}
