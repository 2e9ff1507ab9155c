// A thread of its own, as the main thread may be deep in a computation.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';

const { parent, mostBytes }: { parent: number; mostBytes: number } = workerData;
const STDERR = 2;

setInterval(() => {
  const isOrphan = process.ppid !== parent;
  if (!isOrphan && process.memoryUsage.rss() <= mostBytes) return;
  if (!isOrphan) writeSync(STDERR, 'The process is out of memory.\n');
  process.kill(process.pid, 'SIGKILL');
}, 100);
