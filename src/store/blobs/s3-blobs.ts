import { paginateListObjectsV2, S3, type S3ClientConfig } from '@aws-sdk/client-s3';
import { messageOf } from '../../core/errors.js';
import { StoreError } from '../errors.js';
import { type BlobEntry, type Blobs, hashBytes, isHash, keyOf, missingBlob, verified } from './blobs.js';
import { FolderBlobs } from './folder-blobs.js';

/** A copy that was used this lately may be about to be opened by its path. */
const IN_USE_MS = 600_000;

export interface LocalCopies {
  readonly folder: string;
  readonly bytes: number;
}

/** Blobs in an S3 bucket, with copies of the fetched ones on local disk. */
export class S3Blobs implements Blobs {
  private readonly client: S3;
  private readonly bucket: string;
  private readonly prefix: string;
  private readonly copies: FolderBlobs;
  private readonly fetching = new Map<string, Promise<void>>();

  constructor(
    url: string,
    private readonly local: LocalCopies,
    config: S3ClientConfig = {},
  ) {
    const [bucket, ...folders] = url.slice('s3://'.length).split('/').filter(Boolean);
    this.bucket = bucket;
    this.prefix = folders.map((folder) => `${folder}/`).join('');
    this.copies = new FolderBlobs(local.folder);
    const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env;
    this.client = new S3({
      // Servers other than Amazon's seldom have a host name for each bucket.
      forcePathStyle: Boolean(config.endpoint || AWS_ENDPOINT_URL_S3 || AWS_ENDPOINT_URL),
      requestHandler: { connectionTimeout: 10_000, socketTimeout: 60_000 },
      ...config,
    });
  }

  /** Sends a blob that is there already too, as that renews its age. */
  async put(bytes: Uint8Array): Promise<string> {
    const hash = hashBytes(bytes);
    await this.client.putObject({ ...this.address(keyOf(hash)), Body: bytes }).catch(unavailable);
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

  async writtenAt(hash: string): Promise<number | undefined> {
    const head = await this.client.headObject(this.address(keyOf(hash))).catch(ifAbsent);
    return head?.LastModified?.getTime();
  }

  async *list(): AsyncGenerator<BlobEntry> {
    for await (const { name, writtenAt } of this.objectsUnder('')) {
      const hash = name.slice(3);
      if (isHash(hash) && name === keyOf(hash)) yield { hash, writtenAt };
    }
  }

  async delete(hash: string): Promise<void> {
    await this.client.deleteObject(this.address(keyOf(hash))).catch(unavailable);
    await this.copies.delete(hash);
  }

  async claim(installation: string): Promise<string[]> {
    const owners: string[] = [];
    for await (const { name } of this.objectsUnder('owners/')) owners.push(name);
    if (owners.includes(installation)) return owners;
    await this.client
      .putObject({ ...this.address(`owners/${installation}`), Body: new Uint8Array() })
      .catch(unavailable);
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
    this.client.destroy();
  }

  private address(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket, Key: this.prefix + key };
  }

  private async fetch(hash: string): Promise<void> {
    const object = await this.client.getObject(this.address(keyOf(hash))).catch(ifAbsent);
    if (!object?.Body) throw missingBlob(hash);
    await this.copies.put(verified(hash, await object.Body.transformToByteArray().catch(unavailable)));
  }

  private async *objectsUnder(folder: string): AsyncGenerator<{ name: string; writtenAt: number }> {
    const Prefix = this.prefix + folder;
    try {
      for await (const page of paginateListObjectsV2(
        { client: this.client },
        { Bucket: this.bucket, Prefix },
      )) {
        for (const { Key = '', LastModified = new Date() } of page.Contents ?? []) {
          yield { name: Key.slice(Prefix.length), writtenAt: LastModified.getTime() };
        }
      }
    } catch (error) {
      unavailable(error);
    }
  }
}

function ifAbsent(error: Error): undefined {
  return error.name === 'NoSuchKey' || error.name === 'NotFound' ? undefined : unavailable(error);
}

function unavailable(cause: unknown): never {
  throw new StoreError(
    'unavailable',
    `S3 storage failed: ${messageOf(cause)}. Check LINTEL_STORAGE and the AWS_* variables, or try again.`,
    { cause },
  );
}
