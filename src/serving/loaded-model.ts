import { setImmediate } from 'node:timers/promises';
import type { Batch } from '../core/data/batch.js';
import { batchOf } from '../core/data/items.js';
import type { InputDescription, VectorShape } from '../core/data/shape.js';
import type { DeviceSource, MaybePromise } from '../core/definition.js';
import { FittedPipeline } from '../core/fitted-pipeline.js';
import { optimizeTransformers } from '../core/optimizer/optimize.js';
import { Batcher } from './batcher.js';
import type { Explanation, Insights } from './explain/types.js';
import type { ModelMeter } from './model-meter.js';
import { hasLongText, placementOf } from './placement.js';
import { type Model, Scorer } from './scorer.js';
import { servedShape } from './served-shape.js';
import type { ServingThreads } from './threads/pool.js';
import { ThreadedModel } from './threads/threaded-model.js';

/** A compiled copy holds the file, tables or device constants made from it, and a device session. */
const COPY = { timesFile: 3, bytes: 2 ** 20 };

export interface LoadOptions {
  readonly id: number;
  readonly device: DeviceSource;
  readonly threads: ServingThreads;
  readonly meter: ModelMeter;
  /** Called when `bytes` has grown. */
  onGrowth(): void;
}

/** One version, ready to answer: on the event loop if it is light and the request small, else on a thread. */
export class LoadedModel {
  readonly labels: readonly string[];
  readonly input: InputDescription;
  readonly scoreKind: NonNullable<VectorShape['scores']>;
  readonly meter: ModelMeter;
  private readonly threaded: ThreadedModel;
  private readonly onThreads: Batcher;
  private inline?: { readonly scorer: Scorer; readonly batcher: Batcher };

  private constructor(
    model: Model,
    private readonly file: Uint8Array,
    maxRows: number,
    { id, threads, meter, onGrowth }: LoadOptions,
  ) {
    this.labels = model.labels;
    this.input = model.input as InputDescription;
    this.scoreKind = (model.scores().graph.shape as VectorShape).scores ?? 'margin';
    this.meter = meter;
    this.threaded = new ThreadedModel(threads, { id, file, onCopy: onGrowth });
    this.onThreads = this.batcher(threads.size, maxRows, (batch) =>
      this.threaded.use((thread) => thread.call('score', id, batch)),
    );
  }

  /** `model` was decoded from `file`. */
  static async load(model: Model, file: Uint8Array, options: LoadOptions): Promise<LoadedModel> {
    const shape = servedShape(model.input);
    // Each step holds the event loop, so requests get a turn between them.
    await setImmediate();
    const fused = new FittedPipeline(optimizeTransformers(model.scores().graph), model.options);
    const { inlineRows, threadRows } = placementOf(fused.graph, shape);
    await setImmediate();
    const loaded = new LoadedModel(model, file, threadRows, options);
    try {
      if (inlineRows) await loaded.compileInline(fused, options.device, inlineRows);
      else await loaded.threaded.loadEverywhere();
    } catch (error) {
      await loaded.dispose();
      throw error;
    }
    return loaded;
  }

  /** An estimate of the memory that it holds. */
  get bytes(): number {
    const copies = this.threaded.copies + (this.inline ? 1 : 0);
    return this.file.length + copies * (COPY.timesFile * this.file.length + COPY.bytes);
  }

  /** A row for each item, with a score for each of `labels`. */
  score(items: readonly unknown[]): Promise<Float32Array> {
    const batcher = this.inline?.batcher;
    const isSmall = batcher && items.length <= batcher.maxRows && !hasLongText(items, this.input.shape.kind);
    return (isSmall ? batcher : this.onThreads).score(items);
  }

  explain(item: unknown, label: string): Promise<Explanation> {
    const row = batchOf([item], this.input.shape);
    return this.threaded.use((thread, id) => thread.call('explain', id, row, this.labels.indexOf(label)));
  }

  insights(limit: number): Promise<Insights> {
    return this.threaded.use((thread, id) => thread.call('insights', id, limit));
  }

  /** No request may be under way. */
  async dispose(): Promise<void> {
    await Promise.all([this.inline?.scorer.dispose(), this.threaded.dispose()]);
  }

  private async compileInline(model: Model, device: DeviceSource, maxRows: number): Promise<void> {
    const scorer = await Scorer.compile(model, device, maxRows);
    this.inline = { scorer, batcher: this.batcher(1, maxRows, (batch) => scorer.score(batch)) };
  }

  private batcher(
    lanes: number,
    maxRows: number,
    score: (batch: Batch) => MaybePromise<Float32Array>,
  ): Batcher {
    const run = (items: readonly unknown[]): MaybePromise<Float32Array> => {
      this.meter.batchRows.observe(items.length);
      return score(batchOf(items, this.input.shape));
    };
    return new Batcher({ lanes, maxRows, run });
  }
}
