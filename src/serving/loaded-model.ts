import type { Batch } from '../core/data/batch.js';
import { batchOf } from '../core/data/items.js';
import { bytesPerItem, type InputDescription, type VectorShape } from '../core/data/shape.js';
import type { DeviceSource, MaybePromise } from '../core/definition.js';
import { costOf } from '../core/graph/node-info.js';
import { nodesOf } from '../core/graph/walk.js';
import { optimizeTransformers } from '../core/optimizer/optimize.js';
import { Batcher } from './batcher.js';
import type { Explanation, Insights } from './explain/types.js';
import type { ModelMeter } from './model-meter.js';
import { type Model, Scorer } from './scorer.js';
import { servedShape } from './served-shape.js';
import type { ServingThreads } from './threads/pool.js';
import { ThreadedModel } from './threads/threaded-model.js';

/** In the operations that nodes state as their `cost`. A model above `lightItem` never runs on the event loop. */
const COST = { lightItem: 1e6, inlineBatch: 1e7, threadBatch: 5e8 };
const ROWS = { inline: 64, fewestOnThread: 8, mostOnThread: 256 };
const BATCH_BYTES = 8 * 2 ** 20;
/** The cost of text grows with its length, so a long one goes to a thread whatever the model. */
const INLINE_CHARACTERS = 64 * 1024;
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
    const cost = nodesOf(optimizeTransformers(model.scores().graph)).reduce(
      (sum, node) => sum + costOf(node),
      1,
    );
    // Sparse rows arrive dense.
    const itemBytes = shape.kind === 'vector' ? 4 * shape.width : bytesPerItem(shape);
    const rowsWithin = (rows: number): number =>
      Math.max(1, Math.floor(Math.min(rows, BATCH_BYTES / itemBytes)));
    const threadRows = Math.min(ROWS.mostOnThread, Math.max(ROWS.fewestOnThread, COST.threadBatch / cost));
    const loaded = new LoadedModel(model, file, rowsWithin(threadRows), options);
    try {
      if (cost > COST.lightItem) await loaded.threaded.loadEverywhere();
      else
        await loaded.compileInline(
          model,
          options.device,
          rowsWithin(Math.min(ROWS.inline, COST.inlineBatch / cost)),
        );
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
    const isSmall =
      batcher && items.length <= batcher.maxRows && charactersIn(items, this.input) <= INLINE_CHARACTERS;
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

function charactersIn(items: readonly unknown[], { shape }: InputDescription): number {
  if (shape.kind !== 'text' && shape.kind !== 'table') return 0;
  let count = 0;
  for (const item of items) {
    if (typeof item === 'string') count += item.length;
    else for (const cell of Object.values(item as object)) if (typeof cell === 'string') count += cell.length;
  }
  return count;
}
