import type { Catalog } from '../../core/catalog.js';
import type { InputDescription } from '../../core/data/shape.js';
import type { ThreadEngine } from '../../core/engine/thread-engine.js';
import type { Progress } from '../../core/fit/progress.js';
import type { Blobs, Settings, Split, StoredRows } from '../../store/index.js';
import type { Cluster } from '../flow/messages.js';
import type { UnitHost } from '../flow/unit-host.js';
import type * as operations from './index.js';

/** What an operation has in its child process. It has no database: its caller reads and writes the rows. */
export interface OperationContext {
  readonly settings: Settings;
  readonly blobs: Blobs;
  readonly catalog: Catalog;
  readonly engine: ThreadEngine;
  readonly units: UnitHost;
  readonly cluster: Cluster;
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

export type OperationName = keyof typeof operations;
export type InputOf<Name extends OperationName> = Parameters<(typeof operations)[Name]>[0];
export type OutputOf<Name extends OperationName> = Awaited<ReturnType<(typeof operations)[Name]>>;

/** One part of a stored data set, as `storedData` describes it and `openData` opens it. */
export interface StoredData {
  readonly dataset: string;
  readonly split: Split;
  readonly input: InputDescription;
  readonly rows: StoredRows;
}
