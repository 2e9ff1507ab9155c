import { mkdir, mkdtemp, open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { type Limits, limitExceeded } from '../../core/limits.js';

export interface SpooledFile {
  /** What the caller called it: for messages, never for a path. */
  readonly name: string;
  readonly path: string;
  readonly bytes: number;
}

/** The files of one request, in a folder of their own. Together they stay within the upload limit. */
export class Spool {
  readonly files: SpooledFile[] = [];
  private bytes = 0;

  private constructor(
    private readonly folder: string,
    private readonly limits: Limits,
  ) {}

  static async open(parent: string, limits: Limits): Promise<Spool> {
    await mkdir(parent, { recursive: true });
    return new Spool(await mkdtemp(join(parent, 'upload-')), limits);
  }

  /** A failure leaves `stream` open, so that the refusal still reaches the caller. */
  async add(name: string, stream: Readable): Promise<void> {
    const path = join(this.folder, String(this.files.length));
    const before = this.bytes;
    const file = await open(path, 'wx', 0o600);
    try {
      for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
        this.bytes += chunk.length;
        requireUploadSize(this.bytes, this.limits);
        await file.appendFile(chunk);
      }
    } finally {
      await file.close();
    }
    this.files.push({ name, path, bytes: this.bytes - before });
  }

  remove(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true });
  }
}

export function requireUploadSize(bytes: number, limits: Limits): void {
  if (bytes > limits.uploadBytes) throw limitExceeded(limits, 'uploadBytes', 'The upload has too many bytes');
}
