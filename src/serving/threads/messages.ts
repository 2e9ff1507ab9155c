import type { Batch } from '../../core/data/batch.js';
import type { Limits } from '../../core/limits.js';
import type { DeviceName } from '../../devices/device.js';
import type { Explanation, Insights } from '../explain/types.js';

export interface ThreadSettings {
  readonly device: DeviceName;
  readonly plugins: readonly string[];
  readonly limits: Limits;
}

export interface ThreadCalls {
  load(id: number, file: Uint8Array): Promise<void>;
  unload(id: number): Promise<void>;
  score(id: number, batch: Batch): Promise<Float32Array>;
  explain(id: number, row: Batch, column: number): Promise<Explanation>;
  insights(id: number, limit: number): Promise<Insights>;
  /** Never answers: the call fails when the thread has gone. */
  exit(): Promise<void>;
}
