import { randomUUID } from 'node:crypto';
import type { Job } from 'bullmq';
import { fromPlainError, LintelError, throwIfCancelled } from '../../core/errors.js';
import { explainDatabaseError } from '../../store/database/database-errors.js';
import { FlowProducer, type Queues, type QueueWorker, UNIT_QUEUE } from '../queues.js';
import { flowOf, type Merge } from './flow-jobs.js';
import type { Cluster, Spread, UnitOutcome } from './messages.js';

/** One run of a job. Each has its own merge queue, so that one which has lost its lease takes nothing from the next. */
interface Run {
  readonly id: string;
  readonly attempts: number;
}

function mergeQueue({ id, attempts }: Run): string {
  return `merges-${id}-${attempts}`;
}

function rethrowOutage(error: unknown): never {
  throw explainDatabaseError(error);
}

/** Turns the spread work of this worker's jobs into BullMQ flows. */
export class Flows {
  private readonly producer: InstanceType<typeof FlowProducer>;
  private readonly handlers = new Map<string, (end: number, failure?: Error) => Promise<void>>();

  constructor(private readonly queues: Queues) {
    this.producer = new FlowProducer({ connection: queues.pool }).on('error', () => undefined);
  }

  ready(): Promise<unknown> {
    return this.producer.waitUntilReady();
  }

  /** Merges run on the job's own worker, where the total stays in memory. It listens for them once there are any. */
  async withCluster<T>(run: Run, use: (cluster: Cluster) => Promise<T>): Promise<T> {
    const queue = mergeQueue(run);
    let merger: QueueWorker | undefined;
    try {
      return await use({
        workers: (): Promise<number> => this.queues.get(UNIT_QUEUE).getWorkersCount(),
        spread: async (...args): Promise<void> => {
          merger ??= this.queues.work(queue, (job: Job<Merge>) => this.merge(job), { isTemporary: true });
          await merger.waitUntilReady().catch(rethrowOutage);
          await this.spread(queue, ...args);
        },
      });
    } finally {
      await merger?.close(true);
    }
  }

  /** Removes what is left of an ended job's flows. */
  async discard({ id, attempts }: Run): Promise<void> {
    for (let attempt = 1; attempt <= attempts; attempt++)
      await this.queues.obliterate(mergeQueue({ id, attempts: attempt }));
  }

  close(): Promise<void> {
    return this.producer.close();
  }

  private spread(
    queue: string,
    spread: Spread,
    merge: (end: number) => Promise<void>,
    signal?: AbortSignal,
  ): Promise<void> {
    throwIfCancelled(signal);
    const flow = randomUUID();
    return new Promise<void>((resolve, reject) => {
      signal?.addEventListener('abort', () =>
        reject(new LintelError('cancelled', 'The work was cancelled.')),
      );
      this.handlers.set(flow, async (end, failure) => {
        if (failure) return reject(failure);
        await merge(end).then(() => end === spread.units && resolve(), reject);
      });
      this.producer
        .add(flowOf(spread, flow, queue))
        .catch(rethrowOutage)
        .catch(reject);
    }).finally(() => this.handlers.delete(flow));
  }

  private async merge(job: Job<Merge>): Promise<void> {
    const handle = this.handlers.get(job.data.flow);
    if (!handle) return;
    const { processed = {}, ignored = {} } = await job.getDependencies();
    const error = Object.values<UnitOutcome | null>(processed).find((outcome) => outcome?.error)?.error;
    const [reason] = Object.values(ignored);
    const lost = reason === undefined ? undefined : new Error(`A task failed on every try: ${reason}`);
    await handle(job.data.end, error ? fromPlainError(error) : lost);
  }
}
