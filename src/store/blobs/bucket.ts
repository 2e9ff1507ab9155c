import { paginateListObjectsV2, S3, type S3ClientConfig } from '@aws-sdk/client-s3';
import { messageOf } from '../../core/errors.js';
import { StoreError } from '../errors.js';

/** The objects under `s3://bucket/prefix`. Credentials and region come from the AWS SDK's usual places. */
export class Bucket {
  private readonly client: S3;
  private readonly name: string;
  private readonly prefix: string;

  constructor(url: string, config: S3ClientConfig) {
    const [name, ...folders] = url.slice('s3://'.length).split('/').filter(Boolean);
    this.name = name;
    this.prefix = folders.map((folder) => `${folder}/`).join('');
    const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env;
    this.client = new S3({
      // Servers other than Amazon's seldom have a host name for each bucket.
      forcePathStyle: Boolean(config.endpoint || AWS_ENDPOINT_URL_S3 || AWS_ENDPOINT_URL),
      requestHandler: { connectionTimeout: 10_000, socketTimeout: 60_000 },
      ...config,
    });
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    await this.client.putObject({ ...this.address(key), Body: bytes }).catch(unavailable);
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    const object = await this.client.getObject(this.address(key)).catch(ifAbsent);
    return object?.Body?.transformToByteArray().catch(unavailable);
  }

  async writtenAt(key: string): Promise<number | undefined> {
    return (await this.client.headObject(this.address(key)).catch(ifAbsent))?.LastModified?.getTime();
  }

  async delete(key: string): Promise<void> {
    await this.client.deleteObject(this.address(key)).catch(unavailable);
  }

  /** `name` is the rest of the key. */
  async *list(folder: string): AsyncGenerator<{ name: string; writtenAt: number }> {
    const Prefix = this.prefix + folder;
    try {
      for await (const page of paginateListObjectsV2(
        { client: this.client },
        { Bucket: this.name, Prefix },
      )) {
        for (const { Key = '', LastModified = new Date() } of page.Contents ?? []) {
          yield { name: Key.slice(Prefix.length), writtenAt: LastModified.getTime() };
        }
      }
    } catch (error) {
      unavailable(error);
    }
  }

  close(): void {
    this.client.destroy();
  }

  private address(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.name, Key: this.prefix + key };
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
