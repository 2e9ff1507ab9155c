import type { Batch, Label, Vector } from './data/batch.js';
import { batchOf, itemsOf, labelBatch } from './data/items.js';
import { memorySource } from './data/memory-source.js';
import { concatBatches } from './data/rows.js';
import { selectRows } from './data/select-rows.js';
import type { Shape } from './data/shape.js';
import { readPartition, rowsIn, type Source } from './data/source.js';
import { collectRows, joinParts } from './engine/collect-rows.js';
import { createFlow, withShapesFrom } from './engine/create-flow.js';
import { passOver, type WorkOptions } from './engine/engine.js';
import { FlowRunner } from './engine/flow-runner.js';
import { lazyDevice } from './engine/lazy-device.js';
import { RowCache } from './engine/row-cache.js';
import { type RunOptions, withEngine } from './engine/thread-engine.js';
import { LintelError, throwIfCancelled } from './errors.js';
import { type GraphNode, inputNode } from './graph/graph.js';
import { attach } from './graph/walk.js';

/** A plain array of numbers also serves as a vector. */
export type Loose<T> = T extends Vector ? Vector | readonly number[] : T;

export type Data<T> = Dataset<T> | readonly Loose<T>[];

/** A lazy sequence of partitions: nothing is read or computed until its rows are asked for. */
export class Dataset<out T> {
  private constructor(
    readonly source: Source,
    /** The fitted nodes that the source's rows pass through. */
    readonly graph: GraphNode,
  ) {}

  static from(items: readonly (readonly number[])[], shape?: Shape): Dataset<Vector>;
  static from<T>(items: readonly T[], shape?: Shape): Dataset<T>;
  static from<T>(items: readonly T[], shape?: Shape): Dataset<T> {
    return Dataset.fromBatches([batchOf(items, shape)]);
  }

  static labels(labels: readonly (string | number | boolean)[]): Dataset<Label> {
    const missing = labels.findIndex((label) => label === null || label === undefined || Number.isNaN(label));
    if (missing >= 0)
      throw new LintelError(
        'invalid-data',
        `Item ${missing + 1} has no label. Give it one, or leave it out.`,
      );
    return Dataset.fromBatches([labelBatch(labels.map(String))]);
  }

  static fromBatches<T>(batches: readonly Batch[], shape?: Shape): Dataset<T> {
    return Dataset.fromSource(memorySource(batches, shape));
  }

  static fromSource<T>(source: Source): Dataset<T> {
    return new Dataset(source, inputNode(source.shape));
  }

  get count(): number {
    return rowsIn(this.source);
  }

  /** Undefined behind a function whose output has not been seen yet. */
  get shape(): Shape | undefined {
    return this.graph.shape;
  }

  /** The rows at the ascending positions `rows`. */
  select(rows: ArrayLike<number>): Dataset<T> {
    return new Dataset(selectRows(this.source, Int32Array.from(rows)), this.graph);
  }

  /** What `FittedPipeline.apply` does with a data set. */
  through<U>(fitted: GraphNode): Dataset<U> {
    return new Dataset(this.source, attach(fitted, this.graph));
  }

  /** One partition at a time, computed in this thread. */
  async *batches({ device, signal, optimize = true }: RunOptions = {}): AsyncGenerator<Batch> {
    if (this.count === 0) return;
    const open = lazyDevice(device);
    const flow = createFlow(
      this.source,
      await withShapesFrom(this.source, this.graph, open),
      undefined,
      optimize,
    );
    const runner = new FlowRunner(flow, new RowCache(0, ''), open);
    try {
      for (const index of this.source.partitions.keys()) {
        throwIfCancelled(signal);
        yield (await runner.part(index)).batch;
      }
    } finally {
      await runner.dispose();
    }
  }

  /** All rows as one batch, computed on all cores. */
  async toBatch(options: RunOptions & WorkOptions = {}): Promise<Batch> {
    if (this.count === 0) return batchOf([], this.shape);
    if (this.graph.op === 'input')
      return concatBatches(await Promise.all(this.source.partitions.map(readPartition)));
    return withEngine(options, async (engine) => {
      const graph = await withShapesFrom(this.source, this.graph, engine.device);
      const flow = createFlow(this.source, graph, undefined, options.optimize ?? true);
      return joinParts(await engine.run(passOver(flow, collectRows, undefined), options)).batch;
    });
  }

  async collect(options?: RunOptions): Promise<T[]> {
    return itemsOf(await this.toBatch(options)) as T[];
  }
}

export function asDataset<T>(data: Data<T>): Dataset<T> {
  return 'source' in data ? data : (Dataset.from(data) as Dataset<T>);
}

/** Strings, numbers and booleans are class labels; vectors are targets. */
export function asLabels(labels: Data<unknown>): Dataset<unknown> {
  if ('source' in labels || (typeof labels[0] === 'object' && labels[0] !== null)) return asDataset(labels);
  return Dataset.labels(labels as string[]);
}
