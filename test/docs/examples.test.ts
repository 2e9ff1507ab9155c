import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';

const folder = mkdtempSync(join(tmpdir(), 'lintel-examples-'));
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
const example = (name) => resolve(`examples/dist/${name}.js`);

async function writeClasses(name, extension, contentOf) {
  for (const label of [0, 1]) {
    mkdirSync(join(folder, name, `class${label}`), { recursive: true });
    for (let item = 0; item < 8; item++)
      writeFileSync(
        join(folder, name, `class${label}`, `${item}.${extension}`),
        await contentOf(label, item),
      );
  }
}

beforeAll(() => node(resolve('node_modules/typescript-native/bin/tsc'), '-p', resolve('examples')));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(['docs/tutorial.md', 'docs/library.md', 'README.md'])(
  'the code in %s is that of the examples',
  (page) => {
    const squeeze = (text) => text.replace(/\s+/g, ' ').trim();
    const files = readdirSync('examples').filter((file) => file.endsWith('.ts'));
    const code = squeeze(files.map((file) => readFileSync(join('examples', file), 'utf8')).join('\n'));
    const blocks = [...readFileSync(page, 'utf8').matchAll(/```ts\n(.*?)```/gs)];
    expect(blocks.length).toBeGreaterThan(0);
    expect(blocks.map(([, block]) => squeeze(block)).filter((block) => !code.includes(block))).toEqual([]);
  },
);

test('the basic example fits, saves and loads custom nodes', () => {
  expect(node(example('basics'))).toMatch(/^3 5 9\n.*LeastSquares.*\nlarge\n$/s);
});

test('the image tutorial tells upright stripes from level ones', async () => {
  const random = new Random(0);
  await writeClasses('stripes', 'png', (label) => {
    const pixels = Uint8Array.from(
      { length: 32 * 32 },
      (_, at) => ((at >> (label ? 6 : 1)) & 1) * 150 + random.below(100),
    );
    return sharp(pixels, { raw: { width: 32, height: 32, channels: 1 } })
      .png()
      .toBuffer();
  });
  expect(node(example('images'), 'stripes', 'stripes')).toBe(
    'Pixels: 100.0%\nRandom filters: 100.0%\nLearned filters: 100.0%\n',
  );
});

test('the text tutorial tells two topics apart', async () => {
  await writeClasses(
    'posts',
    'txt',
    (label, item) => `The ${label ? 'Orbit of Mars' : 'pitcher won'} in ${item}`,
  );
  expect(node(example('text'), 'posts', 'posts')).toBe(
    'Bag of words: 100.0%\nLower case: 100.0%\nTf-idf: 100.0%\n',
  );
});

test('a plugin outside any project can import lintel, on every thread', () => {
  writeFileSync(join(folder, 'nodes.mjs'), readFileSync(example('nodes')));
  const program = `
    import { trainModel } from ${JSON.stringify(resolve('dist/index.js'))};
    const labels = Array.from({ length: 3000 }, (_, row) => row % 2);
    const options = { plugins: ['nodes.mjs'], threads: 2, pipeline: ['MeanSubtractor', 'Clamp', 'LeastSquares'] };
    const { metrics } = await trainModel({ data: labels.map((label) => [label]), labels }, options);
    console.log(String(metrics.validation.accuracy));`;
  expect(node('--input-type=module', '-e', program)).toBe('1\n');
});
