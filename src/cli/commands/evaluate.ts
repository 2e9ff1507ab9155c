import { interruptible } from '../interruptible.js';
import type { ClientOptions, DataOptions, PluginOptions, SampleOptions } from '../options.js';
import { factsOf, isPipeFile } from '../paths.js';
import { printResult, warn } from '../terminal/output.js';
import { contingencyTable, scoreTable } from '../terminal/scores.js';

type EvaluateOptions = ClientOptions & DataOptions & PluginOptions & SampleOptions;

export interface Scoring {
  readonly data: readonly string[];
  readonly options: EvaluateOptions;
  readonly signal: AbortSignal;
}

export async function evaluate(
  model: string,
  data: readonly string[],
  options: EvaluateOptions,
): Promise<void> {
  for (const path of data) factsOf(path);
  const evaluation = await interruptible(async (signal) => {
    const scoring = { data, options, signal };
    if (isPipeFile(model)) return (await import('../local/evaluate.js')).evaluateFile(model, scoring);
    return (await import('../remote/evaluate.js')).evaluateOnServer(model, scoring);
  });
  warn(evaluation.warnings);
  const name = isPipeFile(model) ? model : `${evaluation.model}@${evaluation.version}`;
  printResult(options.json, evaluation, () => [
    ...scoreTable({ [name]: evaluation }),
    '',
    ...contingencyTable(evaluation),
  ]);
}
