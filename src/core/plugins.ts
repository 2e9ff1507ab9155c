import { createRequire, register } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LintelError, messageOf } from './errors.js';
import { builtFile } from './package-root.js';

/** The exports of the module at a path or a `file:` URL. */
export async function importPlugin(path: string): Promise<object> {
  const url = path.startsWith('file:') ? path : pathToFileURL(resolve(path)).href;
  try {
    if (!findsLintel(url)) lendLintel();
    return await import(url);
  } catch (cause) {
    const message = `The plugin ${path} could not be loaded: ${messageOf(cause)}`;
    throw new LintelError('invalid-pipeline', message, { cause });
  }
}

function findsLintel(url: string): boolean {
  try {
    return Boolean(createRequire(url).resolve('lintel'));
  } catch {
    return false;
  }
}

let isLent = false;

/** Lets a plugin outside any project that installs Lintel import it all the same. */
function lendLintel(): void {
  if (isLent) return;
  isLent = true;
  register(pathToFileURL(builtFile('core/resolve-lintel.js')));
}
