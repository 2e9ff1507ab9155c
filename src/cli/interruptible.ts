import { CommandError, EXIT } from './exit.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** One Ctrl-C arrives twice under npm: from the terminal, and passed on. */
export const ECHO_MS = 1000;

/** Ctrl-C fires the signal, so that `work` can undo what it began. A second one ends the process at once. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stopListening = (): void => {
    for (const name of SIGNALS) process.off(name, interrupt);
  };
  const interrupt = (): void => {
    controller.abort();
    setTimeout(stopListening, ECHO_MS).unref();
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } catch (cause) {
    const isExplained = cause instanceof CommandError && cause.exitCode === EXIT.interrupted;
    if (!controller.signal.aborted || isExplained) throw cause;
    throw new CommandError(EXIT.interrupted, 'Cancelled.', { cause });
  } finally {
    stopListening();
  }
}
