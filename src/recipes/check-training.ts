import { describeShape, type Shape } from '../core/data/shape.js';
import type { Params, Resources } from '../core/definition.js';
import { LintelError } from '../core/errors.js';
import { plannedSet } from '../core/fit/training-set.js';
import { lower } from '../core/graph/lower.js';
import { nameOf } from '../core/graph/node-info.js';
import type { Explanation } from '../core/plan/render-plan.js';
import { parseParams } from '../core/step.js';
import { autoRecipe } from './auto/index.js';
import { type BuildOptions, type Candidate, candidatesOf } from './candidates.js';
import type { DataKind, RecipeContext } from './recipe.js';
import { type TrainRequest, trainRequestSchema } from './train-request.js';

/** What is known of a data set without reading it. */
export interface DataFacts {
  readonly shape: Shape;
  readonly rows: number;
  readonly classes: readonly string[];
}

export interface CheckedTraining {
  readonly context: RecipeContext;
  /** For `auto`: its parameters. It has no candidates and no plan before it has seen the data. */
  readonly auto?: Params;
  readonly candidates: readonly Candidate[];
  /** Of the candidate that needs most memory. `requireRoom` throws its refusal. */
  readonly plan?: Explanation;
}

/** Checks a request's parameters, types and shapes against a data set, and plans it. It reads no data. */
export function checkTraining(
  given: TrainRequest,
  facts: DataFacts,
  options: BuildOptions & Partial<Resources> = {},
): CheckedTraining {
  const request = parseParams(trainRequestSchema, given, 'The training request');
  const context = contextOf(request, facts);
  const isAuto = request.pipeline === undefined && (request.recipe ?? autoRecipe.name) === autoRecipe.name;
  requireConsistent(request, isAuto);
  if (isAuto) {
    const params = { ...(request.timeBudget && { timeBudget: request.timeBudget }), ...request.params };
    return { context, candidates: [], auto: parseParams(autoRecipe.params, params, 'The recipe auto') };
  }
  const candidates = candidatesOf(request, context, options);
  const summary = {
    shape: facts.shape,
    rows: context.rows,
    labels: { kind: 'label', classes: facts.classes } as const,
  };
  const plans = candidates.map(({ pipeline }) => {
    requireClassifier(lower(pipeline.stages, plannedSet(summary)), facts);
    return pipeline.explain({ summary, threads: options.threads, memoryBytes: options.memoryBytes });
  });
  return {
    context,
    candidates,
    plan:
      plans.find((plan) => plan.refusal) ??
      plans.reduce((most, plan) => (plan.peakBytes > most.peakBytes ? plan : most)),
  };
}

function contextOf(
  { sample = 1, seed = 0 }: TrainRequest,
  { shape, rows, classes }: DataFacts,
): RecipeContext {
  if (classes.length < 2) {
    throw new LintelError(
      'invalid-data',
      `Training needs at least two classes, but every item has the label "${classes[0]}". Add items of another class.`,
    );
  }
  if (!autoRecipe.accepts.includes(shape.kind as DataKind)) {
    throw new LintelError(
      'invalid-data',
      `Recipes take images, text, vectors or tables, but the data is of the kind "${shape.kind}". Records become a table with Dataset.from(records, { kind: 'table', columns: [{ name, type }] }).`,
    );
  }
  return {
    input: shape as RecipeContext['input'],
    rows: Math.max(classes.length, Math.round(rows * sample)),
    classes,
    seed,
  };
}

function requireConsistent(
  { pipeline, recipe, params, tune, timeBudget }: TrainRequest,
  isAuto: boolean,
): void {
  const refuse = (message: string): never => {
    throw new LintelError('invalid-pipeline', message);
  };
  if (pipeline !== undefined && (recipe ?? params))
    refuse('Give either pipeline, or recipe and params, not both.');
  if (isAuto && tune) refuse('auto does its own tuning. Name a recipe or give a pipeline to use tune.');
  if (!isAuto && timeBudget) refuse('timeBudget applies to the recipe auto only.');
}

function requireClassifier(graph: ReturnType<typeof lower>, { classes }: DataFacts): void {
  const scores = graph.shape?.kind === 'label' ? graph.inputs[0] : graph;
  if (!scores.shape || (scores.shape.kind === 'vector' && scores.shape.classes?.length === classes.length))
    return;
  throw new LintelError(
    'invalid-pipeline',
    `The pipeline must end in a learner's score for each class, with or without MaxClassifier, but ${nameOf(scores)} gives ${describeShape(scores.shape)}.`,
  );
}
