import type { Catalog } from '../catalog.js';
import type { Batch } from '../data/batch.js';
import { rowsIn, type Source } from '../data/source.js';
import type { DeviceSource, Resources } from '../definition.js';
import type { GraphNode } from '../graph/graph.js';
import { rowsAt } from '../graph/node-info.js';
import { costSinceCache } from '../optimizer/cache-reused.js';
import type { Rows } from './row-cache.js';
import type { Task } from './task.js';

/** Where machines leave costly cached rows for each other, so that each partition is computed once. */
export interface Shelf {
  get(cacheKey: string, partition: number): Promise<Rows | undefined>;
  put(cacheKey: string, partition: number, rows: Rows): Promise<void>;
}

/** How to compute partitions: the rows of `source` through `graph`, with a label for each source row. */
export interface Flow {
  readonly key: string;
  readonly source: Source;
  readonly graph: GraphNode;
  readonly labels?: Batch;
  /** False runs each node alone, as the reference for the optimizer. */
  readonly optimize: boolean;
  readonly shelf?: Shelf;
}

export interface Unit {
  /** Units with one number go to one thread, where their partitions may be cached. */
  readonly number: number;
  readonly partitions: readonly number[];
  readonly item?: unknown;
}

export interface Work<Args = unknown, Result = unknown> {
  readonly task: Task<Args, Result>;
  readonly args: Args;
  readonly flow?: Flow;
  readonly units: readonly Unit[];
  /** Roughly the operations in all, without those of a summary task itself. */
  readonly cost: number;
}

export interface WorkOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** Runs units of work, on threads or on machines. */
export interface Engine {
  readonly resources: Resources;
  /** The device for the steps that an estimator does itself, between passes. */
  readonly device: DeviceSource;
  catalog(): Promise<Catalog>;
  /** Merges the units' results from first to last, so that they do not depend on who ran them. */
  run<Args, Result>(work: Work<Args, Result>, options?: WorkOptions): Promise<Result>;
  /** Forgets the rows cached under `cacheKeysOf(flow)`. */
  evict(cacheKeys: readonly string[]): Promise<void>;
  close(): Promise<void>;
}

const MOST_UNITS = 256;

/**
 * One pass over a flow. The units depend on the data alone. Their number is a power of two and they take the
 * partitions in turn, so a partition meets the same thread whatever the task's grain.
 */
export function passOver<Args, Result>(flow: Flow, task: Task<Args, Result>, args: Args): Work<Args, Result> {
  const { partitions } = flow.source;
  const sourceRows = rowsIn(flow.source);
  const wanted = Math.max(sourceRows, rowsAt(flow.graph, sourceRows)) / task.grain;
  const stride = 2 ** Math.ceil(Math.log2(Math.min(MOST_UNITS, Math.max(2, wanted))));
  const units = Array.from({ length: Math.min(stride, partitions.length) }, (_, number) => ({
    number,
    partitions: Array.from(
      { length: Math.ceil((partitions.length - number) / stride) },
      (_, turn) => number + turn * stride,
    ),
  }));
  return { task, args, flow, units, cost: sourceRows * costSinceCache(flow.graph) };
}
