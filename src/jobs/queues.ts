import {
  createPostgresBackend,
  DEFAULT_SCHEMA,
  type JobsOptions,
  type Processor,
  runMigrations,
  withBackend,
} from 'bullmq';
import pg from 'pg';
import { messageOf } from '../core/errors.js';
import type { Store } from '../store/index.js';
import type { Logger } from './types.js';

export const { Queue, Worker, FlowProducer } = withBackend(createPostgresBackend);
export type QueueWorker = InstanceType<typeof Worker<never>>;

/** Small jobs have a queue of their own, so that they never wait for a large one. */
export const JOB_QUEUES = ['small', 'large'] as const;
export type JobQueue = (typeof JOB_QUEUES)[number];

/** The units of spread work. No job waits here for another, so a parent cannot hold up its children. */
export const UNIT_QUEUE = 'units';

/** A job's row is its record. The queue forgets what has ended. */
export const FLEETING: JobsOptions = { removeOnComplete: true, removeOnFail: true };

/** Three of these are held by a worker's queues, to listen on. */
const MOST_CONNECTIONS = 6;
const IDLE_CONNECTION_MS = 600_000;
const KEPT_EVENTS = 100;
/** A job that ends its worker this often is not tried again. */
const MOST_STALLS = 50;

type QueueName = JobQueue | typeof UNIT_QUEUE;
type QueueSettings = Pick<Store['settings'], 'databaseUrl' | 'leaseSeconds'>;

/** A process's BullMQ queues and workers, on one pool of connections. */
export class Queues {
  private readonly queues = new Map<string, InstanceType<typeof Queue>>();

  private constructor(
    readonly pool: pg.Pool,
    private readonly settings: QueueSettings,
    private readonly logger: Logger,
  ) {}

  static async open(settings: QueueSettings, logger: Logger): Promise<Queues> {
    const pool = new pg.Pool({
      connectionString: settings.databaseUrl,
      options: `-c search_path=${DEFAULT_SCHEMA}`,
      max: MOST_CONNECTIONS,
      idleTimeoutMillis: IDLE_CONNECTION_MS,
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
    });
    // A lost connection fails its own query, and the pool makes another.
    pool.setMaxListeners(0).on('error', () => undefined);
    pool.on('connect', (client) => client.on('error', () => undefined));
    const queues = new Queues(pool, settings, logger);
    try {
      const client = await pool.connect();
      await runMigrations(client).finally(() => client.release());
      // Not on first use: a queue whose first connection fails never tries again.
      const names: QueueName[] = [...JOB_QUEUES, UNIT_QUEUE];
      await Promise.all(names.map((name) => queues.get(name).waitUntilReady()));
      return queues;
    } catch (error) {
      await queues.close();
      throw error;
    }
  }

  get(name: QueueName): InstanceType<typeof Queue> {
    const queue =
      this.queues.get(name) ??
      new Queue(name, { connection: this.pool, streams: { events: { maxLen: KEPT_EVENTS } } }).on(
        'error',
        () => undefined,
      );
    this.queues.set(name, queue);
    return queue;
  }

  /** Does nothing when the job is in that queue already. */
  async enqueue(name: JobQueue, jobId: string): Promise<void> {
    await this.get(name).add('job', {}, { ...FLEETING, jobId });
  }

  /** The jobs that wait or run. */
  async enqueued(): Promise<Set<string>> {
    const ids = await Promise.all(
      JOB_QUEUES.map((name) => this.get(name).getRanges(['waiting', 'active'], 0, -1)),
    );
    return new Set(ids.flat());
  }

  /** A temporary worker has connections of its own, as one that has listened is not fit for the pool. */
  work<Data, Result>(
    name: string,
    processor: Processor<Data, Result>,
    { concurrency = 1, isTemporary = false } = {},
  ): QueueWorker {
    const { databaseUrl, leaseSeconds } = this.settings;
    const worker = new Worker(name, processor, {
      connection: isTemporary ? { connectionString: databaseUrl, max: 1 } : this.pool,
      concurrency,
      lockDuration: 1000 * leaseSeconds,
      stalledInterval: 250 * leaseSeconds,
      maxStalledCount: MOST_STALLS,
      runRetryDelay: 1000,
      autorun: false,
    });
    worker.on('error', (error) =>
      this.logger.warn({ queue: name }, `The queue reports: ${messageOf(error)}`),
    );
    // A worker whose first connection has failed would retry without a pause, and block the event loop for good.
    worker
      .waitUntilReady()
      .then(() => worker.run())
      .catch((error) => worker.emit('error', error));
    return worker as unknown as QueueWorker;
  }

  async obliterate(name: string): Promise<void> {
    const queue = new Queue(name, { connection: { connectionString: this.settings.databaseUrl, max: 1 } });
    await queue
      .on('error', () => undefined)
      .obliterate({ force: true })
      .finally(() => queue.close());
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.queues.values()].map((queue) => queue.close()));
    await this.pool.end();
  }
}
