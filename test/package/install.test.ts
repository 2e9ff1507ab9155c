import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../src/core/package-root.js';
import { csvOf, messageRows, temporaryFiles } from '../support/files.js';

const PATIENCE = 600_000;
const QUIET = ['--prefer-offline', '--no-audit', '--no-fund'];
const MARS = 'Will humans ever colonize Mars?';
const CONSUMER = `
import { LeastSquares, loadPipeline, LowerCase, MaxClassifier, Tokenizer } from 'lintel';
import { createClient, unwrap } from 'lintel/client';

LeastSquares({ lambda: 1 }).andThen(MaxClassifier());
// @ts-expect-error Tokens are no vectors.
LowerCase().andThen(Tokenizer()).andThen(LeastSquares());
const label: string = await (await loadPipeline<string, string>('tickets.pipe')).apply('The ferry');
const { items } = await unwrap(createClient({ baseUrl: process.argv[2] }).GET('/models'));
const names: string[] = items.map(({ name }) => name);
console.log(JSON.stringify({ label, names }));
`;

const write = temporaryFiles();
// What `npm test` and this run have set must not reach a user's project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|LINTEL_|NODE_ENV$|DATABASE_URL$|HOST$)/.test(name)),
);
const shell = (cwd, command, args, more = {}) =>
  promisify(execFile)(command, args, { cwd, env: { ...env, ...more }, maxBuffer: 2 ** 26 });

/** An empty project with Lintel installed, and a function that runs its `lintel`. */
async function install(source, more, flags = []) {
  const project = write('project', {
    'package.json': '{"type": "module"}',
    'tickets.csv': csvOf(messageRows),
  });
  await shell(project, 'npm', ['install', source, ...QUIET, ...flags], more);
  const bin = join(project, 'node_modules/.bin/lintel');
  return { project, bin, lintel: (...args) => shell(project, bin, args) };
}

/** The working tree's files as a git repository, with no build and no dependencies. */
async function snapshot() {
  const folder = write('lintel', {});
  mkdirSync(folder, { recursive: true });
  const { stdout } = await shell(packageRoot, 'git', ['ls-files', '-z', '-co', '--exclude-standard']);
  for (const file of stdout.split('\0').filter((file) => file && existsSync(join(packageRoot, file))))
    cpSync(join(packageRoot, file), join(folder, file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']])
    await shell(folder, 'git', args);
  return folder;
}

async function expectToWork({ project, bin, lintel }) {
  await lintel('train', 'tickets.csv', '--out', 'tickets.pipe', '-r', 'tfidf');
  expect((await lintel('predict', 'tickets.pipe', '--text', 'Rain and wind')).stdout).toMatch(/^weather/);

  const service = spawn(bin, ['serve'], {
    cwd: project,
    env: { ...env, PORT: '0', LINTEL_TRAINING_PRIORITY: 'normal', LINTEL_LOG_LEVEL: 'error' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(service, 'exit');
  onTestFinished(() => service.kill() && exited);
  const [url] = /http:\S+/.exec(await Promise.race([once(service.stdout, 'data'), exited]));
  expect(await (await fetch(`${url}/readyz`)).json()).toMatchObject({ status: 'ready', device: 'cpu' });
  const script = /src="\.\/(.+?\.js)"/.exec(await (await fetch(url)).text())[1];
  expect((await fetch(`${url}/${script}`)).status).toBe(200);
  expect((await lintel('predict', 'sample-news', '--text', MARS, '--url', url)).stdout).toMatch(
    /^sci\.space/,
  );
  await lintel('train', 'tickets.csv', '--model', 'tickets', '-r', 'tfidf', '--url', url);
  expect((await lintel('predict', 'tickets', '--text', 'Bread', '--url', url)).stdout).toMatch(/^food/);

  writeFileSync(join(project, 'consumer.ts'), CONSUMER);
  const types = ['--typeRoots', join(packageRoot, 'node_modules/@types'), '--types', 'node'];
  const compiler = join(packageRoot, 'node_modules/typescript-native/bin/tsc');
  const check = [compiler, 'consumer.ts', '--strict', '--module', 'nodenext', '--target', 'es2023', ...types];
  expect((await shell(project, 'node', check).catch((failure) => failure)).stdout).toBe('');
  expect(JSON.parse((await shell(project, 'node', ['consumer.js', url])).stdout)).toEqual({
    label: 'travel',
    names: ['sample-cifar', 'sample-digits', 'sample-news', 'tickets'],
  });
}

describe.runIf(process.env.LINTEL_TEST_PACKAGE === '1')(
  'installed in an empty folder',
  { timeout: PATIENCE },
  () => {
    let tarball: string;

    beforeAll(async () => {
      const folder = write('packed', { '.keep': '' });
      await shell(packageRoot, 'npm', ['pack', '--pack-destination', folder]);
      tarball = join(
        folder,
        readdirSync(folder).find((name) => name.endsWith('.tgz')),
      );
    }, PATIENCE);

    test('from the tarball, with no install script run', async () => {
      const installed = await install(tarball, {}, ['--ignore-scripts']);
      const root = join(installed.project, 'node_modules/lintel');
      const files = readdirSync(root, { recursive: true }).filter((file) =>
        /^(?!node_modules).*\.\w+$/.test(file),
      );
      expect(files.filter((file) => /^(src|test|bench)\/|\.map$|(^|\/)\./.test(file))).toEqual([]);
      expect(files.filter((file) => readFileSync(join(root, file)).includes(`${packageRoot}src/`))).toEqual(
        [],
      );
      await expectToWork(installed);
    });

    test('from a git URL, when the install script of onnxruntime-node fails', async () => {
      // With this value the script fails as it does offline, but before it asks any server.
      const installed = await install(`git+${pathToFileURL(await snapshot())}`, {
        ONNXRUNTIME_NODE_INSTALL: 'fail',
      });
      await expectToWork(installed);

      for (const runtime of ['onnxruntime-node', 'lintel/spare'])
        rmSync(join(installed.project, 'node_modules', runtime), { recursive: true, force: true });
      const { stdout, stderr } = await installed.lintel('predict', 'tickets.pipe', '--text', 'Bread');
      expect(stderr).toContain('runs on WebAssembly');
      expect(stdout).toMatch(/^food/);
    });
  },
);
