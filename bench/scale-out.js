// node bench/scale-out.js [speed-up] [memory], with LINTEL_TEST_DATA set. Linux only. docs/scale-out.md explains both parts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { pino } from 'pino';
import { loadCatalog } from '../dist/core/catalog.js';
import { builtFile } from '../dist/core/package-root.js';
import { openJobs } from '../dist/jobs/index.js';
import { openStore, readSettings } from '../dist/store/index.js';
import { dataFolder, filesOf, readMnist } from './support/real-data.js';
import { medians } from './support/report.js';

const TARGET_SPEED_UP = 1.7;
const TARGET_BYTES = 2e9;
const IDX_OF_BYTES = 0x800;
const SIDE = 28;
const SHIFTS = [
  [0, 0],
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
  [1, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
  [0, 2],
];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    filters: { type: 'string', default: '200' },
    runs: { type: 'string', default: '3' },
    sample: { type: 'string', default: '1' },
    copies: { type: 'string', default: '10' },
    workers: { type: 'string', default: '1' },
  },
});
// Fails now, if it is not set.
dataFolder();

const folder = mkdtempSync(join(tmpdir(), 'lintel-scale-out-'));
const logger = pino({ level: 'warn' });
const store = await openStore(
  readSettings({ LINTEL_HOME: join(folder, 'api'), LINTEL_TRAINING_PRIORITY: 'normal' }),
);
const jobs = await openJobs({ store, catalog: await loadCatalog(), logger });
try {
  for (const [name, part] of Object.entries({ 'speed-up': speedUp, memory }))
    if (positionals.length === 0 || positionals.includes(name)) await part();
} finally {
  await jobs.close();
  await store.close();
  rmSync(folder, { recursive: true, force: true });
}

async function speedUp() {
  const [dataset, testDataset] = await Promise.all(
    ['train', 'test'].map((part) => upload(...filesOf('cifar', part))),
  );
  const request = {
    dataset,
    testDataset,
    recipe: 'patch-vocab',
    params: { filters: Number(flags.filters) },
    sample: Number(flags.sample),
  };
  console.log(
    `patch-vocab, ${flags.filters} filters, on CIFAR-10 (a JPEG re-encoding), each worker pinned to a core`,
  );
  const outcomes = new Set();
  const onWorkers = (count) => async () => {
    const pinned = Array.from({ length: count }, (_, core) => ['taskset', '-c', String(core)]);
    const run = await withWorkers(pinned, { LINTEL_THREADS: '1' }, () => train(request));
    outcomes.add(run.outcomes);
    return run;
  };
  const [one, two] = (await medians(Number(flags.runs), onWorkers(1), onWorkers(2))).map(
    (run) => run.seconds,
  );
  console.log(`  same predictions: ${outcomes.size === 1}`);
  verdict(
    `medians ${one.toFixed(1)} s and ${two.toFixed(1)} s, speed-up ${(one / two).toFixed(2)}x, target ${TARGET_SPEED_UP}x`,
    one / two >= TARGET_SPEED_UP,
  );
}

async function memory() {
  const peaks = new Map();
  const timer = setInterval(() => notePeaks(process.pid, peaks), 200).unref();
  const dataset = await upload(...shiftedCopies(readMnist('train'), Number(flags.copies)));
  const request = {
    dataset,
    testDataset: await upload(...filesOf('mnist', 'test')),
    recipe: 'random-fft',
    params: { branches: 8 },
  };
  const count = Number(flags.workers);
  console.log(`random-fft, 8 branches, on ${flags.copies} shifted copies of MNIST`);
  // With one thread, a task's CPU time is its own.
  const env = { LINTEL_MEMORY_BYTES: String(TARGET_BYTES), ...(count > 1 && { LINTEL_THREADS: '1' }) };
  await withWorkers(Array(count).fill([]), env, () =>
    train(request).finally(() => notePeaks(process.pid, peaks)),
  );
  clearInterval(timer);
  for (const { name, bytes, cpu } of peaks.values())
    console.log(`  ${name}: peak ${megabytes(bytes)}, CPU ${cpu} s`);
  const most = Math.max(...[...peaks.values()].map(({ bytes }) => bytes));
  verdict(`largest process ${megabytes(most)}, target ${megabytes(TARGET_BYTES)}`, most <= TARGET_BYTES);
}

async function upload(...paths) {
  return (await jobs.ingest(paths.map((path) => ({ path })))).id;
}

async function train(request) {
  const start = performance.now();
  let job = await jobs.submitTraining({ model: 'bench', ...request });
  for await (job of jobs.watch(job.id));
  const seconds = (performance.now() - start) / 1000;
  if (job.state !== 'succeeded') throw new Error(job.error.message);
  const { rows, metrics, evaluation } = job.result;
  console.log(`  ${rows} rows in ${seconds.toFixed(1)} s, accuracy ${metrics.test.accuracy.toFixed(4)}`);
  return { seconds, outcomes: (await store.evaluations.get(evaluation)).outcomes };
}

