import type { Batch } from '../../core/data/batch.js';
import type { Limits } from '../../core/limits.js';
import type { DeviceName } from '../../devices/device.js';

export interface ThreadSettings {
  readonly device: DeviceName;
  readonly plugins: readonly string[];
  readonly limits: Limits;
}

/** What a thread does with a model that it holds. */
export interface ModelCalls {
  score(id: number, batch: Batch): Promise<Float32Array>;
}

export interface ThreadCalls extends ModelCalls {
  load(id: number, file: Uint8Array): Promise<void>;
  unload(id: number): Promise<void>;
  /** Never answers: the call fails when the thread has gone. */
  exit(): Promise<void>;
}
