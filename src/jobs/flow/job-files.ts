import type { Flow, Shelf } from '../../core/engine/engine.js';
import type { Checkpoints } from '../../core/fit/fit-context.js';
import type { Blobs, WorkArea } from '../../store/blobs/blobs.js';
import { StoreError } from '../../store/errors.js';
import { decodeValue, encodeValue } from './values.js';

/** What is quicker than this to compute again is not worth a checkpoint. */
const CHECKPOINT_MS = 500;

/** The values that one job keeps in blob storage until it has ended, by name. */
export class JobFiles {
  private readonly area: WorkArea;

  constructor(
    blobs: Blobs,
    readonly job: string,
  ) {
    this.area = blobs.workArea(job);
  }

  /** Gives the size in bytes. */
  async save(name: string, value: unknown): Promise<number> {
    const bytes = encodeValue(value);
    await this.area.put(name, bytes);
    return bytes.length;
  }

  async load<T>(name: string): Promise<T | undefined> {
    const bytes = await this.area.get(name);
    return bytes && decodeValue<T>(bytes);
  }

  async require<T>(name: string): Promise<{ value: T; bytes: number }> {
    const bytes = await this.area.get(name);
    if (bytes) return { value: decodeValue<T>(bytes), bytes: bytes.length };
    throw new StoreError(
      'unavailable',
      `The job's file ${name} is not in storage. Give every process the same LINTEL_STORAGE.`,
    );
  }

  has(name: string): Promise<boolean> {
    return this.area.has(name);
  }

  remove(name: string): Promise<void> {
    return this.area.delete(name);
  }

  /** The flow under a key of this job's, as compiled flows are kept by key. */
  withShelf(flow: Flow): Flow {
    const nameOf = (cacheKey: string, partition: number): string => `rows-${cacheKey}-${partition}`;
    const shelf: Shelf = {
      get: (cacheKey, partition) => this.load(nameOf(cacheKey, partition)),
      put: async (cacheKey, partition, rows) => void (await this.save(nameOf(cacheKey, partition), rows)),
    };
    return { ...flow, key: `${flow.key}/${this.job}`, shelf };
  }

  checkpoints(resumes: boolean): Checkpoints {
    const startedAt = new Map<string, number>();
    return {
      load: async (key: string): Promise<unknown> => {
        startedAt.set(key, performance.now());
        return resumes ? this.load(`checkpoint-${key}`) : undefined;
      },
      save: async (key: string, value: unknown): Promise<void> => {
        if (performance.now() - (startedAt.get(key) ?? 0) > CHECKPOINT_MS)
          await this.save(`checkpoint-${key}`, value);
      },
    };
  }
}
