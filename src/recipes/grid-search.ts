import type { DenseBatch, ListBatch, VectorBatch } from '../core/data/batch.js';
import { toDense } from '../core/data/sparse.js';
import { LintelError } from '../core/errors.js';
import { checkpointed, FitSession } from '../core/fit/fit-session.js';
import { FittedPipeline } from '../core/fitted-pipeline.js';
import { fromPlainGraph, toPlainGraph } from '../core/graph/plain-graph.js';
import { hashOf } from '../core/hash.js';
import type { Examples } from '../evaluation/labelled-data.js';
import type { Split } from '../evaluation/splits.js';
import type { Evaluation } from '../evaluation/types.js';
import { pipelineToJSON } from '../format/pipeline-spec.js';
import { catalogOf } from '../nodes/catalog.js';
import type { Candidate, TuneOptions } from './candidates.js';
import type { SearchReport } from './training-result.js';
import { during, scoring, type TrainingRun, timed } from './training-run.js';
import { pooled, type Validation } from './validation.js';

/** Candidates that are scored in one pass, and so are in memory together. */
const CANDIDATES_AT_ONCE = 8;

export interface Searched {
  readonly best: Candidate;
  readonly validation: Evaluation;
  readonly search: SearchReport;
}

interface Trial {
  readonly candidate: Candidate;
  readonly scores: DenseBatch[];
  seconds: number;
}

/** Validates each candidate. All that is fitted sees only a split's training rows. The first of equal scores wins. */
export async function gridSearch(
  candidates: readonly Candidate[],
  examples: Examples,
  { splits, description }: Validation,
  { metric = 'accuracy' }: Pick<TuneOptions, 'metric'>,
  run: TrainingRun,
): Promise<Searched> {
  if (splits.length === 0)
    throw new LintelError('invalid-data', 'Tuning needs rows to hold out, but every class has only one.');
  const trials = candidates.map((candidate): Trial => ({ candidate, scores: [], seconds: 0 }));
  for (const [index, split] of splits.entries()) {
    const title = splits.length > 1 ? `Fold ${index + 1} of ${splits.length}` : 'Validating';
    await trySplit(
      trials,
      examples,
      split,
      during(run, index / splits.length, (index + 1) / splits.length, title),
    );
  }
  const scores = trials.map((trial) => pooled(examples, splits, trial.scores).metrics[metric]);
  const best = scores.indexOf(Math.max(...scores));
  const reports = trials.map(({ candidate, seconds }, index) => ({
    name: Object.entries(candidate.values)
      .map(([name, value]) => `${name}=${JSON.stringify(value)}`)
      .join(', '),
    params: candidate.values,
    score: scores[index],
    seconds: Number(seconds.toFixed(3)),
    chosen: index === best,
  }));
  const reason = `${reports[best].name} had the best ${metric} of ${trials.length} candidates: ${scores[best].toFixed(4)} on ${description}.`;
  return {
    best: candidates[best],
    validation: pooled(examples, splits, trials[best].scores),
    search: { metric, validation: description, candidates: reports, reason },
  };
}

async function trySplit(
  trials: readonly Trial[],
  examples: Examples,
  split: Split,
  run: TrainingRun,
): Promise<void> {
  const session = new FitSession(run.engine, trials.length > 1);
  const [train, held] = [examples.select(split.train), examples.data.select(split.held)];
  const at = (position: number): number => position / trials.length;
  try {
    for (let first = 0; first < trials.length; first += CANDIDATES_AT_ONCE) {
      const group = trials.slice(first, first + CANDIDATES_AT_ONCE);
      const models: FittedPipeline<never, unknown>[] = [];
      for (const [offset, trial] of group.entries()) {
        const position = first + offset;
        const step = during(
          run,
          at(position),
          at(position + 0.9),
          trials.length > 1 ? `candidate ${position + 1} of ${trials.length}` : undefined,
        );
        const [model, seconds] = await timed(() => fitOnce(trial.candidate, train, session, step));
        models.push(model.scores());
        trial.seconds += seconds;
      }
      const end = first + group.length;
      const scored = await FittedPipeline.gather(models)
        .apply(held)
        .toBatch(scoring(during(run, at(end - 0.1), at(end)), 'Scoring'));
      for (const [offset, trial] of group.entries())
        trial.scores.push(toDense((scored as ListBatch).parts[offset] as VectorBatch));
    }
  } finally {
    await session.close();
  }
}

/** A job that is run again does not fit the candidates that it had finished. */
async function fitOnce(
  { pipeline }: Candidate,
  { data, labels }: Examples,
  session: FitSession,
  run: TrainingRun,
): Promise<FittedPipeline<never, unknown>> {
  const learn = (): Promise<FittedPipeline<never, unknown>> =>
    pipeline.fit({ ...run, data, labels, session });
  if (!run.checkpoints) return learn();
  const key = hashOf('candidate', pipelineToJSON(pipeline), data.source.id);
  const plain = await checkpointed(run.checkpoints, key, async () => toPlainGraph((await learn()).graph));
  return new FittedPipeline(fromPlainGraph(plain, catalogOf(run)));
}
