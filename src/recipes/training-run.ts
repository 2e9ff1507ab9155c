import type { Engine } from '../core/engine/engine.js';
import type { FitOptions } from '../core/fit/fit-session.js';
import type { BuildOptions } from './candidates.js';
import type { RecipeContext } from './recipe.js';

/** What every step of one training shares. Its progress runs from 0 to 1. */
export interface TrainingRun extends Omit<FitOptions, 'session'>, BuildOptions {
  readonly engine: Engine;
  readonly context: RecipeContext;
}

/** The options for a step that takes the run from `from` to `to`. `title` goes before the step's own stages. */
export function during(run: TrainingRun, from: number, to: number, title?: string): TrainingRun {
  return {
    ...run,
    onProgress: ({ stage, fraction }): void =>
      run.onProgress?.({
        stage: title ? `${title}: ${stage}` : stage,
        fraction: from + fraction * (to - from),
      }),
  };
}

/** The options for `evaluate` and `scoreAll`, which report a bare fraction. */
export function scoring(
  run: TrainingRun,
  stage: string,
): Omit<TrainingRun, 'onProgress'> & { onProgress(fraction: number): void } {
  return { ...run, onProgress: (fraction: number): void => run.onProgress?.({ stage, fraction }) };
}

export async function timed<T>(work: () => Promise<T>): Promise<[result: T, seconds: number]> {
  const start = performance.now();
  const result = await work();
  return [result, Math.round(performance.now() - start) / 1000];
}
