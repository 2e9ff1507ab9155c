import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeReference } from '../../scripts/node-reference.js';

const docs = readdirSync('docs').filter((file) => file.endsWith('.md'));

test('the node reference is up to date (npm run docs)', async () => {
  expect(readFileSync('docs/nodes.md', 'utf8')).toBe(await nodeReference());
});

test('links between pages lead to files', () => {
  const broken = ['README.md', ...docs.map((file) => join('docs', file))].flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\(([^):#]+)(?:#[^)]*)?\)/g)]
      .filter(([, target]) => !existsSync(join(dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  const readme = readFileSync('README.md', 'utf8');
  expect(docs.filter((file) => !readme.includes(`docs/${file}`))).toEqual([]);
});
