import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const packageRoot: string = fileURLToPath(new URL('../..', import.meta.url));

/** Threads and child processes run compiled code, also when their parent runs from `src`. */
export function builtFile(path: string): string {
  return join(packageRoot, 'dist', path);
}
