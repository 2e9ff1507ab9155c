// On Linux x64 the install script of onnxruntime-node downloads CUDA files. Where that fails, npm drops the whole package,
// whose CPU runtime needs none of them. This runs first, and keeps that runtime in spare/, as hard links where it can.
import { copyFileSync, linkSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const OTHER_PLATFORM = /^bin\/[^/]+\/(?!linux\/x64\/)/;

const root = fileURLToPath(new URL('..', import.meta.url));
const spare = join(root, 'spare');

/** Gives the folder of the package `name`, as the one in `dependent` finds it. */
function keep(name, dependent) {
  let folder = createRequire(join(dependent, 'package.json')).resolve(name);
  while (basename(folder) !== name && folder !== dirname(folder)) folder = dirname(folder);
  if (basename(folder) !== name) throw new Error(`${name} is not in a folder of its name`);
  for (const file of readdirSync(folder, { recursive: true })) {
    const [from, to] = [join(folder, file), join(spare, 'node_modules', name, file)];
    if (OTHER_PLATFORM.test(file) || !statSync(from).isFile()) continue;
    mkdirSync(dirname(to), { recursive: true });
    try {
      linkSync(from, to);
    } catch {
      copyFileSync(from, to);
    }
  }
  return folder;
}

// A clone never runs that script: see `allowScripts`.
const isDependency = basename(dirname(root)) === 'node_modules';
if (isDependency && process.platform === 'linux' && process.arch === 'x64') {
  try {
    rmSync(spare, { recursive: true, force: true });
    keep('onnxruntime-common', keep('onnxruntime-node', root));
  } catch (error) {
    // Lintel runs without it.
    console.error(`No spare ONNX Runtime was kept: ${error.message}`);
  }
}
