import { messageOf, throwIfCancelled } from '../../core/errors.js';
import type { Examples } from '../../evaluation/labelled-data.js';
import type { CandidateReport, SearchReport } from '../training-result.js';
import { during, type TrainingRun, timed } from '../training-run.js';
import { Clock } from './clock.js';
import type { Effort, Family } from './family.js';
import { Holding } from './holding.js';
import { type Validated, validate } from './trial.js';

export interface Entry extends Validated {
  readonly family: Family;
  readonly effort: Effort;
  readonly score: number;
  readonly report: CandidateReport;
}

/** Work that is still running at this share of the budget is stopped, if there is a model to fall back on. */
const CUT_OFF = 1.08;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Tries candidates against the clock, and keeps the record. */
export class Contest {
  readonly clock: Clock;
  readonly holding: Holding;
  readonly reports: CandidateReport[] = [];
  readonly failures: unknown[] = [];
  private hasModel = false;
  private progress = 0;

  constructor(
    readonly examples: Examples,
    readonly metric: SearchReport['metric'],
    budget: number,
    private readonly run: TrainingRun,
  ) {
    this.clock = new Clock(budget, run.engine.resources.threads);
    this.holding = new Holding(examples.truth, run.context.seed);
  }

  predict(family: Family, effort: Effort): number {
    return this.clock.predict(family, this.holding.coreSeconds(family, effort));
  }

  /** The family's best variant, or undefined when it fails. `progress` is how far the whole search is after it. */
  async attempt(family: Family, effort: Effort, progress: number): Promise<Entry | undefined> {
    const splits = this.holding.splitsFor(effort);
    const [results, seconds] = await timed(() =>
      this.guarded(family, `Trying ${family.name}`, progress, (run) =>
        validate(family.variants(effort), this.examples, splits, run),
      ),
    );
    if (!results) return undefined;
    this.hasModel = true;
    this.clock.record(family, this.holding.coreSeconds(family, effort), seconds);
    const entries = results.map((result): Entry => {
      const score = result.validation.metrics[this.metric];
      const params = { ...result.params, rows: splits[0].train.length };
      const share = Number((seconds / results.length).toFixed(3));
      const report = { name: family.name, params, score, seconds: share, chosen: false };
      return { ...result, family, effort, score, report };
    });
    this.reports.push(...entries.map(({ report }) => report));
    return bestOf(entries);
  }

  /** Notes a failure or a timeout and goes on. Only a cancellation by the caller is thrown. */
  async guarded<T>(
    family: Family,
    title: string,
    progress: number,
    work: (run: TrainingRun) => Promise<T>,
  ): Promise<T | undefined> {
    const started = this.clock.elapsed;
    const step = during(this.run, this.progress, progress, title);
    this.progress = progress;
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const wait = Math.min(LONGEST_TIMER, Math.max(0, 1000 * this.clock.until(CUT_OFF)));
    const timer = this.hasModel ? setTimeout(abort, wait) : undefined;
    this.run.signal?.addEventListener('abort', abort);
    try {
      throwIfCancelled(this.run.signal);
      return await work({ ...step, signal: stop.signal });
    } catch (error) {
      throwIfCancelled(this.run.signal);
      this.failures.push(error);
      const note = stop.signal.aborted ? 'Stopped: the time ran out.' : `Failed: ${messageOf(error)}`;
      this.note(family, note, this.clock.elapsed - started);
      return undefined;
    } finally {
      clearTimeout(timer);
      this.run.signal?.removeEventListener('abort', abort);
    }
  }

  note({ name }: Family, note: string, seconds = 0): void {
    this.reports.push({
      name,
      params: {},
      score: null,
      seconds: Number(seconds.toFixed(3)),
      chosen: false,
      note,
    });
  }
}

/** `entries` were scored on the same rows, and the simplest comes first. A later one must lead by a standard error. */
export function bestOf(entries: readonly Entry[]): Entry {
  return entries.reduce((best, entry) => (entry.score > best.score + standardError(entry) ? entry : best));
}

export function standardError({ score, validation }: Entry): number {
  return Math.sqrt((score * (1 - score)) / validation.metrics.count);
}
