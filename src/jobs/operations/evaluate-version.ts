import type { InputDescription } from '../../core/data/shape.js';
import type { FittedPipeline } from '../../core/fitted-pipeline.js';
import { evaluate } from '../../evaluation/evaluate.js';
import type { Evaluation } from '../../evaluation/types.js';
import { unknownLabelWarnings } from '../../evaluation/unknown-labels.js';
import { decodePipeline } from '../../format/pipe-file.js';
import { writeOutcomes } from '../../store/blobs/stored-outcomes.js';
import type { Blobs, NewEvaluation } from '../../store/index.js';
import { engineFor } from './job-engine.js';
import { openData } from './open-data.js';
import type { OperationContext, StoredData } from './operation.js';

export interface EvaluationInput {
  /** The blob of the `.pipe` file. */
  readonly artifact: string;
  readonly data: StoredData;
  readonly sample?: number;
  readonly seed?: number;
  readonly job?: string;
}

export type Evaluated = Omit<NewEvaluation, 'model' | 'version'>;

export async function evaluateVersion(
  { artifact, data, sample, seed, job }: EvaluationInput,
  context: OperationContext,
): Promise<Evaluated> {
  const { blobs, signal } = context;
  const model = await modelIn(artifact, context);
  const test = openData(blobs, data, model.input as InputDescription);
  const evaluation = await evaluate(model, test, {
    engine: engineFor(job, context),
    sample,
    seed,
    signal,
    onProgress: (fraction: number): void => context.onProgress({ stage: 'Scoring', fraction }),
  });
  return storeEvaluation(blobs, evaluation, data, test.warnings);
}

type Model = FittedPipeline<unknown, unknown>;

/** A version is often evaluated on several data sets in a row, and checking its file takes as long as a small one. */
let last: { readonly artifact: string; readonly model: Model } | undefined;

async function modelIn(artifact: string, { blobs, catalog, settings }: OperationContext): Promise<Model> {
  if (last?.artifact === artifact) return last.model;
  const model: Model = decodePipeline(await blobs.get(artifact), { catalog, limits: settings.limits });
  last = { artifact, model };
  return model;
}

export async function storeEvaluation(
  blobs: Blobs,
  { metrics, outcomes }: Evaluation,
  { dataset, split }: StoredData,
  known: readonly string[] = [],
): Promise<Evaluated> {
  const warnings = [...known, ...unknownLabelWarnings(metrics)];
  return { dataset, split, metrics, warnings, outcomes: await writeOutcomes(blobs, outcomes) };
}
