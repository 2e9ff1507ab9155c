import { concatArrays } from '../core/data/arrays.js';
import type { MaybePromise } from '../core/definition.js';

export interface BatcherOptions {
  /** How many batches may run at once. */
  readonly lanes: number;
  readonly maxRows: number;
  /** Gives the same number of scores for each item, row by row. */
  run(items: readonly unknown[]): MaybePromise<Float32Array>;
}

interface Job {
  readonly items: readonly unknown[];
  resolve(scores: Float32Array): void;
  reject(error: unknown): void;
}

/**
 * Joins the requests that arrive in one turn of the event loop, or while every lane is busy.
 * There is no timer, so a lone request starts at the end of its own turn.
 */
export class Batcher {
  private readonly queue: Job[] = [];
  private queuedRows = 0;
  private busyLanes = 0;
  private isScheduled = false;

  constructor(private readonly options: BatcherOptions) {}

  get maxRows(): number {
    return this.options.maxRows;
  }

  score(items: readonly unknown[]): Promise<Float32Array> {
    if (items.length > this.maxRows) return this.scoreInPieces(items);
    return new Promise((resolve, reject) => {
      this.queue.push({ items, resolve, reject });
      this.queuedRows += items.length;
      this.schedule();
    });
  }

  /** Only a piece a lane is queued at a time, so that small requests get in between. */
  private async scoreInPieces(items: readonly unknown[]): Promise<Float32Array> {
    const { maxRows, lanes } = this.options;
    const pieces: Float32Array[] = [];
    let next = 0;
    const work = async (): Promise<void> => {
      for (let piece = next++; piece * maxRows < items.length; piece = next++)
        pieces[piece] = await this.score(items.slice(piece * maxRows, (piece + 1) * maxRows));
    };
    // The model must stay loaded until the last piece is back, also after a failure.
    for (const outcome of await Promise.allSettled(Array.from({ length: lanes }, work)))
      if (outcome.status === 'rejected') throw outcome.reason;
    return concatArrays(pieces);
  }

  private schedule(): void {
    if (this.isScheduled || this.queue.length === 0 || this.busyLanes === this.options.lanes) return;
    this.isScheduled = true;
    setImmediate(this.dispatch);
  }

  private readonly dispatch = (): void => {
    this.isScheduled = false;
    for (let free = this.options.lanes - this.busyLanes; free > 0 && this.queue.length > 0; free--) {
      this.busyLanes++;
      const running = this.run(this.take(Math.min(this.maxRows, Math.ceil(this.queuedRows / free))));
      if (running) void running.then(this.freeLane);
      else this.freeLane();
    }
  };

  private readonly freeLane = (): void => {
    this.busyLanes--;
    this.schedule();
  };

  /** The oldest jobs that fit in `maxRows`, and at least one. */
  private take(maxRows: number): Job[] {
    let rows = this.queue[0].items.length;
    let count = 1;
    while (count < this.queue.length && rows + this.queue[count].items.length <= maxRows)
      rows += this.queue[count++].items.length;
    this.queuedRows -= rows;
    return this.queue.splice(0, count);
  }

  private run(jobs: readonly Job[]): MaybePromise<void> {
    const items: unknown[] = [];
    for (const job of jobs) items.push(...job.items);
    try {
      const scores = this.options.run(items);
      if (!(scores instanceof Promise)) return handOut(scores, jobs, items.length);
      return scores.then(
        (settled) => handOut(settled, jobs, items.length),
        (error: unknown) => this.isolate(error, jobs),
      );
    } catch (error) {
      return this.isolate(error, jobs);
    }
  }

  /** One caller's item must not fail the others in its batch. */
  private async isolate(error: unknown, jobs: readonly Job[]): Promise<void> {
    if (jobs.length === 1) jobs[0].reject(error);
    else for (const job of jobs) await this.run([job]);
  }
}

function handOut(scores: Float32Array, jobs: readonly Job[], rows: number): void {
  const width = scores.length / rows;
  let start = 0;
  for (const { items, resolve } of jobs) {
    const end = start + items.length * width;
    resolve(jobs.length === 1 ? scores : scores.subarray(start, end));
    start = end;
  }
}
