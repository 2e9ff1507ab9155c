import type { Batch } from '../data/batch.js';
import type { DeviceSource, MaybePromise } from '../definition.js';

/** One partition of the training data, after the nodes before the estimator. It is never empty. */
export interface Part<B extends Batch = Batch, L extends Batch = Batch> {
  readonly batch: B;
  /** A label for each row; undefined for an estimator without labels. */
  readonly labels: L;
  /** The partition's number. It holds the same rows in every pass. */
  readonly index: number;
}

export interface TaskContext {
  /** Uses one thread when the task runs on one of many. */
  readonly device: DeviceSource;
  /** Throws when the work has been cancelled. Long loops call it. */
  checkCancelled(): void;
}

/** What one unit of work gets: some partitions, or one item. */
export interface Share {
  readonly parts: AsyncIterable<Part>;
  readonly item: unknown;
}

/**
 * Code that an engine can run anywhere, found there by its `kind`. Arguments and results must survive
 * `structuredClone`, and a task must not change its arguments. Results merge in a fixed order.
 */
export interface Task<Args = unknown, Result = unknown> {
  readonly role: 'task';
  readonly kind: string;
  /** The rows that make one unit worth its overhead. Raise it when the arguments or the result are large. */
  readonly grain: number;
  /** Roughly its operations on a row of `values` numbers, when far more than reading them. */
  rowCost?(values: number): number;
  /** The large arrays of a result that nothing else holds. A thread moves them instead of copying them. */
  ownArrays?(result: Result): readonly ArrayBufferView[];
  run(share: Share, args: Args, context: TaskContext): MaybePromise<Result>;
  /** May add `right` into `left` and return that. */
  merge(left: Result, right: Result): Result;
}

const DEFAULT_GRAIN = 2048;

interface SummaryBase<Result> {
  readonly kind: string;
  readonly grain?: number;
  rowCost?(values: number): number;
  ownArrays?(result: Result): readonly ArrayBufferView[];
  merge(left: Result, right: Result): Result;
}

interface EachPart<Args, Result, B extends Batch, L extends Batch> extends SummaryBase<Result> {
  summarise(part: Part<B, L>, args: Args, context: TaskContext): MaybePromise<Result>;
}

interface AllParts<Args, Result, B extends Batch, L extends Batch> extends SummaryBase<Result> {
  /** For a large summary, which is better added to than made anew for each partition. `parts` may be empty. */
  summariseAll(parts: AsyncIterable<Part<B, L>>, args: Args, context: TaskContext): Promise<Result>;
}

/** A task for `TrainingData.summarise`. Partitions come in no useful order, and may be sorted by class. */
export function defineSummary<Args, Result, B extends Batch = Batch, L extends Batch = Batch>(
  summary: EachPart<Args, Result, B, L> | AllParts<Args, Result, B, L>,
): Task<Args, Result> {
  // A share has no summary when an expander has left it no rows.
  const merge = (left: Result | undefined, right: Result | undefined): Result =>
    left === undefined || right === undefined ? ((left ?? right) as Result) : summary.merge(left, right);
  return {
    role: 'task',
    kind: summary.kind,
    grain: summary.grain ?? DEFAULT_GRAIN,
    rowCost: summary.rowCost,
    ownArrays: summary.ownArrays,
    merge,
    async run(share: Share, args: Args, context: TaskContext): Promise<Result> {
      const parts = share.parts as AsyncIterable<Part<B, L>>;
      if ('summariseAll' in summary) return summary.summariseAll(parts, args, context);
      let total: Result | undefined;
      for await (const part of parts) total = merge(total, await summary.summarise(part, args, context));
      return total as Result;
    },
  };
}

export interface ScatterTask<Shared, Item, Result> extends Task<Shared, Result[]> {
  /** Only for the type checker. */
  readonly item?: Item;
}

/** A task for `FitContext.scatter`: independent pieces of work, such as a forest's trees, on shared arguments. */
export function defineScatter<Shared, Item, Result>(scatter: {
  readonly kind: string;
  run(item: Item, shared: Shared, context: TaskContext): MaybePromise<Result>;
  ownArrays?(result: Result): readonly ArrayBufferView[];
}): ScatterTask<Shared, Item, Result> {
  const { ownArrays } = scatter;
  return {
    role: 'task',
    kind: scatter.kind,
    grain: 1,
    ownArrays: ownArrays && ((results: Result[]): ArrayBufferView[] => results.flatMap(ownArrays)),
    run: async ({ item }: Share, shared: Shared, context: TaskContext): Promise<Result[]> => [
      await scatter.run(item as Item, shared, context),
    ],
    merge: (left: Result[], right: Result[]): Result[] => [...left, ...right],
  };
}
