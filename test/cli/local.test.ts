import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { evaluation } from '../../dist/http/schemas/evaluations.js';
import { job } from '../../dist/http/schemas/jobs.js';
import { predictResponse } from '../../dist/http/serving/schemas.js';
import { csvOf, messageRows, pictureFolders, temporaryFiles } from '../support/files.js';
import { commandLine, tableRows } from './support.js';

const write = temporaryFiles();
const { start, run, succeed, json } = commandLine();
const beside = (path, name) => join(dirname(path), name);
const labelsOf = ({ predictions }) => predictions.map(({ label }) => label);

test('a folder of pictures is trained on, scored and labelled, in the shapes of the API', async () => {
  const photos = write('photos', {
    ...(await pictureFolders(6, 'train/')),
    ...(await pictureFolders(2, 'test/')),
  });
  const file = beside(photos, 'shapes.pipe');
  const trained = await json(['train', photos, '--out', file, '-r', 'linear-pixels']);
  expect(job.shape.result.parse(trained)).toEqual(trained);
  expect(trained).toMatchObject({ model: 'shapes', rows: 18, metrics: { test: { count: 6, accuracy: 1 } } });

  const scored = await json(['evaluate', file, photos]);
  expect(evaluation.parse(scored)).toEqual(scored);
  expect(scored).toMatchObject({ split: 'test', count: 6, labels: ['bar', 'disc', 'post'] });

  const one = await json(['predict', file, join(photos, 'test/disc/0.png'), '--top', '2', '--explain']);
  expect(predictResponse.parse(one)).toEqual(one);
  expect(one).toMatchObject({ label: 'disc', top: { length: 2 }, explanation: { method: 'occlusion' } });
  const many = await json(['predict', file, join(photos, 'test')]);
  expect(labelsOf(many)).toEqual(['bar', 'bar', 'disc', 'disc', 'post', 'post']);

  const broken = write('broken.jpg', Buffer.alloc(64));
  const refused = await run(['predict', file, join(photos, 'test'), broken]);
  expect(refused).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(`lintel: ${broken}: `),
  });
});

test('labels cannot act on the terminal', async () => {
  const hostile = 'food\u001b]0;title\u0007\u009b2J\u202e\nok';
  const rows = messageRows.map(([text, label]) => ({ text, label: label === 'food' ? hostile : label }));
  const data = write(
    'messages.jsonl',
    rows
      .slice(1)
      .map((row) => JSON.stringify(row))
      .join('\n'),
  );
  const file = beside(data, 'messages.pipe');
  const trained = await succeed(['train', data, '--out', file, '-r', 'naive-bayes']);
  expect(trained.stdout).toMatch(
    /Rows are actual labels.*\n.*travel +weather +Recall +Precision\nfood\\u001b/,
  );
  expect(trained.stderr).toMatch(/^Training \d+%/m);
  const input = 'bread and soup\n\nthe ferry\n';
  const listed = await succeed(['predict', file, '--lines', '--json'], { input });
  expect(labelsOf(JSON.parse(listed.stdout))).toEqual([hostile, 'travel']);
  const plain = await succeed(['predict', file], { input: 'bread and soup' });
  expect(plain.stdout.trimEnd().split('\n')).toHaveLength(3);
  for (const { stdout, stderr } of [trained, listed, plain])
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('a table is tuned, and takes records from options and from standard input', async () => {
  const data = write('churn.csv', csvOf(tableRows));
  const file = beside(data, 'churn.pipe');
  const settings = ['-r', 'decision-tree', '-p', 'impurity=entropy', '--tune', 'maxDepth=1,3'];
  const { params, search } = await json(['train', data, '-o', file, ...settings]);
  expect([params.impurity, search.candidates.length]).toEqual(['entropy', 2]);
  const input = '{"plan": "free", "age": 30}\n{"record": {"plan": "pro", "age": 30}}\n';
  const answer = await json(['predict', file, '-', '--record', '{"plan": "free"}'], { input });
  expect(labelsOf(answer)).toEqual(['leaves', 'stays', 'leaves']);
});

test("a plugin's node is trained and used, and its model needs the plugin", async () => {
  const plugin = write(
    'nodes.mjs',
    `import { defineTransformer, sameShape } from 'lintel';
     export const Negate = defineTransformer({
       kind: 'Negate', input: 'vector', output: 'vector', shape: sameShape, item: (row) => row.map((x) => -x) });`,
  );
  const data = write(
    'points.csv',
    'x,y,label\n-2,1,left\n-3,0,left\n-2,-1,left\n2,1,right\n3,0,right\n2,-1,right\n',
  );
  const file = beside(data, 'points.pipe');
  const pipeline = write('pipeline.json', '{"steps": ["Negate", "LeastSquares"]}');
  await succeed(['train', data, '-o', file, '--pipeline', pipeline, '--plugin', plugin]);
  const predict = ['predict', file, '--vector', '-4,0'];
  expect(await json([...predict, '--plugin', plugin])).toMatchObject({ label: 'left' });
  expect(await run(predict)).toMatchObject({ code: 1, stderr: expect.stringContaining('Negate') });
});

test('Ctrl-C stops a training, and writes no file', async () => {
  const photos = write('photos', await pictureFolders(30));
  const file = beside(photos, 'never.pipe');
  const { child, output, ended } = start([
    'train',
    photos,
    '-o',
    file,
    '-r',
    'patch-vocab',
    '-p',
    'filters=2000',
  ]);
  await expect.poll(() => output.stderr, { timeout: 60_000 }).toContain('Training');
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ code: 130, stdout: '' });
  expect(existsSync(file)).toBe(false);
});

test.each([
  [['train', '.'], 2, '--model <name>'],
  [['train', '.', '-o', 'a.pipe', '--sample', '2'], 2, 'at most 1'],
  [['train', 'missing', '-o', 'a.pipe'], 1, 'no file or folder at missing'],
  [['train', '.', '-o', 'missing/a.pipe'], 1, 'cannot be written'],
  [['predict', 'a.pipe', '--vector', '1,,2'], 2, 'numbers with commas'],
  [['predict', './package.json', '--text', 'a'], 1, './package.json: '],
  [['promote', 'pets'], 2, 'pets@latest'],
  [['trian'], 2, 'Did you mean train?'],
])('%j exits with %i', async (args, code, words) => {
  expect(await run(args)).toEqual({ code, stdout: '', stderr: expect.stringContaining(words) });
});
