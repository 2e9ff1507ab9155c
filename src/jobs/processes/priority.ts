import { execFile } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import type { Settings } from '../../store/index.js';

const FIRST_TO_BE_KILLED = '1000';

/** Makes a child give way to the process that serves: for the processor, and when memory runs out. */
export function giveWay(pid: number, priority: Settings['trainingPriority']): void {
  const isLinux = process.platform === 'linux';
  if (isLinux) attempt(() => writeFileSync(`/proc/${pid}/oom_score_adj`, FIRST_TO_BE_KILLED));
  if (priority === 'normal') return;
  const { PRIORITY_LOW, PRIORITY_BELOW_NORMAL } = constants.priority;
  const lower = (id: number): void =>
    setPriority(id, priority === 'idle' ? PRIORITY_LOW : PRIORITY_BELOW_NORMAL);
  attempt(() => lower(pid));
  if (!isLinux) return;
  // On Linux each thread has a priority of its own, which later threads inherit.
  attempt(() => readdirSync(`/proc/${pid}/task`).map(Number).forEach(lower));
  // A thread of the idle class leaves its core the moment a request arrives; a nice one ends its time slice first.
  if (priority === 'idle')
    execFile('chrt', ['--idle', '--all-tasks', '--pid', '0', String(pid)], () => undefined);
}

/** A sandbox may forbid any of this, and the work is no less right without it. */
function attempt(change: () => void): void {
  try {
    change();
  } catch {}
}
