import { randomUUID } from 'node:crypto';
import { type FileHandle, mkdir, open, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { type Batch, bytesOf } from '../data/batch.js';

export interface Rows {
  readonly batch: Batch;
  /** After an expander: for each row, the row of the source partition that it came from. */
  readonly origin?: Int32Array;
}

interface Entry {
  readonly held: Map<number, Rows>;
  readonly spilled: Map<number, { position: number; length: number }>;
  file?: Promise<FileHandle>;
  fileBytes: number;
  heldBytes: number;
}

/** Computed partitions. When full it admits no more: passes are cyclic, so evicting the oldest would never hit. */
export class RowCache {
  private readonly entries = new Map<string, Entry>();
  private heldBytes = 0;

  constructor(
    private readonly budgetBytes: number,
    private readonly spillFolder: string,
  ) {}

  async get(key: string, partition: number): Promise<Rows | undefined> {
    const entry = this.entries.get(key);
    const place = entry?.spilled.get(partition);
    if (!entry?.file || !place) return entry?.held.get(partition);
    try {
      const bytes = Buffer.allocUnsafeSlow(place.length);
      const { bytesRead } = await (await entry.file).read(bytes, 0, place.length, place.position);
      return bytesRead === place.length ? deserialize(bytes) : undefined;
    } catch {
      // Evicted meanwhile: the rows are computed again.
      return undefined;
    }
  }

  async put(key: string, partition: number, rows: Rows, spill: boolean): Promise<void> {
    const entry: Entry = this.entries.get(key) ?? {
      held: new Map(),
      spilled: new Map(),
      fileBytes: 0,
      heldBytes: 0,
    };
    this.entries.set(key, entry);
    const bytes = bytesOf(rows.batch);
    if (this.heldBytes + bytes <= this.budgetBytes) {
      entry.held.set(partition, rows);
      entry.heldBytes += bytes;
      this.heldBytes += bytes;
    } else if (spill && rows.batch.kind !== 'any') {
      // A full disk only means that the rows are computed again.
      await this.spill(entry, partition, rows).catch(() => undefined);
    }
  }

  async evict(keys: readonly string[] = [...this.entries.keys()]): Promise<void> {
    for (const key of keys) {
      const entry = this.entries.get(key);
      this.entries.delete(key);
      this.heldBytes -= entry?.heldBytes ?? 0;
      await entry?.file?.then((file) => file.close()).catch(() => undefined);
    }
  }

  private async spill(entry: Entry, partition: number, rows: Rows): Promise<void> {
    const bytes = serialize(rows);
    const position = entry.fileBytes;
    entry.fileBytes += bytes.length;
    entry.file ??= this.openNamelessFile();
    const { bytesWritten } = await (await entry.file).write(bytes, 0, bytes.length, position);
    if (bytesWritten === bytes.length) entry.spilled.set(partition, { position, length: bytes.length });
  }

  /** The file has no name, so that its space comes back even when the process is killed. */
  private async openNamelessFile(): Promise<FileHandle> {
    await mkdir(this.spillFolder, { recursive: true });
    const path = join(this.spillFolder, `lintel-spill-${randomUUID()}`);
    const file = await open(path, 'wx+', 0o600);
    await unlink(path);
    return file;
  }
}
