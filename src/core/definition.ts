import type { z } from 'zod';
import type { Device } from '../devices/device.js';
import type { ProgramBuilder, Value } from '../devices/program.js';
import type { Catalog } from './catalog.js';
import type { Batch, BatchOf, DenseBatch, Items } from './data/batch.js';
import type { Kind, Shape, ShapeOf } from './data/shape.js';
import type { FitContext } from './fit/fit-context.js';
import type { TrainingData } from './fit/training-data.js';
import type { Stage } from './graph/stage.js';
import type { Step, Weights, WeightTypes } from './step.js';

export type Params = Readonly<Record<string, unknown>>;
export type MaybePromise<T> = T | Promise<T>;

/** Opens the device on first use, so that work with no dense maths never loads a runtime. */
export type DeviceSource = () => Promise<Device>;

/** A node where it stands in a graph. */
export interface NodeInfo<P = Params, W = Weights, I extends Kind = Kind> {
  readonly params: P;
  readonly weights: W;
  readonly input: ShapeOf<I>;
}

export interface EstimatorInfo<P = Params, I extends Kind = Kind> {
  readonly params: P;
  readonly input: ShapeOf<I>;
  /** What the fit reads. It differs from `input` only with `fitOn`. */
  readonly training: Shape;
  readonly labels: Shape | undefined;
  readonly rows: number;
}

/** A node before the one that is asked to fuse. */
export interface Upstream extends NodeInfo {
  readonly kind: string;
}

export interface Fusion {
  /** How many of the nodes before it the replacement also stands for. */
  readonly absorbs: number;
  readonly into: { readonly step: Step };
}

export interface Kernel<In extends Batch = Batch> {
  run(batch: In): MaybePromise<Batch>;
  dispose?(): Promise<void>;
}

/** Vectors arrive dense, unless the node says `sparse: true`. */
export type InputBatch<I extends Kind, Sparse> = I extends 'vector'
  ? Sparse extends true
    ? BatchOf<I>
    : DenseBatch
  : BatchOf<I>;

interface Common<Info, I extends Kind, O extends Kind, Sparse> {
  /** The name in JSON pipelines and saved models. */
  readonly kind: string;
  /** What it computes, in a sentence or a formula. */
  readonly summary?: string;
  readonly input: I;
  readonly output: O;
  readonly sparse?: Sparse;
  /** Made by a fit or by the optimizer, and so not offered to JSON pipelines. */
  readonly internal?: boolean;
  /** The output's shape; throws when the input or the weights do not fit. Without it, a trial run finds the shape. */
  shape?(node: Info): Shape;
  /** Roughly the arithmetic operations for one item. It guides caching, progress and the choice of the device. */
  cost?(node: Info): number;
  /** Offers a faster node for this one and those before it, which come nearest first. */
  fuse?(node: Info, before: readonly Upstream[]): Fusion | undefined;
}

/** A transformer needs one form: `item`, `batch`, `tensor` or `kernel`. All that it has must agree. */
export interface TransformerForms<
  P = Params,
  W = Weights,
  I extends Kind = Kind,
  O extends Kind = Kind,
  Sparse = boolean,
> extends Common<NodeInfo<P, W, I>, I, O, Sparse> {
  /** Must not change `item`. */
  item?(item: Items[I], node: NodeInfo<P, W, I>): Items[O];
  /** Called once, so that it can build tables for the function that it returns. */
  batch?(node: NodeInfo<P, W, I>): (batch: InputBatch<I, Sparse>) => BatchOf<O>;
  /** Maps `rows`, a matrix with an item in each row, to another. Large dense batches take this form. */
  tensor?(program: ProgramBuilder, rows: Value, node: NodeInfo<P, W, I>): Value;
  /** For nodes that schedule their own device calls. A kernel gets one batch at a time. */
  kernel?(node: NodeInfo<P, W, I>, device: DeviceSource): MaybePromise<Kernel<InputBatch<I, Sparse>>>;
  /** `each`: output number i depends on input number i alone, by one rule. `joined`: the parts of a list, end to end. */
  readonly columns?: 'each' | 'joined';
  /** Nodes that each compute at most `maxWidth` of the output numbers: those at `columns`. */
  split?(node: NodeInfo<P, W, I>, maxWidth: number): { into: { step: Step }; columns: Int32Array }[];
}

/** Where a batch stands among all the rows that reach an expander. */
export interface Position {
  readonly partition: number;
  readonly start: number;
  readonly total: number;
}

export interface Expansion {
  readonly batch: Batch;
  /** For each row, the input row that it came from and whose label it takes. */
  readonly origin: Int32Array;
}

/** Turns one item into many, or none, while fitting. A fitted pipeline leaves it out. */
export interface ExpanderForms<P = Params, W = Weights, I extends Kind = Kind, O extends Kind = Kind>
  extends Common<NodeInfo<P, W, I>, I, O, true> {
  /** How many rows it makes of `inputRows`. */
  rows(inputRows: number, node: NodeInfo<P, W, I>): number;
  expand(batch: BatchOf<I>, node: NodeInfo<P, W, I>, position: Position): Expansion;
}

export interface Resources {
  readonly memoryBytes: number;
  readonly threads: number;
}

export interface FitPlan {
  /** The most memory that the fit needs, with the partitions in use and without caches. */
  readonly bytes: number;
  /** What it chose, such as the solver. */
  readonly note?: string;
  /** What to lower when it does not fit, such as "lower `filters`". */
  readonly remedy?: string;
}

export interface EstimatorForms<P = Params, I extends Kind = Kind, O extends Kind = Kind, T extends Kind = I>
  extends Common<EstimatorInfo<P, I>, I, O, boolean> {
  /** The kind that the fit reads, when `fitOn` must make it of the input. */
  readonly trainsOn?: T;
  /** For parameters that name other nodes: throws when a JSON pipeline is read, not when it is fitted. */
  checkNames?(params: P, catalog: Catalog): void;
  plan?(node: EstimatorInfo<P, I>, resources: Resources): FitPlan;
  /** Gives a pipeline of transformers from the input to the output. */
  fit(data: TrainingData<T>, context: FitContext<P, I>): MaybePromise<{ readonly stages: readonly Stage[] }>;
}

interface Schemas {
  readonly params: z.ZodType<Params>;
  readonly weights: WeightTypes;
  /** Set for a function passed inline: it has no name that a saved model or a thread could look up. */
  readonly closureId?: string;
}

export type TransformerDefinition = TransformerForms & Schemas & { readonly role: 'transformer' };
export type ExpanderDefinition = ExpanderForms & Schemas & { readonly role: 'expander' };
export type EstimatorDefinition = EstimatorForms &
  Schemas & {
    readonly role: 'estimator';
    /** The kinds of labels that it learns from; none for an estimator without labels. */
    readonly labels: readonly Kind[];
  };
export type Definition = TransformerDefinition | ExpanderDefinition | EstimatorDefinition;
