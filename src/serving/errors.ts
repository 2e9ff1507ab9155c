export type ServingErrorCode = 'overloaded' | 'unavailable';

/** A request that cannot be answered now. The message names the cause and the remedy. */
export class ServingError extends Error {
  override readonly name: string = 'ServingError';

  constructor(
    readonly code: ServingErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
