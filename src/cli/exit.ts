/** Scripts rely on these numbers; docs/cli.md lists them. */
export const EXIT = { failed: 1, usage: 2, noServer: 3, interrupted: 130 } as const;

/** A failure with an exit code of its own. */
export class CommandError extends Error {
  override readonly name: string = 'CommandError';

  constructor(
    readonly exitCode: number,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function usageError(message: string): CommandError {
  return new CommandError(EXIT.usage, message);
}
