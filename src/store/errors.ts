export type StoreErrorCode = 'not-found' | 'conflict' | 'unavailable' | 'storage-full';

/** A refusal that comes from what is stored, or from the storage itself. The message names the remedy. */
export class StoreError extends Error {
  override readonly name: string = 'StoreError';
  readonly code: StoreErrorCode;

  constructor(code: StoreErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function codeOf(error: unknown): unknown {
  return Object(error).code;
}

export function diskFull(place: string, cause?: unknown): StoreError {
  return new StoreError(
    'storage-full',
    `The disk that holds ${place} is full. Free some space, and try again.`,
    {
      cause,
    },
  );
}

/** For `catch`: a missing file gives undefined. */
export function ifMissing(error: unknown): undefined {
  if (codeOf(error) === 'ENOENT') return undefined;
  throw error;
}
