export type ErrorCode =
  | 'invalid-data'
  | 'invalid-pipeline'
  | 'invalid-model'
  | 'unsupported-format'
  | 'limit-exceeded'
  | 'cancelled';

/** A fault that the caller can mend. The message names the cause, the place and the remedy. */
export class LintelError extends Error {
  override readonly name: string = 'LintelError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** An error in a form that crosses threads and processes. */
export interface PlainError {
  readonly message: string;
  readonly code?: ErrorCode;
  readonly stack?: string;
  /** Of any other error that has a code, such as one of the file system. */
  readonly foreign?: { readonly name: string; readonly code: string };
}

export function toPlainError(error: unknown): PlainError {
  if (error instanceof LintelError) return { message: error.message, code: error.code, stack: error.stack };
  if (!(error instanceof Error)) return { message: String(error) };
  const { message, stack, name, code } = error as Error & { readonly code?: unknown };
  return { message, stack, ...(typeof code === 'string' && { foreign: { name, code } }) };
}

export function fromPlainError({ message, code, stack, foreign }: PlainError): Error {
  const error = code ? new LintelError(code, message) : Object.assign(new Error(message), foreign);
  if (stack) error.stack = stack;
  return error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted)
    throw new LintelError('cancelled', 'The work was cancelled.', { cause: signal.reason });
}
