import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineEstimator, defineScatter, Identity, LintelError, sameShape, z } from '../../dist/index.js';

const LONGEST_MS = 60_000;

function estimator(kind, params, act) {
  return defineEstimator({
    kind,
    summary: `${kind}, for tests.`,
    input: 'vector',
    output: 'vector',
    params,
    shape: sameShape,
    fit: async (_, context) => {
      await act(context.params, context);
      return Identity();
    },
  });
}

/** Writes a line to `folder`/log, and waits for as long as `folder`/hold-`step` exists. */
async function pass(folder, step, checkCancelled) {
  const log = (what) =>
    appendFileSync(join(folder, 'log'), `${what} ${step} ${process.ppid} ${process.pid}\n`);
  const end = Date.now() + LONGEST_MS;
  log('start');
  try {
    for (; existsSync(join(folder, `hold-${step}`)) && Date.now() < end; await sleep(20)) checkCancelled();
  } catch (error) {
    log('stop');
    throw error;
  }
  if (existsSync(join(folder, `fail-${step}`))) throw new LintelError('invalid-data', `Step ${step} is bad.`);
}

export const Troubled = estimator(
  'Troubled',
  { trouble: z.enum(['memory', 'disk', 'crash', 'spin', 'bug']), once: z.string().optional() },
  ({ trouble, once }) => {
    if (once && existsSync(once)) return;
    if (once) writeFileSync(once, String(process.pid));
    if (trouble === 'crash') process.kill(process.pid, 'SIGKILL');
    if (trouble === 'bug') throw new Error('A bug in a plugin.');
    if (trouble === 'disk') throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    const held = trouble === 'memory' ? new Uint8Array(2 ** 30).fill(1) : [];
    for (const end = Date.now() + LONGEST_MS; Date.now() < end; ) held[0]++;
  },
);

/** Two checkpointed steps, each slow enough to be saved. */
export const Steps = estimator('Steps', { folder: z.string() }, async ({ folder }, context) => {
  for (const step of [0, 1]) {
    await context.checkpoint(`step ${step}`, async () => {
      await pass(folder, step, () => context.progress(step / 2));
      return sleep(step === 0 ? 600 : 0, step);
    });
  }
});

export const piece = defineScatter({
  kind: 'piece',
  run: (step, folder, { checkCancelled }) => pass(folder, step, checkCancelled).then(() => step),
});

export const Pieces = estimator(
  'Pieces',
  { folder: z.string(), count: z.int() },
  async ({ folder, count }, context) => {
    const steps = Array.from({ length: count }, (_, step) => step);
    const results = await context.scatter(piece, steps, folder, 1e12);
    if (String(results) !== String(steps)) throw new Error(`The pieces came out of order: ${results}`);
  },
);
