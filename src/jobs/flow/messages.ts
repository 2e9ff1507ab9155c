import type { Unit } from '../../core/engine/engine.js';
import type { PlainError } from '../../core/errors.js';

/** A pass or a scatter that is spread over the workers. */
export interface Spread {
  readonly job: string;
  /** The name of its `WorkFile`: a hash, so that a job that runs again finds the results that it had. */
  readonly work: string;
  readonly units: number;
  /** Cached rows that the job no longer needs. */
  readonly evicted: readonly string[];
}

/** In the job's files for as long as its results are wanted. */
export interface WorkFile {
  readonly task: string;
  readonly args: unknown;
  /** The name of the file that holds its `PlainFlow`. */
  readonly flow?: string;
  readonly units: readonly Unit[];
}

/** The data of a child job. */
export interface UnitReference extends Omit<Spread, 'units'> {
  readonly position: number;
}

/** What a child job returns. Its result is in the file `resultName(unit)`. */
export interface UnitOutcome {
  readonly error?: PlainError;
  /** These three are absent when there was nothing to do. The CPU time is that of the whole process. */
  readonly task?: string;
  readonly cpuSeconds?: number;
  readonly bytes?: number;
}

export function resultName({ work, position }: Pick<UnitReference, 'work' | 'position'>): string {
  return `${work}-${position}`;
}

/** The workers, as the process that runs a job sees them. */
export interface Cluster {
  workers(): Promise<number>;
  /** Calls `merge` in order, each time that the units before `end` have their results. */
  spread(spread: Spread, merge: (end: number) => Promise<void>, signal?: AbortSignal): Promise<void>;
}
