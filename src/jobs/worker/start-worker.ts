import { type Job as QueueJob, WaitingError } from 'bullmq';
import { messageOf } from '../../core/errors.js';
import type { Store } from '../../store/index.js';
import { Flows } from '../flow/flows.js';
import type { UnitReference } from '../flow/messages.js';
import { ProcessPool } from '../processes/process-pool.js';
import { Queues, UNIT_QUEUE } from '../queues.js';
import type { Logger } from '../types.js';
import { JobRunner } from './job-runner.js';
import { runUnit } from './run-unit.js';
import { clearEndedJobs, queueLostJobs } from './upkeep.js';

export interface WorkerOptions {
  readonly store: Store;
  readonly logger: Logger;
}

export interface RunningWorker {
  /** Resolves once the first process has its threads and devices. Jobs are taken before that, too. */
  readonly warm: Promise<void>;
  /** Gives the work under way back to the queue, for the next worker. */
  close(): Promise<void>;
}

/** With the database away, closing in order would wait for ever. */
const CLOSE_MS = 5000;

/** Takes jobs, and the units of any worker's spread work, and runs them in child processes. */
export async function startWorker({ store, logger }: WorkerOptions): Promise<RunningWorker> {
  const { settings } = store;
  const warn = (error: unknown): void =>
    void (isClosing || logger.warn({}, `The worker reports: ${messageOf(error)}`));
  let isClosing = false;
  const queues = await Queues.open(settings, logger);
  const processes = new ProcessPool({ settings, logger, priority: settings.trainingPriority });
  const warm = processes.warm().catch(warn);
  const flows = new Flows(queues);
  const runner = new JobRunner(store, processes, flows, logger);

  /** Closing ends the child processes, which is no fault of the work. */
  async function givingBack<T>(job: QueueJob, work: Promise<T>, before?: () => Promise<unknown>): Promise<T> {
    await work.catch(() => undefined);
    if (!isClosing) return work;
    await before?.();
    await job.moveToWait(job.token);
    throw new WaitingError();
  }

  async function runJob(job: QueueJob): Promise<void> {
    const id = job.id as string;
    await givingBack(job, isClosing ? Promise.resolve() : runner.run(id), () => store.jobs.requeue(id));
    clearEndedJobs(store, flows).catch(warn);
  }

  const jobWorkers = [queues.work('small', runJob, { concurrency: 2 }), queues.work('large', runJob)];
  const workers = [
    ...jobWorkers,
    queues.work(
      UNIT_QUEUE,
      (job: QueueJob<UnitReference>) => givingBack(job, runUnit(job.data, processes, logger)),
      {
        concurrency: settings.threads,
      },
    ),
  ];
  for (const worker of jobWorkers) worker.on('lockRenewalFailed', (ids) => ids.map((id) => runner.stop(id)));
  const unsubscribe = store.events.subscribe((event) => {
    const ids = event.type === 'resync' ? runner.ids() : event.type === 'job' ? [event.id] : [];
    return Promise.all(ids.map((id) => runner.stopIfCancelled(id)));
  });
  const upkeep = (): Promise<unknown> =>
    Promise.all([queueLostJobs(store, queues), clearEndedJobs(store, flows)]).catch(warn);
  const timer = setInterval(upkeep, 1000 * settings.leaseSeconds);
  try {
    await Promise.all([flows.ready(), upkeep(), ...workers.map((worker) => worker.waitUntilReady())]);
  } catch (error) {
    await close().catch(warn);
    throw error;
  }

  async function close(): Promise<void> {
    isClosing = true;
    clearInterval(timer);
    unsubscribe();
    const closed = Promise.all(workers.map((worker) => worker.close()));
    for (const id of runner.ids()) runner.stop(id);
    await processes.close();
    const done = closed.then(() => flows.close()).then(() => queues.close());
    await Promise.race([done, new Promise((resolve) => setTimeout(resolve, CLOSE_MS).unref())]);
  }

  let closing: Promise<void> | undefined;
  return {
    warm,
    close(): Promise<void> {
      closing ??= close();
      return closing;
    },
  };
}
