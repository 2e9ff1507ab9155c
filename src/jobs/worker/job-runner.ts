import { setTimeout as sleep } from 'node:timers/promises';
import { LintelError, messageOf } from '../../core/errors.js';
import { isFinished, type Store, StoreError } from '../../store/index.js';
import { isPassing } from '../failures.js';
import type { Flows } from '../flow/flows.js';
import type { ComputeProcess } from '../processes/compute-process.js';
import type { ProcessPool } from '../processes/process-pool.js';
import type { Job, Logger } from '../types.js';
import { throttled } from './progress-writer.js';
import { runEvaluation } from './run-evaluation.js';
import { type Run, runTraining } from './run-training.js';

/** After a lost process or a fault of the storage. */
const TRIES = 3;
const RETRY_MS = 1000;
/** A job that has not stopped by itself by then loses its process. */
const STOP_MS = 2000;

/** Takes jobs from their rows to their results. */
export class JobRunner {
  private readonly running = new Map<string, AbortController>();

  constructor(
    private readonly store: Store,
    private readonly processes: ProcessPool,
    private readonly flows: Flows,
    private readonly logger: Logger,
  ) {}

  /** When it is stopped, or rejects as the database is away, the job stays unfinished and will run again. */
  async run(id: string): Promise<void> {
    const stop = new AbortController();
    this.stop(id);
    this.running.set(id, stop);
    try {
      for (let tries = 1; !stop.signal.aborted; tries++) {
        if (await this.tryOnce(id, stop.signal, tries === TRIES)) return;
        await sleep(RETRY_MS, undefined, { signal: stop.signal }).catch(() => undefined);
      }
    } finally {
      if (this.running.get(id) === stop) this.running.delete(id);
    }
  }

  ids(): string[] {
    return [...this.running.keys()];
  }

  stop(id: string): void {
    this.running.get(id)?.abort();
  }

  async stopIfCancelled(id: string): Promise<void> {
    if (this.running.has(id) && (await this.store.jobs.get(id)).state === 'cancelled') this.stop(id);
  }

  /** False when it is worth another try. */
  private async tryOnce(id: string, signal: AbortSignal, isLast: boolean): Promise<boolean> {
    const job = (await this.store.jobs.start(id)) as Job;
    if (isFinished(job)) return true;
    const fields = { job: id, kind: job.kind, model: job.model, attempt: job.attempts };
    this.logger.info(fields, 'The job has started.');
    try {
      await this.processes.use(id, (process) => this.runIn(process, job, signal));
      this.logger.info(fields, 'The job has succeeded.');
    } catch (error) {
      if (signal.aborted) return true;
      const isKnown = error instanceof LintelError || error instanceof StoreError;
      this.logger[isKnown ? 'warn' : 'error']({ ...fields, err: error }, 'A run of the job has failed.');
      if (isPassing(error) && !isLast) return false;
      await this.store.jobs.fail(id, { message: messageOf(error), code: isKnown ? error.code : undefined });
    }
    return true;
  }

  private async runIn(process: ComputeProcess, job: Job, signal: AbortSignal): Promise<void> {
    const { store } = this;
    let timer: NodeJS.Timeout | undefined;
    const killSoon = (): void => {
      timer = setTimeout(() => process.kill(), STOP_MS);
    };
    let reached = 0;
    const write = throttled((progress) =>
      signal.aborted ? Promise.resolve() : store.jobs.setProgress(job.id, progress),
    );
    signal.addEventListener('abort', killSoon);
    try {
      await this.flows.withCluster(job, (cluster) => {
        const run: Run = (name, input) =>
          process.run(name, input, {
            signal,
            cluster,
            onProgress({ stage, fraction }): void {
              reached = Math.max(reached, fraction);
              write({ stage, fraction: reached });
            },
          });
        return job.kind === 'training' ? runTraining(store, job, run) : runEvaluation(store, job, run);
      });
    } finally {
      signal.removeEventListener('abort', killSoon);
      clearTimeout(timer);
    }
  }
}
