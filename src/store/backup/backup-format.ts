import { join } from 'node:path';
import { z } from 'zod';
import { FolderBlobs } from '../blobs/folder-blobs.js';

/**
 * Each table comes after those that it refers to. `installation` is left out: a restored database is another user
 * of its blob storage, and must not collect the blobs of the first.
 */
export const TABLES = [
  'datasets',
  'jobs',
  'models',
  'versions',
  'aliases',
  'alias_changes',
  'evaluations',
  'api_keys',
] as const;

export const BACKUP_VERSION = 1;

/** The lines of `database.jsonl`: a header, batches of rows, and a last line that shows that none is missing. */
export const headerSchema = z.object({
  lintelBackup: z.int(),
  createdAt: z.string(),
  migrations: z.array(z.string()),
});
export const entrySchema = z.union([
  z.object({ table: z.enum(TABLES), rows: z.array(z.unknown()) }),
  z.object({ total: z.int() }),
]);

export interface BackupSummary {
  readonly rows: number;
  readonly blobs: number;
}

export function databaseFileOf(folder: string): string {
  return join(folder, 'database.jsonl');
}

export function blobsIn(folder: string): FolderBlobs {
  return new FolderBlobs(join(folder, 'blobs'));
}
