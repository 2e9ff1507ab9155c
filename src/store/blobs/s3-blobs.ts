import type { S3ClientConfig } from '@aws-sdk/client-s3';
import {
  type BlobEntry,
  type Blobs,
  hashBytes,
  isHash,
  jobOfWorkFolder,
  keyOf,
  missingBlob,
  verified,
  type WorkArea,
  workKeyOf,
} from './blobs.js';
import { Bucket } from './bucket.js';
import { FolderBlobs } from './folder-blobs.js';

/** A copy that was used this lately may be about to be opened by its path. */
const IN_USE_MS = 600_000;

export interface LocalCopies {
  readonly folder: string;
  readonly bytes: number;
}

/** Blobs in an S3 bucket, with copies of the fetched ones on local disk. */
export class S3Blobs implements Blobs {
  private readonly bucket: Bucket;
  private readonly copies: FolderBlobs;
  private readonly fetching = new Map<string, Promise<void>>();

  constructor(
    url: string,
    private readonly local: LocalCopies,
    config: S3ClientConfig = {},
  ) {
    this.bucket = new Bucket(url, config);
    this.copies = new FolderBlobs(local.folder);
  }

  /** Sends a blob that is there already too, as that renews its age. */
  async put(bytes: Uint8Array): Promise<string> {
    const hash = hashBytes(bytes);
    await this.bucket.put(keyOf(hash), bytes);
    return hash;
  }

  async get(hash: string): Promise<Uint8Array> {
    await this.path(hash);
    return this.copies.get(hash).catch(async () => {
      await this.fetch(hash);
      return this.copies.get(hash);
    });
  }

  async path(hash: string): Promise<string> {
    if (!(await this.copies.touch(hash))) {
      const fetched = this.fetching.get(hash) ?? this.fetch(hash).finally(() => this.fetching.delete(hash));
      this.fetching.set(hash, fetched);
      await fetched;
    }
    return this.copies.fileOf(hash);
  }

  writtenAt(hash: string): Promise<number | undefined> {
    return this.bucket.writtenAt(keyOf(hash));
  }

  async *list(): AsyncGenerator<BlobEntry> {
    for await (const { name, writtenAt } of this.bucket.list('')) {
      const hash = name.slice(3);
      if (isHash(hash) && name === keyOf(hash)) yield { hash, writtenAt };
    }
  }

  async delete(hash: string): Promise<void> {
    await this.bucket.delete(keyOf(hash));
    await this.copies.delete(hash);
  }

  workArea(job: string): WorkArea {
    return {
      put: (name, bytes) => this.bucket.put(workKeyOf(job, name), bytes),
      get: (name) => this.bucket.get(workKeyOf(job, name)),
      has: async (name) => (await this.bucket.writtenAt(workKeyOf(job, name))) !== undefined,
      delete: (name) => this.bucket.delete(workKeyOf(job, name)),
      clear: async () => {
        for await (const { name } of this.bucket.list(workKeyOf(job)))
          await this.bucket.delete(workKeyOf(job) + name);
      },
    };
  }

  async workAreas(): Promise<string[]> {
    const jobs = new Set<string>();
    for await (const { name } of this.bucket.list('work/')) jobs.add(jobOfWorkFolder(name.split('/')[0]));
    return [...jobs];
  }

  async claim(installation: string): Promise<string[]> {
    const owners: string[] = [];
    for await (const { name } of this.bucket.list('owners/')) owners.push(name);
    if (owners.includes(installation)) return owners;
    await this.bucket.put(`owners/${installation}`, new Uint8Array());
    return [...owners, installation];
  }

  /** Drops the copies that were used longest ago, until the rest fit. */
  async tidy(): Promise<void> {
    await this.copies.tidy();
    const copies = [];
    for await (const copy of this.copies.list()) copies.push(copy);
    let kept = 0;
    for (const { hash, bytes, writtenAt } of copies.sort((a, b) => b.writtenAt - a.writtenAt)) {
      kept += bytes;
      if (kept > this.local.bytes && writtenAt < Date.now() - IN_USE_MS) await this.copies.delete(hash);
    }
  }

  close(): void {
    this.bucket.close();
  }

  private async fetch(hash: string): Promise<void> {
    const bytes = await this.bucket.get(keyOf(hash));
    if (!bytes) throw missingBlob(hash);
    await this.copies.put(verified(hash, bytes));
  }
}
