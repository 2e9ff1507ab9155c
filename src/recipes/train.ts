import { pickRows, range } from '../core/data/arrays.js';
import type { Label } from '../core/data/batch.js';
import type { Shape } from '../core/data/shape.js';
import { withEngine } from '../core/engine/thread-engine.js';
import type { FitOptions } from '../core/fit/fit-session.js';
import { FittedPipeline } from '../core/fitted-pipeline.js';
import { lowerOnto } from '../core/graph/lower.js';
import { costSinceCache } from '../core/optimizer/cache-reused.js';
import { requireRoom } from '../core/plan/plan.js';
import { evaluateEach } from '../evaluation/evaluate.js';
import { Examples, type LabelledData } from '../evaluation/labelled-data.js';
import { scoresOf } from '../evaluation/metrics.js';
import { stratifiedSample } from '../evaluation/splits.js';
import type { Evaluation } from '../evaluation/types.js';
import { pipelineToJSON } from '../format/pipeline-spec.js';
import { MaxClassifier } from '../nodes/vector/max-classifier.js';
import { autoRecipe, chooseAutomatically } from './auto/index.js';
import { type BuildOptions, type Candidate, tuneOptionsOf } from './candidates.js';
import { checkTraining } from './check-training.js';
import { gridSearch } from './grid-search.js';
import type { TrainRequest } from './train-request.js';
import type { Choice, TrainingRecord, TrainingResult } from './training-result.js';
import { during, scoring, type TrainingRun, timed } from './training-run.js';
import { validationFor } from './validation.js';

export interface TrainOptions<A = unknown> extends TrainRequest, Omit<FitOptions, 'session'>, BuildOptions {
  /** Scores the model. Without it, rows held out of the training data do. */
  readonly test?: LabelledData<A>;
}

/** The training score only shows overfitting, so a sample is enough: fewer rows, the more each costs. */
const TRAINING_SCORE = { fewestRows: 1000, mostRows: 2000, operations: 2e11 };
const FITTED = 0.9;

/** Trains a classifier with a recipe or a JSON pipeline, and scores it on rows that it has not seen. */
export function trainModel<A>(
  training: LabelledData<A>,
  options: TrainOptions<A> = {},
): Promise<TrainingResult> {
  return withEngine(options, async (engine) => {
    const [{ model, heldOut, ...record }, total] = await timed(async () => {
      const all = await Examples.of(training);
      const catalog =
        options.catalog ?? (options.engine || options.plugins ? await engine.catalog() : undefined);
      const facts = { shape: all.data.shape as Shape, rows: all.count, classes: all.truth.classes };
      const { context, auto, candidates, plan } = checkTraining(options, facts, {
        ...options,
        catalog,
        ...engine.resources,
      });
      if (plan) requireRoom(plan);
      const rows = options.sample
        ? stratifiedSample(all.truth, options.sample, context.seed)
        : range(all.count);
      const examples = all.select(rows);
      const run: TrainingRun = { ...options, catalog, engine, context };
      const choosing = during(run, 0, FITTED);
      const choice = await (auto
        ? chooseAutomatically(examples, auto, choosing)
        : fitBest(candidates, examples, options, choosing));
      return assess(choice, examples, rows, options, run);
    });
    const metadata = { ...record, timings: { ...record.timings, total } } satisfies TrainingRecord;
    return {
      ...metadata,
      heldOut,
      model: model.with({ hints: training.input?.hints, metadata, device: options.device }),
    };
  });
}

async function fitBest<A>(
  candidates: readonly Candidate[],
  examples: Examples,
  { tune, test }: TrainOptions<A>,
  run: TrainingRun,
): Promise<Choice> {
  const tuning = tuneOptionsOf(tune);
  const validation = validationFor(examples.truth, run.context.seed, tuning);
  const validates = tune !== undefined || (!test && validation.splits.length > 0);
  const fits = validates ? candidates.length * validation.splits.length : 0;
  const searchShare = fits / (fits + 1);
  const [searched, search] = await timed(async () =>
    validates ? gridSearch(candidates, examples, validation, tuning, during(run, 0, searchShare)) : undefined,
  );
  const { params, pipeline } = searched?.best ?? candidates[0];
  const [model, fit] = await timed(() =>
    pipeline.fit({ ...during(run, searchShare, 1), data: examples.data, labels: examples.labels }),
  );
  return {
    params,
    pipeline: pipelineToJSON(pipeline),
    model,
    validation: searched?.validation,
    search: tune && searched?.search,
    timings: { fit, ...(searched && { search }) },
  };
}

/** `rows` are the examples' rows in the whole training set. */
async function assess<A>(
  choice: Choice,
  examples: Examples,
  rows: Int32Array,
  options: TrainOptions<A>,
  run: TrainingRun,
): Promise<TrainingResult> {
  const { seed } = run.context;
  const model = asClassifier(choice.model);
  const { fewestRows, mostRows, operations } = TRAINING_SCORE;
  const scoredRows = Math.min(mostRows, Math.max(fewestRows, operations / costSinceCache(model.graph)));
  const sets = [
    { labelled: examples, sample: scoredRows / examples.count },
    ...(options.test ? [{ labelled: options.test }] : []),
  ];
  const [evaluations, seconds] = await timed(() =>
    evaluateEach<A>(model, sets, { ...scoring(during(run, FITTED, 1), 'Scoring'), seed }),
  );
  const [train, test] = [scoresOf(evaluations[0].metrics), evaluations.at(1)];
  const validation = choice.validation && {
    ...choice.validation,
    outcomes: { ...choice.validation.outcomes, rows: pickRows(rows, 1, choice.validation.outcomes.rows) },
  };
  return {
    model,
    recipe: options.pipeline === undefined ? (options.recipe ?? autoRecipe.name) : null,
    params: choice.params,
    seed,
    pipeline: choice.pipeline,
    rows: examples.count,
    metrics: {
      train,
      ...(test && { test: scoresOf(test.metrics) }),
      ...(validation && { validation: scoresOf(validation.metrics) }),
    },
    ...(choice.search && { search: choice.search }),
    timings: { ...choice.timings, evaluate: seconds },
    warnings: warningsOf(test, validation),
    heldOut: test ? { ...test, on: 'test' } : validation && { ...validation, on: 'validation' },
  };
}

function asClassifier(model: FittedPipeline<never, unknown>): FittedPipeline<unknown, Label> {
  return new FittedPipeline(
    model.graph.shape?.kind === 'label'
      ? model.graph
      : lowerOnto(MaxClassifier().stages, model.scores().graph),
  );
}

function warningsOf(test: Evaluation | undefined, validation: Evaluation | undefined): string[] {
  if (!test && !validation)
    return ['There is no held-out score, as every class has only one item. Add items, or give a test set.'];
  const unknown = Object.keys(test?.metrics.unknownLabels ?? {});
  return unknown.length === 0
    ? []
    : [
        `The test set has labels that the training set lacks, which count as errors: ${unknown.slice(0, 20).join(', ')}.`,
      ];
}
