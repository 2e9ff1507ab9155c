import { z } from 'zod';
import type { Params } from '../../core/definition.js';
import { LintelError } from '../../core/errors.js';
import type { Examples } from '../../evaluation/labelled-data.js';
import type { RecipeInfo } from '../recipe.js';
import type { Choice } from '../training-result.js';
import type { TrainingRun } from '../training-run.js';

export const autoRecipe: RecipeInfo = {
  name: 'auto',
  summary:
    'Tries a few strong pipelines on held-out rows within a time budget, and keeps the best. Its scores are calibrated probabilities.',
  accepts: ['image', 'text', 'vector', 'table'],
  params: z.strictObject({ timeBudget: z.number().positive().default(120).describe('Seconds') }),
};

export function chooseAutomatically(
  _examples: Examples,
  _params: Params,
  _run: TrainingRun,
): Promise<Choice> {
  throw new LintelError('invalid-pipeline', 'Name a recipe: auto is not available yet.');
}
