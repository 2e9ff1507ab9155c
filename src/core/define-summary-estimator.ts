import type { Batch, Items } from './data/batch.js';
import { itemsOf } from './data/items.js';
import type { Kind, Shape, ShapeOf } from './data/shape.js';
import {
  type Declared,
  defineEstimator,
  defineTransformer,
  type NodeFactory,
  type None,
  type ParamSchemas,
  type ParamsOf,
} from './define.js';
import type { NodeInfo, Params } from './definition.js';
import { defineSummary, type Part } from './engine/task.js';
import type { FitContext } from './fit/fit-context.js';
import type { TrainingData } from './fit/training-data.js';
import type { Estimator, Transformer } from './pipeline.js';
import type { Weights, WeightsOf, WeightTypes } from './step.js';

interface SummaryEstimator<P, W, I extends Kind, O extends Kind, Summary> {
  readonly kind: string;
  readonly summary?: string;
  readonly input: I;
  readonly output: O;
  shape?(node: { readonly params: P; readonly input: ShapeOf<I> }): Shape;
  /** Summarises the items of one partition. */
  summarise(items: Items[I][], params: P): Summary;
  merge(left: Summary, right: Summary): Summary;
  /** Turns the summary of all rows into weights. */
  finish(summary: Summary, rows: number, params: P): W;
  item(item: Items[I], node: NodeInfo<P, W, I>): Items[O];
}

/** The short way to an estimator that needs one pass. Its fitted form is the node `<kind>Model`. */
export function defineSummaryEstimator<
  I extends Kind,
  O extends Kind,
  Summary,
  const W extends WeightTypes,
  P extends ParamSchemas = None,
>(
  spec: Declared<P, W> & SummaryEstimator<ParamsOf<P>, WeightsOf<W>, I, O, Summary>,
): NodeFactory<Estimator<Items[I], Items[O]>, P> {
  const { kind, summarise, merge, finish, item, weights, ...common } = spec as unknown as Declared<
    ParamSchemas,
    WeightTypes
  > &
    SummaryEstimator<Params, Weights, Kind, Kind, Summary>;
  const model = defineTransformer({ ...common, kind: `${kind}Model`, internal: true, weights, item });
  const task = defineSummary({
    kind,
    merge,
    summarise: ({ batch }: Part<Batch>, params: Params): Summary => summarise(itemsOf(batch), params),
  });
  const estimator = defineEstimator({
    ...common,
    kind,
    fit: async (data: TrainingData, { params }: FitContext): Promise<Transformer<unknown, unknown>> =>
      model(params, finish(await data.summarise(task, params), data.rows, params)),
  });
  return Object.assign(estimator, { companions: [model, task] }) as unknown as NodeFactory<
    Estimator<Items[I], Items[O]>,
    P
  >;
}
