import type { Progress } from '../../core/fit/progress.js';
import type { Settings } from '../../store/index.js';
import type { Spread } from '../flow/messages.js';
import type { OperationName } from '../operations/operation.js';

/** What a parent asks of its child process. */
export interface ChildCalls {
  open(settings: Settings): Promise<void>;
  warm(): Promise<void>;
  run(call: number, name: OperationName, input: unknown): Promise<unknown>;
  abort(call: number): Promise<void>;
  merge(spread: number, end: number): Promise<void>;
  /** Forgets all that is cached. */
  reset(): Promise<void>;
  /** How much more memory it holds than when it was ready. */
  grownBytes(): Promise<number>;
}

/** What a child asks of its parent, which holds the queue's leases as its event loop is never busy. */
export interface ParentCalls {
  progress(call: number, progress: Progress): Promise<void>;
  workers(call: number): Promise<number>;
  spread(call: number, id: number, spread: Spread): Promise<void>;
  abortSpread(id: number): Promise<void>;
}
