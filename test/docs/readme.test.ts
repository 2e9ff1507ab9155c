import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';

const blocks = [...readFileSync('README.md', 'utf8').matchAll(/```sh\n(.*?)\n```/gs)].map(
  ([, block]) => block,
);
const folder = mkdtempSync(join(tmpdir(), 'lintel-readme-'));
const { PATH, HOME } = process.env;
const env = { PATH, HOME, PORT: '0', LINTEL_HOME: folder, LINTEL_TRAINING_PRIORITY: 'normal' };
let service;
let url;

afterAll(async () => {
  if (service?.exitCode === null) {
    // As Ctrl-C does: to the whole process group.
    process.kill(-service.pid, 'SIGINT');
    await once(service, 'close');
  }
  rmSync(folder, { recursive: true, force: true });
});

test('npm start prints its address', async () => {
  expect(blocks[0]).toBe('npm start');
  service = spawn('npm', ['start'], { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  url = await new Promise((resolve, reject) => {
    service.stdout.on('data', (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]));
    service.on('exit', () => reject(new Error('npm start ended.')));
  });
});

// `npm test` is what runs this file.
test.each(blocks.slice(1).filter((block) => block !== 'npm test'))('%s', async (block) => {
  const script = block.replaceAll('localhost:8080', url).replace(/\S+\.pipe/g, (name) => join(folder, name));
  const { stdout } = await promisify(execFile)('bash', ['-ec', script], { env: { ...env, LINTEL_URL: url } });
  // A comment line shows the output, with `...` for what it leaves out.
  const shown = [...block.matchAll(/^# (.*)$/gm)].flatMap(([, line]) => line.split(/ ?\.\.\. ?/));
  expect(shown.length).toBeGreaterThan(0);
  for (const part of shown) expect(stdout).toContain(part);
});
