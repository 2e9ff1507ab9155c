import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const layers = [
  ['cli', 'console'],
  ['client'],
  ['http'],
  ['serving', 'jobs'],
  ['store'],
  ['recipes'],
  ['loaders', 'evaluation', 'format'],
  ['nodes'],
  ['core'],
  ['devices', 'wasm'],
];
const depthOf = (file) => layers.findIndex((layer) => layer.includes(relative('src', file).split(sep)[0]));
const files = readdirSync('src', { recursive: true })
  .filter((file) => /\.tsx?$/.test(file) && !file.includes('generated'))
  .map((file) => join('src', file));

function importsOf(file) {
  const names = [...readFileSync(file, 'utf8').matchAll(/(?:from|import\()\s*'([^']+)'/g)].map(
    (match) => match[1],
  );
  return names.map((name) =>
    name.startsWith('.') ? join(dirname(file), name.replace(/\.js$/, '.ts')) : name,
  );
}

test('every folder is a layer, and imports point down only', () => {
  expect(files.filter((file) => depthOf(file) < 0)).toEqual([join('src', 'index.ts')]);
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => target.startsWith(`src${sep}`) && depthOf(target) < depthOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(upward).toEqual([]);
});

test('the library entry loads no Fastify, Prisma, Postgres or queue', () => {
  const reached = new Set([join('src', 'index.ts')]);
  for (const file of reached)
    if (file.startsWith(`src${sep}`)) for (const target of importsOf(file)) reached.add(target);
  expect(reached).toContain('zod');
  expect([...reached].filter((name) => /fastify|prisma|postgres|^pg$|bullmq/.test(name))).toEqual([]);
});
