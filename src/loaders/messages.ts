import { LintelError, messageOf } from '../core/errors.js';

export function invalid(message: string): LintelError {
  return new LintelError('invalid-data', message);
}

export function unsupported(message: string): LintelError {
  return new LintelError('unsupported-format', message);
}

/** A parser's complaint as a fault of the file. Faults of the machine, such as a failing disk, stay as they are. */
export function damaged(name: string, kind: string, error: unknown): unknown {
  if (error instanceof LintelError || (error instanceof Error && 'syscall' in error)) return error;
  return invalid(
    `${name} is damaged or cut short: it cannot be read as ${kind} (${shorten(messageOf(error), 200)}). Make or copy it again.`,
  );
}

export function shorten(text: string, length = 60): string {
  return (text.length > length ? `${text.slice(0, length)}…` : text).replace(/\p{Cc}|\p{Cs}/gu, ' ');
}

export function quote(text: string): string {
  return `"${shorten(text)}"`;
}

export function listNames(names: readonly string[], most = 30): string {
  const rest = names.length - most;
  return `${names.slice(0, most).map(quote).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function lineOf(file: { readonly name: string }, line: number): string {
  return `${file.name}, line ${line}`;
}
