import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { csvOf, messageRows, pictureFolders, temporaryFiles } from '../support/files.js';
import { startService } from '../support/process.js';
import { commandLine, otherServer } from './support.js';

const KEY = 'a-key-for-the-command-line-tests';
const write = temporaryFiles();
let service;
const { start, run, succeed, json } = commandLine(() => ({ LINTEL_URL: service.url, LINTEL_API_KEY: KEY }));
const get = async (path) =>
  (await fetch(service.url + path, { headers: { authorization: `Bearer ${KEY}` } })).json();

beforeAll(async () => {
  service = await startService({ LINTEL_API_KEY: KEY, LINTEL_THREADS: '1', LINTEL_DEVICE: 'cpu' });
});

test('a folder of more files than a form may hold is trained on, scored and labelled', async () => {
  const words = { café: 'soup and bread', 'the "train"': 'ticket for the ferry' };
  const files = Object.entries(words).flatMap(([label, text]) =>
    Array.from({ length: 550 }, (_, index) => [`${label}/${index}.txt`, `${text} ${index}`]),
  );
  const folder = write('my "notes"', Object.fromEntries(files));
  const { stdout, stderr } = await succeed(['train', folder, '--model', 'notes', '-r', 'naive-bayes']);
  expect(stderr).toContain('Read 1,100 texts in 2 classes.');
  expect(stdout).toMatch(/Held out +220 +100.00%/);
  expect(stdout).toMatch(/café +the "train" +Recall +Precision\ncafé +110 +\. /);
  expect(stdout).toContain('notes@1 is in production.');

  const scored = await json(['evaluate', 'notes', folder, '--sample', '0.1']);
  expect(scored).toEqual(await get(`/evaluations/${scored.id}`));
  expect(scored).toMatchObject({ count: 110, accuracy: 1 });
  const { predictions } = await json(['predict', 'notes', join(folder, 'café')]);
  expect(predictions.map(({ label }) => label)).toEqual(new Array(550).fill('café'));
});

test('versions are exported, imported, promoted and listed, and a file answers as the server does', async () => {
  const data = write('messages.csv', csvOf(messageRows));
  const [first, second] = ['tickets.pipe', 'copy.pipe'].map((name) => join(dirname(data), name));
  const trained = await json(['train', data, '--test', data, '-m', 'tickets', '-r', 'tfidf', '-o', first]);
  expect(trained).toMatchObject({ version: 1, promoted: true, metrics: { test: { count: 9 } } });
  const question = ['--text', 'Is the ferry late?', '--explain'];
  expect(await json(['predict', first, ...question])).toEqual(
    await json(['predict', 'tickets', ...question]),
  );

  const { sha256 } = await json(['export', 'tickets', '--out', second]);
  expect(await json(['import', second, '-m', 'tickets'])).toMatchObject({ version: 2, aliases: [], sha256 });
  expect((await succeed(['promote', 'tickets@latest'])).stdout).toBe(
    'tickets@production is now version 2.\n',
  );
  expect((await succeed(['models', 'tickets'])).stdout).toMatch(/tickets@2 +production +tfidf +[\d.]+% test/);
  expect(await json(['promote', 'tickets', '--rollback'])).toMatchObject({ version: 1 });
  expect((await succeed(['models'])).stdout).toMatch(/tickets +2 +2 +production=1/);
  expect((await succeed(['models', 'tickets@2'])).stdout).toMatch(/Labels +food, travel, weather/);
});

test('a refused job leaves no data set behind', async () => {
  const before = await get('/datasets');
  const refused = await run([
    'train',
    write('a.csv', csvOf(messageRows)),
    '-m',
    'never',
    '-r',
    'patch-vocab',
  ]);
  expect(refused).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('patch-vocab') });
  expect(await get('/datasets')).toEqual(before);
});

test('Ctrl-C cancels the job', async () => {
  const photos = write('photos', await pictureFolders(30));
  const { child, output, ended } = start([
    'train',
    photos,
    '-m',
    'slow',
    '-r',
    'patch-vocab',
    '-p',
    'filters=2000',
  ]);
  await expect.poll(() => output.stderr, { timeout: 60_000 }).toContain('Training');
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining('Cancelled the job') });
  expect((await get('/jobs?model=slow')).items).toMatchObject([{ state: 'cancelled' }]);
});

test('a missing key, another program and no server are each explained', async () => {
  const keyless = await run(['import', write('big.pipe', Buffer.alloc(2 ** 24))], {
    more: { LINTEL_API_KEY: '' },
  });
  expect(keyless).toMatchObject({ code: 1, stderr: expect.stringContaining('LINTEL_API_KEY') });
  const { url, close } = await otherServer();
  expect(await run(['models', '--url', url])).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('as Lintel does'),
  });
  await close();
  expect(await run(['models', '--url', url])).toMatchObject({
    code: 3,
    stderr: expect.stringContaining(`No server answers at ${url}`),
  });
});

test('doctor passes a sound installation, and names what is wrong', async () => {
  const { ok, checks } = await json(['doctor'], { more: { LINTEL_HOME: service.env.LINTEL_HOME } });
  expect(ok).toBe(true);
  expect(checks).toContainEqual({
    name: 'Postgres',
    status: 'ok',
    detail: expect.stringMatching(/^18.*embedded/),
  });
  const more = { LINTEL_HOME: write('a-file', ''), LINTEL_API_KEY: 'another-key-than-the-servers' };
  const { code, stdout } = await run(['doctor'], { more });
  expect(code).toBe(1);
  expect(stdout).toMatch(/failed +Home .*LINTEL_HOME[\s\S]*failed +Server .*refuses the key/);
});
