import { z } from 'zod';
import type { Catalog } from '../core/catalog.js';
import type { Definition, Params } from '../core/definition.js';
import { LintelError } from '../core/errors.js';
import type { Stage } from '../core/graph/stage.js';
import { defaultLimits, type Limits, limitExceeded } from '../core/limits.js';
import { type Chainable, Pipeline } from '../core/pipeline.js';
import { createStep } from '../core/step.js';
import { type CatalogOptions, catalogOf } from '../nodes/catalog.js';

export interface NodeSpec {
  readonly node: string;
  /** A name for the node in a tuning grid. */
  readonly id?: string;
  readonly params?: Params;
  readonly fitOn?: readonly StepSpec[];
}

/** A bare string is a node with its default parameters. */
export type StepSpec = string | NodeSpec | { readonly gather: readonly (readonly StepSpec[])[] };

/** The JSON form of a pipeline. */
export interface PipelineSpec {
  readonly steps: readonly StepSpec[];
}

const stepsSchema = z.array(z.unknown());
const specSchema = z.strictObject({ steps: stepsSchema.min(1) });
const gatherSchema = z.strictObject({ gather: stepsSchema.min(1) });
const nodeSchema = z.strictObject({
  node: z.string(),
  id: z.string().optional(),
  params: z.record(z.string(), z.unknown()).optional(),
  fitOn: stepsSchema.optional(),
});

/** Checks the form of a JSON pipeline: `{steps}`, or the bare list of steps. */
export function parsePipelineSpec(json: unknown, limits: Limits = defaultLimits): PipelineSpec {
  let count = 0;
  const parseSteps = (steps: readonly unknown[], place: string, depth: number): StepSpec[] =>
    steps.map((step, index) => {
      const here = `${place}[${index}]`;
      if (++count > limits.graphNodes)
        throw limitExceeded(limits, 'graphNodes', 'The pipeline has too many nodes');
      if (depth > limits.jsonDepth)
        throw limitExceeded(limits, 'jsonDepth', 'The pipeline is nested too deeply');
      if (typeof step === 'string') return { node: step };
      if (typeof step === 'object' && step !== null && 'gather' in step) {
        return {
          gather: parse(gatherSchema, step, here).gather.map((branch, number) =>
            parseSteps(Array.isArray(branch) ? branch : [branch], `${here}.gather[${number}]`, depth + 1),
          ),
        };
      }
      const { fitOn, ...node } = parse(nodeSchema, step, here);
      return fitOn ? { ...node, fitOn: parseSteps(fitOn, `${here}.fitOn`, depth + 1) } : node;
    });
  return {
    steps: parseSteps(
      parse(specSchema, Array.isArray(json) ? { steps: json } : json, 'pipeline').steps,
      'steps',
      0,
    ),
  };
}

export function pipelineFromJSON<A = unknown, B = unknown>(
  json: unknown,
  options: CatalogOptions & { limits?: Limits } = {},
): Pipeline<A, B> {
  return new Pipeline(stagesOf(parsePipelineSpec(json, options.limits).steps, catalogOf(options)));
}

/** Data bound with `andThen(estimator, data)` is not part of the JSON form. */
export function pipelineToJSON(pipeline: Chainable<never, unknown>): PipelineSpec {
  return { steps: pipeline.stages.map(specOf) };
}

/** JSON carries no weights, so a `Convolver` in it is one that draws its filters, or learns them from `fitOn`. */
export function definitionOf({ node, fitOn }: NodeSpec, catalog: Catalog): Definition {
  if (node !== 'Convolver') return catalog.node(node);
  return catalog.node(fitOn ? 'LearnedFilters' : 'RandomFilters');
}

function stagesOf(steps: readonly StepSpec[], catalog: Catalog): Stage[] {
  return steps.map((step): Stage => {
    if (typeof step !== 'string' && 'gather' in step)
      return { type: 'gather', branches: step.gather.map((branch) => stagesOf(branch, catalog)) };
    const spec: NodeSpec = typeof step === 'string' ? { node: step } : step;
    const { node, params, fitOn } = spec;
    const definition = definitionOf(spec, catalog);
    if (definition.internal)
      throw new LintelError(
        'invalid-pipeline',
        `${node} is made by a fit or by the optimizer, and cannot be named in a pipeline.`,
      );
    if (definition.role === 'estimator') {
      const fit = createStep(definition, params);
      definition.checkNames?.(fit.params, catalog);
      return { type: 'fit', step: fit, fitOn: stagesOf(fitOn ?? [], catalog) };
    }
    if (fitOn) throw new LintelError('invalid-pipeline', `${node} learns nothing, so it cannot have fitOn.`);
    return definition.role === 'expander'
      ? { type: 'expand', step: createStep(definition, params) }
      : { type: 'transform', step: createStep(definition, params) };
  });
}

function specOf(stage: Stage): StepSpec {
  if (stage.type === 'gather') return { gather: stage.branches.map((branch) => branch.map(specOf)) };
  if (stage.type === 'fitted' || Object.keys(stage.step.weights).length > 0) {
    throw new LintelError(
      'invalid-pipeline',
      'The pipeline holds fitted weights, which JSON does not carry. Use savePipeline.',
    );
  }
  const { definition, params } = stage.step;
  if (definition.closureId) throw unregistered(definition.kind);
  return {
    node: definition.kind,
    ...(Object.keys(params).length > 0 && { params }),
    ...(stage.type === 'fit' && stage.fitOn.length > 0 && { fitOn: stage.fitOn.map(specOf) }),
  };
}

export function unregistered(name: string): LintelError {
  return new LintelError(
    'invalid-pipeline',
    `The pipeline holds "${name}", an unregistered function, and a model is data, never code. Make it a node with defineTransformer.`,
  );
}

function parse<T>(schema: z.ZodType<T>, json: unknown, place: string): T {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new LintelError(
    'invalid-pipeline',
    `${[place, ...path].join('.')}: ${message}. A pipeline is {"steps": [...]}, and a step is {"node", "params"} or {"gather": [[steps], ...]}.`,
  );
}
