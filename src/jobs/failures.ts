import { LintelError, messageOf } from '../core/errors.js';
import { codeOf, diskFull, StoreError } from '../store/errors.js';

/** A child process ended without saying why. Its work may succeed in another. */
export class ProcessLost extends StoreError {
  constructor(reason: string) {
    super(
      'unavailable',
      `The process that did the work was ended (${reason}), most likely as the machine ran out of memory. Try again, with a sample or fewer features.`,
    );
  }
}

export function outOfMemory(): LintelError {
  return new LintelError(
    'limit-exceeded',
    'The work ran out of memory. Use a sample or fewer features, or give it more with LINTEL_MEMORY_BYTES.',
  );
}

const FAILED_ALLOCATION =
  /allocation failed|failed to allocate|bad_alloc|Invalid typed array length: \d{10}/i;

/** An error from a child process, as its own class again, and with a remedy if memory or disk ran out. */
export function explained(error: unknown): unknown {
  if (error instanceof LintelError || error instanceof StoreError) return error;
  const code = codeOf(error);
  if (Object(error).name === 'StoreError')
    return new StoreError(code as StoreError['code'], messageOf(error));
  if (code === 'ENOSPC' || code === 'EDQUOT') return diskFull("Lintel's files", error);
  return code === 'ENOMEM' || FAILED_ALLOCATION.test(messageOf(error)) ? outOfMemory() : error;
}

/** Whether the same work may succeed in a moment. */
export function isPassing(error: unknown): boolean {
  return codeOf(error) === 'unavailable';
}