/** A worker for each of `wrappers`, with a home of its own. Prints what the tasks of each spread pass took. */
async function withWorkers(wrappers, env, use) {
  const { databaseUrl, storage } = store.settings;
  const shared = {
    ...process.env,
    DATABASE_URL: databaseUrl,
    LINTEL_STORAGE: storage,
    LINTEL_LOG_LEVEL: 'info',
    LINTEL_TRAINING_PRIORITY: 'normal',
    ...env,
  };
  const tasks = new Map();
  const workers = wrappers.map((wrapper) => {
    const [command, ...args] = [...wrapper, process.execPath, builtFile('cli/main.js'), 'worker'];
    const child = spawn(command, args, {
      env: { ...shared, LINTEL_HOME: mkdtempSync(join(folder, 'worker-')) },
    });
    createInterface({ input: child.stderr }).on('line', (line) => {
      const entry = line.startsWith('{') ? JSON.parse(line) : { level: 50 };
      if (entry.work) tasks.set(entry.work, [...(tasks.get(entry.work) ?? []), entry]);
      else if (entry.level >= 40) console.error(line);
    });
    return { child, ready: once(child.stdout, 'data'), exited: once(child, 'exit') };
  });
  console.log(`  ${workers.length} worker(s)`);
  try {
    await Promise.all(workers.map(({ ready, exited }) => Promise.race([ready, exited])));
    // Their training processes start meanwhile.
    await new Promise((resolve) => setTimeout(resolve, 3000));
    const result = await use();
    const peaks = new Map();
    for (const { child } of workers) notePeaks(child.pid, peaks);
    console.log(
      `    CPU of each process: ${[...peaks.values()].map(({ name, cpu }) => `${name} ${cpu} s`).join(', ')}`,
    );
    return result;
  } finally {
    for (const { child } of workers) child.kill();
    await Promise.all(workers.map(({ exited }) => exited));
    for (const pass of tasks.values()) {
      const mean = (field) => pass.reduce((sum, task) => sum + task[field], 0) / pass.length;
      console.log(
        `    ${pass.length} x ${pass[0].task}: each ${mean('cpuSeconds').toFixed(2)} s of CPU, result ${megabytes(mean('bytes'))}`,
      );
    }
  }
}

/** Writes IDX files, and gives their paths. */
function shiftedCopies({ pixels, labels }, copies) {
  const files = [
    [pixels, [SIDE, SIDE], shifted],
    [labels, [], (same) => same],
  ];
  return files.map(([bytes, sides, copyOf], index) => {
    const path = join(folder, `shifted-${index}`);
    const header = [IDX_OF_BYTES + 1 + sides.length, copies * labels.length, ...sides];
    writeFileSync(path, Buffer.from(Uint32Array.from(header).buffer).swap32());
    for (let copy = 0; copy < copies; copy++)
      appendFileSync(path, copyOf(bytes, SHIFTS[copy % SHIFTS.length]));
    return path;
  });
}

function shifted(pixels, [down, right]) {
  const moved = Buffer.alloc(pixels.length);
  for (let line = 0; line < pixels.length / SIDE; line++) {
    const y = (line % SIDE) + down;
    if (y < 0 || y >= SIDE) continue;
    for (let x = Math.max(0, -right); x < Math.min(SIDE, SIDE - right); x++)
      moved[(line + down) * SIDE + x + right] = pixels[line * SIDE + x];
  }
  return moved;
}

/** The kernel's own high-water mark of each Lintel process below `pid`. */
function notePeaks(pid, peaks, parent = 'API') {
  const read = (file) => readFileSync(`/proc/${pid}/${file}`, 'utf8');
  try {
    const name =
      pid === process.pid
        ? parent
        : read('cmdline').includes('process-main')
          ? `child of the ${parent}`
          : 'worker';
    if (!read('cmdline').includes('node') || /postgres|launch/.test(read('cmdline'))) return;
    const [user, system] = read('stat').split(') ').at(-1).split(' ').slice(11, 13).map(Number);
    peaks.set(pid, {
      name,
      bytes: 1024 * Number(/VmHWM:\s*(\d+)/.exec(read('status'))[1]),
      cpu: (user + system) / 100,
    });
    for (const child of read(`task/${pid}/children`).split(' ').filter(Boolean))
      notePeaks(Number(child), peaks, name);
  } catch {
    // It has just ended.
  }
}

function megabytes(bytes) {
  return `${(bytes / 1e6).toFixed(bytes < 1e7 ? 2 : 0)} MB`;
}

function verdict(text, holds) {
  console.log(`  ${text}: ${holds ? 'met' : 'MISSED'}`);
  if (!holds) process.exitCode = 1;
}
