import { LintelError } from './errors.js';

/** Bounds on what a caller may send. Each is checked before the memory that it protects is allocated. */
export interface Limits {
  readonly uploadBytes: number;
  readonly uploadParts: number;
  readonly unpackedBytes: number;
  readonly archiveEntries: number;
  readonly imagePixels: number;
  readonly lineBytes: number;
  readonly featureIndex: number;
  readonly tableColumns: number;
  readonly workbookBytes: number;
  readonly classes: number;
  readonly jsonDepth: number;
  readonly graphNodes: number;
  readonly gridSize: number;
  readonly predictBytes: number;
  readonly predictInstances: number;
  readonly predictQueue: number;
  readonly modelCacheBytes: number;
  readonly requestsPerSecond: number;
}

export const defaultLimits: Limits = {
  uploadBytes: 32 * 2 ** 30,
  uploadParts: 1000,
  unpackedBytes: 128 * 2 ** 30,
  archiveEntries: 5_000_000,
  imagePixels: 250_000_000,
  lineBytes: 64 * 2 ** 20,
  featureIndex: 2 ** 25,
  tableColumns: 200_000,
  workbookBytes: 256 * 2 ** 20,
  classes: 5000,
  jsonDepth: 64,
  graphNodes: 2000,
  gridSize: 256,
  predictBytes: 64 * 2 ** 20,
  predictInstances: 10_000,
  predictQueue: 1024,
  modelCacheBytes: 2 * 2 ** 30,
  requestsPerSecond: 100_000,
};

/** The variable that sets a limit: `LINTEL_MAX_UPLOAD_BYTES` for `uploadBytes`. */
export function limitVariable(name: keyof Limits): string {
  return `LINTEL_MAX_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}

export function readLimits(environment: NodeJS.ProcessEnv): Limits {
  const limits = { ...defaultLimits };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const text = environment[limitVariable(name)];
    if (!text) continue;
    limits[name] = Number(text);
    if (!Number.isSafeInteger(limits[name]) || limits[name] < 1) {
      throw new Error(`${limitVariable(name)} must be a whole number above 0, not "${text}".`);
    }
  }
  return limits;
}

/** `problem` is a sentence without its full stop, such as "The archive has too many entries". */
export function limitExceeded(limits: Limits, name: keyof Limits, problem: string): LintelError {
  return new LintelError(
    'limit-exceeded',
    `${problem}: the limit is ${limits[name]}. ${limitVariable(name)} raises it.`,
  );
}
