import { readFileSync } from 'node:fs';
import type { Schemas } from '../../client/index.js';
import { messageOf } from '../../core/errors.js';
import type { Metrics } from '../../evaluation/types.js';
import type { TrainRequest } from '../../recipes/train-request.js';
import { usageError } from '../exit.js';
import { interruptible } from '../interruptible.js';
import type { ClientOptions, DataOptions, PluginOptions, SampleOptions } from '../options.js';
import { factsOf, requireWritable } from '../paths.js';
import { describeRecipe } from '../terminal/describe.js';
import { printResult, warn } from '../terminal/output.js';
import { contingencyTable, scoreTable } from '../terminal/scores.js';
import { counted, percent } from '../terminal/text.js';

export interface TrainOptions extends ClientOptions, DataOptions, PluginOptions, SampleOptions {
  readonly model?: string;
  readonly out?: string;
  readonly test?: string[];
  readonly recipe?: string;
  readonly param?: [string, unknown][];
  readonly pipeline?: string;
  readonly tune?: [string, unknown[]][];
  readonly timeBudget?: number;
  readonly promote?: boolean;
  readonly promoteIfBetter?: boolean;
}

export interface Training {
  readonly data: readonly string[];
  readonly request: TrainRequest;
  readonly options: TrainOptions;
  readonly signal: AbortSignal;
}

export interface Trained {
  readonly result: Schemas['JobResult'];
  readonly heldOut?: Pick<Metrics, 'labels' | 'confusion' | 'perClass'>;
}

export async function train(data: readonly string[], options: TrainOptions): Promise<void> {
  const { model, out, test = [] } = options;
  if (!model && !out)
    throw usageError('Give --model <name> to train on a server, or --out <file.pipe> to train here.');
  if (!model && (options.promote || options.promoteIfBetter)) throw usageError('Promotion needs --model.');
  for (const path of [...data, ...test]) factsOf(path);
  if (out) requireWritable(out);
  const request = requestOf(options);
  const trained = await interruptible(async (signal) => {
    const training = { data, request, options, signal };
    if (model) return (await import('../remote/train.js')).trainOnServer(model, training);
    return (await import('../local/train.js')).trainToFile(out as string, training);
  });
  warn(trained.result.warnings);
  printResult(options.json, trained.result, () => summaryOf(trained, options));
}

function requestOf({ recipe, param, pipeline, tune, sample, seed, timeBudget }: TrainOptions): TrainRequest {
  return {
    recipe,
    params: param && Object.fromEntries(param),
    pipeline: pipeline === undefined ? undefined : readPipeline(pipeline),
    tune: tune && { grid: Object.fromEntries(tune) },
    sample,
    seed,
    timeBudget,
  };
}

function readPipeline(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (cause) {
    throw new Error(`--pipeline must be a JSON file, but ${path} gives: ${messageOf(cause)}`, { cause });
  }
}

function summaryOf({ result, heldOut }: Trained, { model, out }: TrainOptions): string[] {
  const { metrics, rows = 0, timings, search } = result;
  const name = model ? `${model}@${result.version}` : out;
  return [
    `Trained ${name} with ${describeRecipe(result)} on ${counted(rows, 'item')} in ${timings?.total.toFixed(1)} s.`,
    ...(search ? [search.reason] : []),
    '',
    ...scoreTable({ Training: metrics.train, 'Held out': metrics.validation, Test: metrics.test }),
    ...(heldOut ? ['', ...contingencyTable(heldOut)] : []),
    ...(model ? ['', ...promotionOf(result)] : []),
    ...(model && out ? [`Wrote ${out}.`] : []),
  ];
}

function promotionOf({ model, version, promoted, comparison }: Schemas['JobResult']): string[] {
  const ref = `${model}@${version}`;
  return [
    ...(comparison
      ? [`Version ${comparison.version} scores ${percent(comparison.accuracy)} on the same test set.`]
      : []),
    promoted ? `${ref} is in production.` : `Production has not moved. To move it: lintel promote ${ref}`,
  ];
}
