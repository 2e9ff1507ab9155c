import type { Schemas } from '../../client/index.js';
import { usageError } from '../exit.js';
import { type Input, type InputOptions, inputsOf } from '../inputs.js';
import type { ClientOptions, PluginOptions } from '../options.js';
import { isPipeFile } from '../paths.js';
import { printResult, table } from '../terminal/output.js';
import { percent } from '../terminal/text.js';

export interface PredictOptions extends ClientOptions, PluginOptions, InputOptions {
  readonly top: number;
  readonly explain?: boolean;
}

type Prediction = Schemas['Prediction'];
export type Answer = Extract<Schemas['PredictResponse'], { predictions: unknown }>;
export type Predict = (instances: readonly unknown[]) => Promise<Answer>;

interface Labelled {
  readonly answer: Answer;
  readonly names: readonly string[];
  readonly isList: boolean;
}

/** Within what one request may hold, also with explanations. */
const BATCH = { count: 100, bytes: 8 * 2 ** 20 };
const SHOWN_REASONS = 8;

export async function predict(
  model: string,
  files: readonly string[],
  options: PredictOptions,
): Promise<void> {
  const use = (ask: Predict): Promise<Labelled> => labelAll(inputsOf(files, options), ask);
  const { answer, names, isList } = isPipeFile(model)
    ? await (await import('../local/predict.js')).withFile(model, options, use)
    : await use((await import('../remote/predict.js')).predictOnServer(model, options));
  const { predictions, ...about } = answer;
  if (isList) printResult(options.json, answer, () => listOf(answer, names));
  else printResult(options.json, { ...about, ...predictions[0] }, () => detailsOf(answer));
}

async function labelAll(inputs: AsyncIterable<Input>, ask: Predict): Promise<Labelled> {
  const names: string[] = [];
  const answers: Answer[] = [];
  let isList = false;
  for await (const batch of batchesOf(inputs)) {
    answers.push(
      await ask(batch.map(({ instance }) => instance)).catch((error: Error) => blame(error, batch)),
    );
    names.push(...batch.map(({ name }) => name));
    isList ||= names.length > 1 || batch[0].isListed === true;
  }
  if (answers.length === 0)
    throw usageError('There is nothing to label. Give files, --text, --vector or --record.');
  return {
    answer: { ...answers[0], predictions: answers.flatMap(({ predictions }) => predictions) },
    names,
    isList,
  };
}

async function* batchesOf(inputs: AsyncIterable<Input>): AsyncGenerator<Input[]> {
  let batch: Input[] = [];
  let bytes = 0;
  for await (const input of inputs) {
    const size = JSON.stringify(input.instance).length;
    if (batch.length === BATCH.count || (batch.length > 0 && bytes + size > BATCH.bytes)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(input);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}

/** A refusal counts the instances of one batch, which the user has never seen. */
function blame(error: Error, batch: readonly Input[]): never {
  error.message = error.message.replace(/^Instance (\d+)/, (found, place) => batch[place - 1]?.name ?? found);
  throw error;
}

function scoreText({ scoreKind }: Answer, score: number): string {
  return scoreKind === 'probability' ? percent(score) : score.toFixed(3);
}

function reasonsOf({ explanation }: Prediction): [string, string][] {
  return (explanation?.contributions ?? [])
    .slice(0, SHOWN_REASONS)
    .map(({ feature, contribution }) => [
      feature,
      `${contribution < 0 ? '' : '+'}${contribution.toFixed(3)}`,
    ]);
}

function detailsOf(answer: Answer): string[] {
  const [prediction] = answer.predictions;
  const isNumber = (column: number): boolean => column === 1;
  const ranking = prediction.top.map(({ label, score }) => [label, scoreText(answer, score)]);
  const reasons = reasonsOf(prediction);
  return [
    ...table(ranking, isNumber),
    ...(reasons.length > 0 ? ['', 'Because of:', ...table(reasons, isNumber)] : []),
  ];
}

function listOf(answer: Answer, names: readonly string[]): string[] {
  const rows = answer.predictions.map((prediction, row) => [
    names[row],
    prediction.label,
    scoreText(answer, prediction.top[0].score),
    reasonsOf(prediction)
      .map((reason) => reason.join(' '))
      .join(', '),
  ]);
  return table(rows, (column) => column === 2);
}
