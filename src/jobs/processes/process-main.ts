import { Worker } from 'node:worker_threads';
import { Channel } from '../../core/engine/thread-messages.js';
import { builtFile } from '../../core/package-root.js';
import type { Settings } from '../../store/index.js';
import { OperationHost } from './operation-host.js';
import type { ParentCalls } from './process-messages.js';

/** Plans are estimates and leave out the runtime itself, so the process may pass its budget by this much. */
const SLACK = { factor: 1.25, bytes: 512 * 2 ** 20 };

// A terminal sends Ctrl-C to the whole group; the parent decides what becomes of the work.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
// Exiting in order would wait for threads that may be in a long native call.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));

function watch({ memoryBytes }: Settings): void {
  const workerData = { parent: Number(process.argv[2]), mostBytes: memoryBytes * SLACK.factor + SLACK.bytes };
  new Worker(builtFile('jobs/processes/watchdog-main.js'), { workerData, execArgv: [] }).unref();
}

const parent: Channel<ParentCalls> = new Channel(
  { on: process.on.bind(process), postMessage: (message): unknown => process.send?.(message) },
  new OperationHost(() => parent, watch),
);
