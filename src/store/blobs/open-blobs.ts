import { join } from 'node:path';
import type { Settings } from '../settings.js';
import type { Blobs } from './blobs.js';
import { FolderBlobs } from './folder-blobs.js';

/** Loads no database code, so it is quick in a thread or a child process. */
export async function openBlobs({
  storage,
  home,
  blobCacheBytes,
}: Pick<Settings, 'storage' | 'home' | 'blobCacheBytes'>): Promise<Blobs> {
  if (!storage.startsWith('s3://')) return new FolderBlobs(storage);
  const { S3Blobs } = await import('./s3-blobs.js');
  return new S3Blobs(storage, { folder: join(home, 'blob-cache'), bytes: blobCacheBytes });
}
