import { type Batch, type BatchOf, type Items, shapeOf } from '../data/batch.js';
import { itemsOf } from '../data/items.js';
import { pickBatch } from '../data/rows.js';
import { selectRows } from '../data/select-rows.js';
import type { Kind, Shape, ShapeOf } from '../data/shape.js';
import { rowsIn } from '../data/source.js';
import { collectRows, joinParts } from '../engine/collect-rows.js';
import { createFlow } from '../engine/create-flow.js';
import { type Flow, passOver, type Work } from '../engine/engine.js';
import { cacheKey } from '../engine/flow-runner.js';
import type { Task } from '../engine/task.js';
import { LintelError } from '../errors.js';
import { lowerOnto } from '../graph/lower.js';
import { rowsAt } from '../graph/node-info.js';
import type { Stage } from '../graph/stage.js';
import { hashOf } from '../hash.js';
import { cached, isCache } from '../optimizer/cache-reused.js';
import { splitColumns } from '../optimizer/split-columns.js';
import type { OpenedSet } from './training-set.js';

/** How training data reaches the engine of its fit. */
export interface Runner {
  readonly optimize: boolean;
  run<Args, Result>(work: Work<Args, Result>): Promise<Result>;
  evict(cacheKeys: readonly string[]): Promise<void>;
}

/** The rows that an estimator learns from. They stay in their partitions; tasks go to them. */
export class TrainingData<K extends Kind = Kind> {
  private builtFlow: Flow | undefined;

  constructor(
    readonly set: OpenedSet,
    private readonly runner: Runner,
  ) {}

  get shape(): ShapeOf<K> {
    return this.set.graph.shape as ShapeOf<K>;
  }

  get labelShape(): Shape | undefined {
    return this.set.labels && shapeOf(this.set.labels);
  }

  /** The class labels. Some may have no row here, as in a fold of a small set. */
  get classes(): readonly string[] {
    return this.set.labels?.kind === 'label' ? this.set.labels.classes : [];
  }

  get rows(): number {
    return rowsAt(this.set.graph, rowsIn(this.set.source));
  }

  /** False when the fit asks for every node's plain form. */
  get isOptimized(): boolean {
    return this.runner.optimize;
  }

  /** Equal for the same rows and labels. */
  get key(): string {
    return hashOf(this.flow.key);
  }

  /** One pass: summarises the partitions on all cores, and merges the summaries. */
  async summarise<Args, Result>(task: Task<Args, Result>, args: Args): Promise<Result> {
    const result = await this.runner.run(passOver(this.flow, task, args));
    if (result === undefined)
      throw new LintelError('invalid-data', 'No training rows are left after sampling.');
    return result;
  }

  /** All rows in this thread's memory, in order. */
  async collect(): Promise<{ batch: BatchOf<K>; labels: Batch | undefined }> {
    return joinParts(await this.summarise(collectRows, undefined)) as {
      batch: BatchOf<K>;
      labels: Batch | undefined;
    };
  }

  async items(): Promise<Items[K][]> {
    return itemsOf((await this.collect()).batch) as Items[K][];
  }

  /** For several passes: keeps the rows until `release`, or the end of the fit. By default it spills what is costly. */
  cached({ spill }: { spill?: boolean } = {}): TrainingData<K> {
    return this.with({ graph: cached(this.set.graph, spill) });
  }

  async release(): Promise<void> {
    if (isCache(this.flow.graph)) await this.runner.evict([cacheKey(this.flow, this.flow.graph)]);
  }

  /** The rows after transformers that state their shapes. */
  through<Out extends Kind = K>(pipeline: { readonly stages: readonly Stage[] }): TrainingData<Out> {
    return this.with({ graph: lowerOnto(pipeline.stages, this.set.graph) });
  }

  /** The same rows with other labels. `relabel` gets one label for each source row, before any expander. */
  withLabels(relabel: (labels: Batch) => Batch): TrainingData<K> {
    return this.with({ labels: relabel(this.set.labels as Batch) });
  }

  /** What comes of the source rows at the ascending positions `rows`; `set.labels` has their labels. */
  select(rows: Int32Array): TrainingData<K> {
    return this.with({
      source: selectRows(this.set.source, rows),
      labels: this.set.labels && pickBatch(this.set.labels, rows),
    });
  }

  /** The columns in blocks of at most `maxWidth`. Reading a block computes only its own columns, where the nodes allow. */
  blocks(maxWidth: number): { data: TrainingData<'vector'>; columns: Int32Array }[] {
    return splitColumns(this.flow.graph, maxWidth).map(({ graph, columns }) => ({
      data: this.with<'vector'>({ graph }),
      columns,
    }));
  }

  private get flow(): Flow {
    this.builtFlow ??= createFlow(this.set.source, this.set.graph, this.set.labels, this.runner.optimize);
    return this.builtFlow;
  }

  private with<Out extends Kind = K>(change: Partial<OpenedSet>): TrainingData<Out> {
    return new TrainingData({ ...this.set, ...change }, this.runner);
  }
}
