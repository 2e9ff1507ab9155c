// Compiles each folder of src/wasm/assembly to dist/wasm/<folder>.wasm. The compiler also checks their types.
import { readdirSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import { inRoot } from './steps.js';

const SOURCES = 'src/wasm/assembly';
const OPTIONS = [
  '-O3 --enable simd --importMemory',
  // Memory is not freed piece by piece, but dropped or reused whole.
  '--runtime stub',
  // The code sizes every array before it writes.
  '--uncheckedBehavior always --noAssert',
  // Keeps the names of functions, for profilers.
  '--debug',
].flatMap((line) => line.split(' '));

const modules = readdirSync(inRoot(SOURCES), { withFileTypes: true }).filter((entry) => entry.isDirectory());
for (const { name } of modules) {
  const files = [`${SOURCES}/${name}/index.ts`, '--outFile', `dist/wasm/${name}.wasm`];
  const { error } = await asc.main([...files, '--baseDir', inRoot('.'), ...OPTIONS], {
    stderr: process.stderr,
  });
  if (error) process.exit(1);
}
