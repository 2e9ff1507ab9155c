import { readFile, stat } from 'node:fs/promises';
import { z } from 'zod';
import { LintelError } from '../../core/errors.js';
import { decodePipeline } from '../../format/pipe-file.js';
import { hintsOf } from '../../loaders/hints.js';
import type { TrainingRecord } from '../../recipes/training-result.js';
import type { NewVersion } from '../../store/index.js';
import type { OperationContext } from './operation.js';

/** The most that Node reads at once. */
const LARGEST_FILE = 2 ** 31 - 1;
const SERVED_KINDS = ['image', 'text', 'vector', 'table'];

const params = z.record(z.string(), z.unknown());
const share = z.number();
const scores = z.object({
  count: z.int(),
  accuracy: share,
  error: share,
  macroF1: share,
  weightedF1: share,
  rocAuc: share.optional(),
});
const candidate = z.object({
  name: z.string(),
  params,
  score: share.nullable(),
  seconds: z.number(),
  chosen: z.boolean(),
  note: z.string().optional(),
});

/** A file's metadata can be any JSON. Only a whole training record is shown as one. */
const trainingRecord = z.object({
  recipe: z.string().nullable(),
  params,
  seed: z.int(),
  pipeline: z.object({ steps: z.array(z.unknown()) }),
  rows: z.int(),
  metrics: z.object({ train: scores, test: scores.optional(), validation: scores.optional() }),
  search: z
    .object({
      metric: z.enum(['accuracy', 'macroF1', 'weightedF1']),
      validation: z.string(),
      candidates: z.array(candidate),
      reason: z.string(),
    })
    .optional(),
  timings: z.record(z.string(), z.number()),
  warnings: z.array(z.string()),
});

export async function importModel(
  { path }: { path: string },
  { blobs, catalog, settings }: Pick<OperationContext, 'blobs' | 'catalog' | 'settings'>,
): Promise<Omit<NewVersion, 'model'>> {
  if ((await stat(path)).size > LARGEST_FILE)
    throw new LintelError('limit-exceeded', 'A .pipe file can be at most 2 GiB. Train a smaller model.');
  const file = await readFile(path);
  const model = decodePipeline(file, { catalog, limits: settings.limits });
  const { input, labels } = model.scores();
  if (!input || !SERVED_KINDS.includes(input.shape.kind)) {
    throw new LintelError(
      'invalid-model',
      'Only a model of images, text, vectors or tables can be served. Fit the pipeline on such data, and save it again.',
    );
  }
  // Refuses damaged hints now, and not at each use of the version.
  hintsOf(input);
  const training = trainingRecord.safeParse(model.metadata).data as TrainingRecord | undefined;
  return { artifact: await blobs.put(file), bytes: file.length, input, labels, training };
}
