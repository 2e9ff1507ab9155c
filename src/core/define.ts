import { z } from 'zod';
import type { Items } from './data/batch.js';
import type { Kind, Shape } from './data/shape.js';
import type {
  Definition,
  EstimatorDefinition,
  EstimatorForms,
  ExpanderDefinition,
  ExpanderForms,
  TransformerDefinition,
  TransformerForms,
} from './definition.js';
import { LintelError } from './errors.js';
import { Estimator, Expander, LabelEstimator, Transformer } from './pipeline.js';
import { createStep, type Step, type Weights, type WeightsOf, type WeightTypes } from './step.js';

export type ParamSchemas = Readonly<Record<string, z.ZodType>>;
export type None = Readonly<Record<never, never>>;
export type ParamsOf<P extends ParamSchemas> = z.output<z.ZodObject<P, z.core.$strict>>;
export type GivenParams<P extends ParamSchemas> = z.input<z.ZodObject<P, z.core.$strict>>;

type Arguments<P extends ParamSchemas, W extends WeightTypes> = keyof W extends never
  ? None extends GivenParams<P>
    ? [params?: GivenParams<P>]
    : [params: GivenParams<P>]
  : [params: GivenParams<P>, weights: WeightsOf<W>];

/** Makes nodes of one kind. Export it from a plugin, and JSON pipelines, workers and saved models know the kind. */
export interface NodeFactory<Node, P extends ParamSchemas = None, W extends WeightTypes = None> {
  (...args: Arguments<P, W>): Node;
  readonly definition: Definition;
}

export interface Declared<P, W = None> {
  /** A zod schema for each parameter. The values must be JSON. */
  readonly params?: P;
  /** The type of each array that a fit provides. */
  readonly weights?: W;
}

interface Kinds<I, O> {
  readonly input: I;
  readonly output: O;
}

/** The `shape` of a node whose output has the size of its input, and is no longer a classifier's scores. */
export function sameShape({ input }: { readonly input: Shape }): Shape {
  if (input.kind !== 'vector') return input;
  return input.nonZeros === undefined
    ? { kind: 'vector', width: input.width }
    : { kind: 'vector', width: input.width, nonZeros: input.nonZeros };
}

export function defineTransformer<
  I extends Kind,
  O extends Kind,
  P extends ParamSchemas = None,
  const W extends WeightTypes = None,
  Sparse extends boolean = false,
>(
  spec: Declared<P, W> &
    Kinds<I, O> & { readonly sparse?: Sparse } & NoInfer<
      TransformerForms<ParamsOf<P>, WeightsOf<W>, I, O, Sparse>
    >,
): NodeFactory<Transformer<Items[I], Items[O]>, P, W> {
  if (!(spec.item ?? spec.batch ?? spec.tensor ?? spec.kernel) || (spec.tensor && !spec.shape)) {
    throw new LintelError(
      'invalid-pipeline',
      `${spec.kind} needs an item, batch or kernel function, or tensor with shape.`,
    );
  }
  return factoryOf(
    complete<TransformerDefinition>(spec, { role: 'transformer' }),
    (step) => new Transformer(step),
  );
}

export function defineExpander<I extends Kind, O extends Kind, P extends ParamSchemas = None>(
  spec: Declared<P> & Kinds<I, O> & NoInfer<ExpanderForms<ParamsOf<P>, None, I, O>>,
): NodeFactory<Expander<Items[I], Items[O]>, P> {
  return factoryOf(complete<ExpanderDefinition>(spec, { role: 'expander' }), (step) => new Expander(step));
}

export function defineEstimator<
  I extends Kind,
  O extends Kind,
  P extends ParamSchemas = None,
  T extends Kind = I,
>(
  spec: Declared<P> & Kinds<I, O> & { readonly trainsOn?: T } & NoInfer<EstimatorForms<ParamsOf<P>, I, O, T>>,
): NodeFactory<Estimator<Items[I], Items[O]>, P> {
  return factoryOf(
    complete<EstimatorDefinition>(spec, { role: 'estimator', labels: [] }),
    (step) => new Estimator(step),
  );
}

/** `labels` lists what it learns from: `label` (classes, the default) and `vector` (targets). */
export function defineLabelEstimator<
  I extends Kind,
  O extends Kind,
  P extends ParamSchemas = None,
  L extends 'label' | 'vector' = 'label',
>(
  spec: Declared<P> &
    Kinds<I, O> &
    NoInfer<EstimatorForms<ParamsOf<P>, I, O>> & { readonly labels?: readonly L[] },
): NodeFactory<LabelEstimator<Items[I], Items[O], Items[L]>, P> {
  return factoryOf(
    complete<EstimatorDefinition>(spec, { role: 'estimator', labels: spec.labels ?? ['label'] }),
    (step) => new LabelEstimator(step),
  );
}

function complete<D extends Definition>(spec: Declared<ParamSchemas, WeightTypes>, role: Partial<D>): D {
  return Object.freeze({
    ...spec,
    ...role,
    params: z.strictObject(spec.params ?? {}),
    weights: spec.weights ?? {},
  }) as unknown as D;
}

export function factoryOf<D extends Definition, Node, P extends ParamSchemas, W extends WeightTypes>(
  definition: D,
  wrap: (step: Step<D>) => Node,
): NodeFactory<Node, P, W> {
  const create = (params?: unknown, weights?: Weights): Node => wrap(createStep(definition, params, weights));
  return Object.assign(create, { definition }) as unknown as NodeFactory<Node, P, W>;
}
