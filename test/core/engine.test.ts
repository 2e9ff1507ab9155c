import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { builtFile } from '../../src/core/package-root.js';
import {
  Dataset,
  encodePipeline,
  loadCatalog,
  NormalizeRows,
  pipelineFromJSON,
  StandardScaler,
  ThreadEngine,
} from '../../src/index.js';
import { examplesOf } from '../support/examples.js';

const folder = mkdtempSync(join(tmpdir(), 'lintel-engine-'));
const plugin = join(folder, 'nodes.mjs');
writeFileSync(
  plugin,
  `import { threadId } from 'node:worker_threads';
  import { defineTransformer, sameShape } from '${pathToFileURL(builtFile('index.js'))}';
  const node = (kind, item) => defineTransformer({ kind, input: 'vector', output: 'vector', shape: sameShape, item });
  export const ThreadId = node('ThreadId', (row) => row.map(() => threadId));
  export const Throws = node('Throws', () => { throw new Error('bad row'); });
  export const Exits = node('Exits', () => process.exit(1));`,
);
const engine = new ThreadEngine({ threads: 2, plugins: [plugin] });
const { data } = examplesOf('vector', 9000);
const run = async (node, options) => {
  const fitted = await pipelineFromJSON([node], { catalog: await engine.catalog() }).fit();
  return fitted.apply(data).collect({ engine, ...options });
};
afterAll(async () => {
  await engine.close();
  rmSync(folder, { recursive: true });
});

test("a plugin's nodes run on every thread", async () => {
  const ids = new Set((await run('ThreadId')).map((row) => row[0]));
  expect(ids.size).toBe(2);
  expect(ids).not.toContain(0);
});

test('the model does not depend on the number of threads', async () => {
  const pipeline = NormalizeRows().andThen(StandardScaler());
  const files = await Promise.all(
    [1, 3].map(async (threads) => Buffer.from(encodePipeline(await pipeline.fit({ data, threads })))),
  );
  expect(files[0].equals(files[1])).toBe(true);
});

test('rows come back in order, also from a selection of a selection', async () => {
  const numbers = Dataset.from(Array.from({ length: 5000 }, (_, row) => [row]));
  const picked = numbers.select([3, 1023, 1024, 4000, 4999]).select([0, 2, 4]);
  const rows = await (await pipelineFromJSON([{ node: 'Adder', params: { offset: [1] } }]).fit())
    .apply(picked)
    .collect({ engine });
  expect(rows.map((row) => row[0])).toEqual([4, 1025, 5000]);
  expect(() => numbers.select([2, 1])).toThrow(/must ascend/);
});

test('an error or a dead thread fails the work, and the engine goes on', async () => {
  await expect(run('Throws')).rejects.toThrow('bad row');
  await expect(run('Exits')).rejects.toThrow(/thread has stopped/);
  expect(await run('ThreadId')).toHaveLength(9000);
});

test('progress rises to 1, and a signal cancels', async () => {
  const fractions = [];
  await StandardScaler().fit({ data, engine, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted());
  expect([fractions.length > 5, fractions.at(-1)]).toEqual([true, 1]);
  const controller = new AbortController();
  const cancelled = StandardScaler().fit({
    data,
    engine,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(cancelled).rejects.toMatchObject({ code: 'cancelled' });
});

test('a plugin that is missing or exports no node is named', async () => {
  writeFileSync(join(folder, 'empty.mjs'), 'export const answer = 42;');
  await expect(loadCatalog([join(folder, 'empty.mjs')])).rejects.toThrow(/empty.mjs exports no node/);
  await expect(loadCatalog([join(folder, 'missing.mjs')])).rejects.toThrow(/missing.mjs could not be loaded/);
});
