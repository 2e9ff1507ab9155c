import { isDeepStrictEqual } from 'node:util';
import type { InputDescription } from '../core/data/shape.js';
import type { MaybePromise } from '../core/definition.js';
import { LintelError } from '../core/errors.js';
import { type Limits, limitVariable } from '../core/limits.js';
import { ServingError } from './errors.js';
import type { Explanation } from './explain/types.js';
import type { LoadedModel } from './loaded-model.js';
import type { Entry, ModelCache } from './model-cache.js';
import { bestColumns, type RankedLabel, rounded } from './ranking.js';
import type { Route, Target } from './route.js';

/** Gives a request's items, in the form that the chosen version takes. */
export type ItemReader = (input: InputDescription) => MaybePromise<readonly unknown[]>;

export interface PredictOptions {
  /** How many of the best labels each prediction lists. */
  readonly top: number;
  readonly explain?: boolean;
}

export interface Prediction {
  readonly label: string;
  readonly top: readonly RankedLabel[];
  explanation?: Explanation;
}

export interface Answer {
  readonly model: string;
  readonly version: number;
  readonly scoreKind: LoadedModel['scoreKind'];
  readonly predictions: readonly Prediction[];
  /** A row for each item, with a score for each of the model's labels. */
  readonly scores: Float32Array;
}

/** A shadow that falls this many requests behind is skipped, as no caller slows down for it. */
const MOST_MIRRORED = 128;
const MOST_EXPLAINED = 100;

/** The way of one request: admit, read, score, rank, and mirror. */
export class Predictor {
  constructor(
    private readonly cache: ModelCache<Target, LoadedModel>,
    private readonly limits: Limits,
  ) {}

  async predict(route: Route, read: ItemReader, { top, explain }: PredictOptions): Promise<Answer> {
    const start = performance.now();
    const target = route.pick();
    const entry = this.cache.hold(target);
    try {
      if (this.isFull(entry)) throw this.overloaded(target);
      const model = entry.value ?? (await entry.loading);
      const reading = read(model.input);
      const items = reading instanceof Promise ? await reading : reading;
      if (explain && items.length > MOST_EXPLAINED) throw tooManyToExplain();
      const scores = await model.score(items);
      const predictions = rank(scores, model, top);
      if (explain) {
        for (const [row, prediction] of predictions.entries())
          prediction.explanation = await model.explain(items[row], prediction.label);
      }
      model.meter.seconds.observe((performance.now() - start) / 1000);
      if (route.shadow) void this.mirror(route, route.shadow, predictions, sharing(read, model.input, items));
      return {
        model: target.model,
        version: target.version,
        scoreKind: model.scoreKind,
        predictions,
        scores,
      };
    } catch (error) {
      const isOverloaded = error instanceof ServingError && error.code === 'overloaded';
      if (entry.value) entry.value.meter.errors[isOverloaded ? 'overloaded' : 'failed']++;
      throw error;
    } finally {
      this.cache.release(entry);
    }
  }

  /** Nobody waits for it, and its failures are only counted. */
  private async mirror(
    { mirrored }: Route,
    shadow: Target,
    answered: readonly Prediction[],
    read: ItemReader,
  ): Promise<void> {
    let entry: Entry<LoadedModel> | undefined;
    try {
      entry = this.cache.hold(shadow);
      if (entry.users > MOST_MIRRORED) {
        mirrored.skipped += answered.length;
        return;
      }
      const model = await entry.loading;
      const scores = await model.score(await read(model.input));
      const agreed = answered.filter(
        ({ label }, row) => label === model.labels[bestColumns(scores, row, model.labels.length, 1)[0]],
      ).length;
      mirrored.agreed += agreed;
      mirrored.disagreed += answered.length - agreed;
    } catch {
      mirrored.failed += answered.length;
    } finally {
      if (entry) this.cache.release(entry);
    }
  }

  /** Each version has a queue of its own, so that a flood on one leaves the others open. */
  private isFull({ users }: Entry<LoadedModel>): boolean {
    return users > this.limits.predictQueue;
  }

  private overloaded({ key }: Target): ServingError {
    return new ServingError(
      'overloaded',
      `${key} already has ${this.limits.predictQueue} requests waiting. Try again shortly, add a replica, or raise ${limitVariable('predictQueue')}.`,
    );
  }
}

function tooManyToExplain(): LintelError {
  return new LintelError(
    'limit-exceeded',
    `A request can explain ${MOST_EXPLAINED} instances. Send them in several.`,
  );
}

function rank(scores: Float32Array, { labels, meter }: LoadedModel, count: number): Prediction[] {
  const width = labels.length;
  const predictions: Prediction[] = [];
  for (let row = 0; row * width < scores.length; row++) {
    const columns = bestColumns(scores, row, width, count);
    meter.countPrediction(columns[0]);
    predictions.push({
      label: labels[columns[0]],
      top: columns.map((column) => ({ label: labels[column], score: rounded(scores[row * width + column]) })),
    });
  }
  return predictions;
}

/** A version with the same input takes the items that are already read. */
function sharing(read: ItemReader, known: InputDescription, items: readonly unknown[]): ItemReader {
  return (input) => (isDeepStrictEqual(input, known) ? items : read(input));
}
