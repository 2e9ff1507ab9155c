import type { Params } from '../core/definition.js';
import { LintelError } from '../core/errors.js';
import { defaultLimits, type Limits, limitExceeded } from '../core/limits.js';
import type { Pipeline } from '../core/pipeline.js';
import { parseParams } from '../core/step.js';
import {
  definitionOf,
  type NodeSpec,
  type PipelineSpec,
  parsePipelineSpec,
  pipelineFromJSON,
  pipelineToJSON,
  type StepSpec,
} from '../format/pipeline-spec.js';
import { type CatalogOptions, catalogOf } from '../nodes/catalog.js';
import { fixedRecipe } from './fixed-recipes.js';
import type { RecipeContext, RecipeInfo } from './recipe.js';
import type { TrainRequest, Tune } from './train-request.js';

export interface Candidate {
  /** Its point on the grid. */
  readonly values: Params;
  /** The recipe's parameters, and the grid's values for nodes. */
  readonly params: Params;
  readonly pipeline: Pipeline<never, unknown>;
}

export type TuneOptions = Extract<Tune, { grid: object }> & { grid: Record<string, unknown[]> };

export interface BuildOptions extends CatalogOptions {
  readonly limits?: Limits;
}

export function tuneOptionsOf(tune: Tune | undefined): TuneOptions {
  return (tune && 'grid' in tune && !Array.isArray(tune.grid) ? tune : { grid: tune ?? {} }) as TuneOptions;
}

/** A pipeline for each point of the request's grid: one, without `tune`. */
export function candidatesOf(
  request: TrainRequest,
  context: RecipeContext,
  options: BuildOptions = {},
): Candidate[] {
  const { limits = defaultLimits } = options;
  const axes = Object.entries(tuneOptionsOf(request.tune).grid);
  if (axes.reduce((size, [, values]) => size * values.length, 1) > limits.gridSize) {
    throw limitExceeded(limits, 'gridSize', 'The grid has too many candidates');
  }
  const points = axes.reduce<[string, unknown][][]>(
    (known, [name, values]) =>
      known.flatMap((point) => values.map((value): [string, unknown][] => [...point, [name, value]])),
    [[]],
  );
  return points.map((point) => {
    const values = Object.fromEntries(point);
    if (request.pipeline !== undefined) {
      return {
        values,
        params: values,
        pipeline: pipelineFromJSON(
          withNodeValues(parsePipelineSpec(request.pipeline, limits), point, options),
          options,
        ),
      };
    }
    const recipe = fixedRecipe(request.recipe as string);
    requireKind(recipe, context);
    const forNodes = point.filter(([name]) => name.includes('.'));
    const own = Object.fromEntries(point.filter((entry) => !forNodes.includes(entry)));
    const params = parseParams(recipe.params, { ...request.params, ...own }, `The recipe ${recipe.name}`);
    const pipeline = recipe.build(params, context);
    if (forNodes.length === 0) return { values, params, pipeline };
    return {
      values,
      params: { ...params, ...values },
      pipeline: pipelineFromJSON(withNodeValues(pipelineToJSON(pipeline), forNodes, options), options),
    };
  });
}

function requireKind({ name, accepts }: RecipeInfo, { input }: RecipeContext): void {
  if (accepts.includes(input.kind)) return;
  throw new LintelError(
    'invalid-pipeline',
    `The recipe ${name} takes ${accepts.join(' or ')} data, but the data set holds ${input.kind} data. Choose another, or auto.`,
  );
}

/** Sets each `node.param` on the nodes of that id or kind. */
function withNodeValues(
  spec: PipelineSpec,
  values: readonly [string, unknown][],
  options: CatalogOptions,
): PipelineSpec {
  return values.reduce(({ steps }, [name, value]): PipelineSpec => {
    const dot = name.lastIndexOf('.');
    const param = name.slice(dot + 1);
    const target = dot < 0 ? ownerOf(param, steps, options) : name.slice(0, dot);
    const names = new Set<string>();
    const changed = mapNodes(steps, (node) => {
      names.add(node.node).add(node.id ?? node.node);
      return target !== undefined && (node.id === target || node.node === target)
        ? { ...node, params: { ...node.params, [param]: value } }
        : node;
    });
    if (target !== undefined && names.has(target)) return { steps: changed };
    throw new LintelError(
      'invalid-pipeline',
      `tune: "${name}" names no node. Write <node>.<parameter>, with one of: ${[...names].join(', ')}.`,
    );
  }, spec);
}

/** The node that a bare parameter name means, if one has it. */
function ownerOf(param: string, steps: readonly StepSpec[], options: CatalogOptions): string | undefined {
  const catalog = catalogOf(options);
  const owners = new Set<string>();
  mapNodes(steps, (node) => {
    const { params } = definitionOf(node, catalog);
    if ('shape' in params && Object.hasOwn(params.shape as object, param)) owners.add(node.id ?? node.node);
    return node;
  });
  if (owners.size < 2) return [...owners][0];
  const choices = [...owners].map((owner) => `"${owner}.${param}"`).join(' or ');
  throw new LintelError('invalid-pipeline', `tune: several nodes have "${param}". Write ${choices}.`);
}

function mapNodes(steps: readonly StepSpec[], change: (node: NodeSpec) => NodeSpec): StepSpec[] {
  return steps.map((step): StepSpec => {
    if (typeof step === 'string') return change({ node: step });
    if ('gather' in step) return { gather: step.gather.map((branch) => mapNodes(branch, change)) };
    return change(step.fitOn ? { ...step, fitOn: mapNodes(step.fitOn, change) } : step);
  });
}
