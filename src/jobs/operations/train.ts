import type { InputDescription } from '../../core/data/shape.js';
import { encodePipeline } from '../../format/pipe-file.js';
import { trainModel } from '../../recipes/train.js';
import { type TrainRequest, trainRequestSchema } from '../../recipes/train-request.js';
import type { TrainingRecord } from '../../recipes/training-result.js';
import type { NewVersion } from '../../store/index.js';
import { JobFiles } from '../flow/job-files.js';
import { type Evaluated, storeEvaluation } from './evaluate-version.js';
import { engineFor } from './job-engine.js';
import { openData } from './open-data.js';
import type { OperationContext, StoredData } from './operation.js';

export interface TrainingInput {
  readonly job: string;
  /** Whether an earlier run may have left checkpoints. */
  readonly resumes: boolean;
  readonly request: TrainRequest;
  readonly train: StoredData;
  readonly test?: StoredData;
}

export interface Trained extends Omit<NewVersion, 'model' | 'promote'> {
  readonly training: TrainingRecord;
  readonly heldOut?: Evaluated;
}

export async function train(input: TrainingInput, context: OperationContext): Promise<Trained> {
  const { blobs, catalog, settings, signal, onProgress } = context;
  const test = input.test && openData(blobs, input.test, input.train.input);
  const { model, heldOut, ...record } = await trainModel(openData(blobs, input.train), {
    ...trainRequestSchema.parse(input.request),
    test,
    engine: engineFor(input.job, context),
    checkpoints: new JobFiles(blobs, input.job).checkpoints(input.resumes),
    limits: settings.limits,
    catalog,
    signal,
    onProgress,
  });
  const file = encodePipeline(model);
  const [artifact, evaluated] = await Promise.all([
    blobs.put(file),
    heldOut && storeEvaluation(blobs, heldOut, input.test ?? input.train, test?.warnings),
  ]);
  return {
    artifact,
    bytes: file.length,
    input: model.input as InputDescription,
    labels: model.labels,
    training: { ...record, warnings: [...(test?.warnings ?? []), ...record.warnings] },
    dataset: { id: input.train.dataset, hash: input.train.rows.hash },
    heldOut: evaluated,
  };
}
