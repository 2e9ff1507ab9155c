import { z } from 'zod';
import type { LabelBatch, Vector } from '../../core/data/batch.js';
import type { Params } from '../../core/definition.js';
import { FittedPipeline } from '../../core/fitted-pipeline.js';
import { lowerOnto } from '../../core/graph/lower.js';
import type { Examples } from '../../evaluation/labelled-data.js';
import { pipelineToJSON } from '../../format/pipeline-spec.js';
import { Calibration, type CalibrationParams } from '../../nodes/learn/calibration/calibration.js';
import { classCounts } from '../../nodes/learn/class-weights.js';
import { MaxClassifier } from '../../nodes/vector/max-classifier.js';
import type { RecipeInfo } from '../recipe.js';
import type { Choice } from '../training-result.js';
import { type TrainingRun, timed } from '../training-run.js';
import { Contest, type Entry } from './contest.js';
import { familiesFor } from './families/index.js';
import type { Family, Variant } from './family.js';
import { describeHeld, reasonFor } from './reason.js';
import { enlarge, HELD_WORTH_REFIT, screen, sizesOf } from './rounds.js';
import { fitAll } from './trial.js';

export const autoRecipe: RecipeInfo = {
  name: 'auto',
  summary:
    'Tries a few strong pipelines on held-out rows within a time budget, and keeps the best. Its scores are calibrated probabilities.',
  accepts: ['image', 'text', 'vector', 'table'],
  params: z.strictObject({ timeBudget: z.number().positive().default(120).describe('Seconds') }),
};

/** Classes are unbalanced when one has this many times the rows of another. */
const UNBALANCED = 3;
/** A refit that takes under this share of the budget is always made. */
const CHEAP_REFIT = 0.1;

type Model = FittedPipeline<never, Vector>;

export async function chooseAutomatically(
  examples: Examples,
  params: Params,
  run: TrainingRun,
): Promise<Choice> {
  const { classes } = examples.truth;
  const problem = {
    classes: classes.length,
    isUnbalanced: isUnbalanced(examples.truth),
    seed: run.context.seed,
  };
  const metric = problem.isUnbalanced ? 'macroF1' : 'accuracy';
  const contest = new Contest(examples, metric, params.timeBudget as number, run);
  const families = await familiesFor(examples, problem, run);
  if (contest.holding.folds === 0) return { params, ...(await fitUnvalidated(families, contest)) };
  const screened = await screen(families, contest);
  if (screened.length === 0) throw contest.failures[0];
  const winner = await enlarge(screened, contest);
  const search = Number(contest.clock.elapsed.toFixed(3));
  const [refitted, fit] = await timed(() => refit(winner, contest));
  const fittedRows = refitted ? examples.count : (winner.report.params.rows as number);
  return {
    params,
    ...finished(winner, refitted ?? winner.model, winner.calibration),
    validation: winner.validation,
    search: {
      metric,
      validation: describeHeld(winner, contest),
      candidates: contest.reports.map((report) => ({ ...report, chosen: report === winner.report })),
      reason: reasonFor(winner, screened, fittedRows, contest),
    },
    timings: { search, fit },
  };
}

function isUnbalanced(truth: LabelBatch): boolean {
  // A class's only row is never held out, so it cannot bear on a score.
  const counts = classCounts(truth)
    .filter((count) => count > 1)
    .sort();
  return counts[counts.length - 1] >= UNBALANCED * counts[0];
}

/** The winner fitted on all rows, where there is time and it is worth it. */
async function refit(winner: Entry, contest: Contest): Promise<Model | undefined> {
  const { family, effort } = winner;
  const { clock, examples } = contest;
  const seconds = clock.predict(family, family.seconds({ size: effort.size, rows: examples.count, held: 0 }));
  const isWorthIt =
    effort.rows < (1 - HELD_WORTH_REFIT) * examples.count || seconds < CHEAP_REFIT * clock.budget;
  if (!isWorthIt || seconds > clock.until(1)) return undefined;
  return (
    await contest.guarded(family, 'Fitting on all rows', 1, (run) => fitAll([winner], examples, run))
  )?.[0];
}

/** With one row of each class nothing can be compared, so the simplest pipeline that fits is taken. */
async function fitUnvalidated(
  families: readonly Family[],
  contest: Contest,
): Promise<Omit<Choice, 'params'>> {
  const { examples, metric, clock } = contest;
  for (const family of families) {
    const [variant] = family.variants({
      size: sizesOf(family, examples.count)[0],
      rows: examples.count,
      held: 0,
    });
    const models = await contest.guarded(family, 'Fitting', 1, (run) => fitAll([variant], examples, run));
    if (!models) continue;
    const fit = Number(clock.elapsed.toFixed(3));
    const report = { name: family.name, params: variant.params, score: null, seconds: fit, chosen: true };
    const reason = `Chose ${family.name}, the simplest: every class has only one row, so none could be held out to compare pipelines or to calibrate the probabilities.`;
    return {
      ...finished(variant, models[0], { scale: 1, offsets: [] }),
      search: { metric, validation: 'none', candidates: [...contest.reports, report], reason },
      timings: { fit },
    };
  }
  throw contest.failures[0];
}

function finished(
  { pipeline }: Variant,
  model: Model,
  calibration: CalibrationParams,
): Pick<Choice, 'pipeline' | 'model'> {
  const ending = Calibration(calibration).andThen(MaxClassifier());
  return {
    pipeline: pipelineToJSON(pipeline.andThen(ending)),
    model: new FittedPipeline(lowerOnto(ending.stages, model.graph)),
  };
}
