import { availableParallelism, totalmem } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { type Limits, readLimits } from '../core/limits.js';
import { type DeviceName, deviceNames } from '../devices/device.js';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;
const PRIORITIES = ['idle', 'low', 'normal'] as const;

/** All JSON, so that threads and child processes can be given it. docs/deployment.md describes each one. */
export interface Settings {
  readonly host: string;
  readonly port: number;
  /** An absolute path, as are all paths here. */
  readonly home: string;
  /** For temporary files. An entry that has not changed for a day is removed. */
  readonly scratch: string;
  /** Without it, the embedded Postgres runs. */
  readonly databaseUrl?: string;
  /** A folder, or `s3://bucket/prefix`. */
  readonly storage: string;
  /** How long a blob that nothing names is kept. */
  readonly blobGraceSeconds: number;
  /** The disk space for local copies of blobs in S3. */
  readonly blobCacheBytes: number;
  readonly apiKey?: string;
  readonly device: DeviceName | 'auto';
  /** The modules that export custom nodes. */
  readonly plugins: readonly string[];
  /** The threads that a job may use. */
  readonly threads: number;
  /** The memory that a job may use. */
  readonly memoryBytes: number;
  /** How readily training gives the processor to other programs. */
  readonly trainingPriority: (typeof PRIORITIES)[number];
  /** How long the work of a silent worker stays its own. */
  readonly leaseSeconds: number;
  /** The operations from which a pass over the data is spread over the workers. */
  readonly spreadCost: number;
  /** Whether a new database starts with the sample models. */
  readonly samples: boolean;
  readonly logLevel: (typeof LOG_LEVELS)[number];
  readonly limits: Limits;
}

/** An empty variable counts as unset. */
export function readSettings(env: NodeJS.ProcessEnv = process.env): Settings {
  const home = resolve(env.LINTEL_HOME || '.lintel');
  return {
    host: env.HOST || '127.0.0.1',
    port: wholeNumber(env, 'PORT', 0, 65_535) ?? 8080,
    home,
    scratch: join(home, 'scratch'),
    databaseUrl: env.DATABASE_URL ? databaseUrl(env.DATABASE_URL) : undefined,
    storage: storage(env.LINTEL_STORAGE || join(home, 'blobs')),
    blobGraceSeconds: wholeNumber(env, 'LINTEL_BLOB_GRACE_SECONDS', 1) ?? 3600,
    blobCacheBytes: wholeNumber(env, 'LINTEL_BLOB_CACHE_BYTES', 1) ?? 20 * 2 ** 30,
    apiKey: env.LINTEL_API_KEY || undefined,
    device: oneOf(env, 'LINTEL_DEVICE', ['auto', ...deviceNames]) ?? 'auto',
    plugins: (env.LINTEL_PLUGINS ?? '')
      .split(delimiter)
      .filter(Boolean)
      .map((path) => resolve(path)),
    threads: wholeNumber(env, 'LINTEL_THREADS', 1, 1024) ?? availableParallelism(),
    memoryBytes:
      wholeNumber(env, 'LINTEL_MEMORY_BYTES', 2 ** 27) ??
      Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY),
    trainingPriority: oneOf(env, 'LINTEL_TRAINING_PRIORITY', PRIORITIES) ?? 'low',
    leaseSeconds: wholeNumber(env, 'LINTEL_LEASE_SECONDS', 1, 3600) ?? 10,
    spreadCost: wholeNumber(env, 'LINTEL_SPREAD_COST', 0) ?? 2e10,
    samples: oneOf(env, 'LINTEL_SAMPLES', ['true', 'false']) !== 'false',
    logLevel: oneOf(env, 'LINTEL_LOG_LEVEL', LOG_LEVELS) ?? 'info',
    limits: readLimits(env),
  };
}

function wholeNumber(env: NodeJS.ProcessEnv, name: string, least: number, most?: number): number | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  const value = Number(text);
  if (Number.isSafeInteger(value) && value >= least && value <= (most ?? value)) return value;
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new Error(`${name} must be a whole number ${range}, not "${text}".`);
}

function oneOf<T extends string>(env: NodeJS.ProcessEnv, name: string, choices: readonly T[]): T | undefined {
  const text = env[name];
  if (!text) return undefined;
  if (choices.includes(text as T)) return text as T;
  throw new Error(`${name} must be one of ${choices.join(', ')}, not "${text}".`);
}

function databaseUrl(text: string): string {
  if (/^postgres(ql)?:\/\//.test(text)) return text;
  // The value is not quoted, as it may hold a password.
  throw new Error('DATABASE_URL must start with postgres://. Unset it to use the embedded Postgres.');
}

function storage(text: string): string {
  if (/^s3:\/\/[^/]+/.test(text)) return text;
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(text)) return resolve(text);
  throw new Error(`LINTEL_STORAGE must be a folder or s3://bucket/prefix, not "${text}".`);
}
