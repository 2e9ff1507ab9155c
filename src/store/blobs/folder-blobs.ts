import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rm, stat, statfs, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { moveIntoPlace, syncPath } from '../durable-files.js';
import { codeOf, diskFull, ifMissing } from '../errors.js';
import { removeStaleEntries } from '../stale-entries.js';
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

/** Left free, because a Postgres on the same disk stops when it cannot write its log. */
const RESERVE_BYTES = 32 * 2 ** 20;
const LONGEST_WRITE_MS = 3_600_000;

/** Blobs in a folder, which many processes and machines may share. */
export class FolderBlobs implements Blobs {
  private readonly incoming: string;

  constructor(private readonly root: string) {
    this.incoming = join(root, 'incoming');
  }

  async put(bytes: Uint8Array): Promise<string> {
    const hash = hashBytes(bytes);
    const file = this.fileOf(hash);
    const existing = await readFile(file).catch(ifMissing);
    if (existing?.equals(bytes) && (await this.touch(hash))) await syncPath(dirname(file));
    else await this.write(bytes, file);
    return hash;
  }

  async get(hash: string): Promise<Uint8Array> {
    const bytes = await readFile(this.fileOf(hash)).catch(ifMissing);
    if (!bytes) throw missingBlob(hash);
    return verified(hash, bytes);
  }

  async path(hash: string): Promise<string> {
    if ((await this.writtenAt(hash)) === undefined) throw missingBlob(hash);
    return this.fileOf(hash);
  }

  async writtenAt(hash: string): Promise<number | undefined> {
    return (await stat(this.fileOf(hash)).catch(ifMissing))?.mtimeMs;
  }

  /** Makes a blob count as just written. False when it is absent, or another user's. */
  touch(hash: string): Promise<boolean> {
    const now = new Date();
    return utimes(this.fileOf(hash), now, now).then(
      () => true,
      () => false,
    );
  }

  async *list(): AsyncGenerator<BlobEntry & { readonly bytes: number }> {
    const folders = (await readdir(this.root).catch(ifMissing)) ?? [];
    for (const folder of folders.filter((name) => /^[0-9a-f]{2}$/.test(name))) {
      for (const hash of (await readdir(join(this.root, folder))).filter(isHash)) {
        const file = await stat(this.fileOf(hash)).catch(ifMissing);
        if (file) yield { hash, writtenAt: file.mtimeMs, bytes: file.size };
      }
    }
  }

  delete(hash: string): Promise<void> {
    return rm(this.fileOf(hash), { force: true });
  }

  workArea(job: string): WorkArea {
    const pathOf = (name?: string): string => join(this.root, workKeyOf(job, name));
    return {
      put: (name, bytes) => this.write(bytes, pathOf(name)),
      get: (name) => readFile(pathOf(name)).catch(ifMissing),
      has: async (name) => (await stat(pathOf(name)).catch(ifMissing)) !== undefined,
      delete: (name) => rm(pathOf(name), { force: true }),
      clear: () => rm(pathOf(), { recursive: true, force: true, maxRetries: 3 }),
    };
  }

  async workAreas(): Promise<string[]> {
    return ((await readdir(join(this.root, 'work')).catch(ifMissing)) ?? []).map(jobOfWorkFolder);
  }

  async claim(installation: string): Promise<string[]> {
    const owners = join(this.root, 'owners');
    await mkdir(owners, { recursive: true });
    if (!(await readdir(owners)).includes(installation)) await writeFile(join(owners, installation), '');
    return readdir(owners);
  }

  tidy(): Promise<void> {
    return removeStaleEntries(this.incoming, LONGEST_WRITE_MS);
  }

  close(): void {}

  fileOf(hash: string): string {
    return join(this.root, keyOf(hash));
  }

  private async write(bytes: Uint8Array, file: string): Promise<void> {
    const temporary = join(this.incoming, randomUUID());
    try {
      await mkdir(this.incoming, { recursive: true });
      const disk = await statfs(this.incoming);
      // Some network file systems report no size at all.
      if (disk.blocks > 0 && disk.bavail * disk.bsize < bytes.length + RESERVE_BYTES)
        throw diskFull('the blobs');
      await writeFile(temporary, bytes);
      await moveIntoPlace(temporary, file);
    } catch (error) {
      await rm(temporary, { force: true });
      throw codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT' ? diskFull('the blobs', error) : error;
    }
  }
}
