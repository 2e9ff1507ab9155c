import { createHash } from 'node:crypto';
import { StoreError } from '../errors.js';

export interface BlobEntry {
  readonly hash: string;
  /** When it was last put, in milliseconds since the epoch. */
  readonly writtenAt: number;
}

/** What the workers of one job leave for each other. Any string is a name. */
export interface WorkArea {
  /** A reader gets all of the bytes or none. */
  put(name: string, bytes: Uint8Array): Promise<void>;
  get(name: string): Promise<Uint8Array | undefined>;
  has(name: string): Promise<boolean>;
  delete(name: string): Promise<void>;
  clear(): Promise<void>;
}

/** Immutable byte strings, named by their SHA-256 in hex. No call needs the database. */
export interface Blobs {
  /** Resolves to the hash once the bytes are safe from a crash. */
  put(bytes: Uint8Array): Promise<string>;
  /** Checks the bytes against the hash. */
  get(hash: string): Promise<Uint8Array>;
  /** A local file with the bytes, only to be read. One that is fetched from S3 is kept for the next call. */
  path(hash: string): Promise<string>;
  /** Undefined when there is no such blob. */
  writtenAt(hash: string): Promise<number | undefined>;
  list(): AsyncIterable<BlobEntry>;
  delete(hash: string): Promise<void>;
  workArea(job: string): WorkArea;
  /** The jobs whose work area holds something. */
  workAreas(): Promise<string[]>;
  /** Records that a database names blobs here, and gives the ids of all databases that do. */
  claim(installation: string): Promise<string[]>;
  /** Removes the local files that are no longer needed. */
  tidy(): Promise<void>;
  close(): void;
}

export function hashBytes(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export function isHash(text: string): boolean {
  return /^[0-9a-f]{64}$/.test(text);
}

/** Where a blob is, under the root of its storage. */
export function keyOf(hash: string): string {
  if (!isHash(hash)) throw new Error(`"${hash}" is not the hash of a blob.`);
  return `${hash.slice(0, 2)}/${hash}`;
}

export function workKeyOf(job: string, name?: string): string {
  return `work/job-${encodeURIComponent(job)}/${name === undefined ? '' : hashBytes(name)}`;
}

/** `folder` is an entry of `work/`. */
export function jobOfWorkFolder(folder: string): string {
  return decodeURIComponent(folder.slice('job-'.length));
}

export function missingBlob(hash: string): StoreError {
  return new StoreError(
    'unavailable',
    `The blob ${hash} is not in storage. Give every process the same LINTEL_STORAGE, or restore the blob from a backup.`,
  );
}

export function verified(hash: string, bytes: Uint8Array): Uint8Array {
  if (hashBytes(bytes) === hash) return bytes;
  throw new StoreError('unavailable', `The blob ${hash} is damaged. Restore it from a backup.`);
}
