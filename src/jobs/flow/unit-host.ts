import { LRUCache } from 'lru-cache';
import type { Work } from '../../core/engine/engine.js';
import { fromPlainFlow, type PlainFlow } from '../../core/engine/plain-flow.js';
import type { ThreadEngine } from '../../core/engine/thread-engine.js';
import type { Blobs } from '../../store/index.js';
import { JobFiles } from './job-files.js';
import { resultName, type UnitOutcome, type UnitReference, type WorkFile } from './messages.js';

const WORKS_IN_MEMORY = 2;
const WANTED_CHECK_MS = 500;

/** Runs the units of spread work on this process's threads. */
export class UnitHost {
  private readonly works = new LRUCache<string, Work, UnitReference>({
    max: WORKS_IN_MEMORY,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context }): Promise<Work> => this.load(context),
  });
  private readonly unitsOnThread: number[];

  constructor(
    private readonly engine: ThreadEngine,
    private readonly blobs: Blobs,
  ) {
    this.unitsOnThread = Array.from({ length: engine.resources.threads }, () => 0);
  }

  /** Stops when the work's file has gone: its job has failed, was cancelled, or no longer needs it. */
  async run(unit: UnitReference, signal: AbortSignal): Promise<UnitOutcome> {
    const files = new JobFiles(this.blobs, unit.job);
    if (!(await files.has(unit.work)) || (await files.has(resultName(unit)))) return {};
    const unwanted = new AbortController();
    const check = (): Promise<void> =>
      files.has(unit.work).then(
        (isWanted) => (isWanted ? undefined : unwanted.abort()),
        () => undefined,
      );
    const timer = setInterval(check, WANTED_CHECK_MS);
    const start = process.cpuUsage();
    try {
      const work = await this.works.forceFetch(`${unit.job}/${unit.work}`, { context: unit });
      const result = await this.compute(work, unit.position, AbortSignal.any([signal, unwanted.signal]));
      const bytes = await files.save(resultName(unit), result);
      const { user, system } = process.cpuUsage(start);
      return { task: work.task.kind, bytes, cpuSeconds: (user + system) / 1e6 };
    } finally {
      clearInterval(timer);
    }
  }

  forget(): void {
    this.works.clear();
  }

  /** A unit goes to the thread that may have cached its rows, unless another has less to do. */
  private async compute(work: Work, position: number, signal: AbortSignal): Promise<unknown> {
    const { unitsOnThread } = this;
    const fewest = Math.min(...unitsOnThread);
    const usual = work.units[position].number % unitsOnThread.length;
    const number = unitsOnThread[usual] === fewest ? usual : unitsOnThread.indexOf(fewest);
    unitsOnThread[number]++;
    try {
      const units = [{ ...work.units[position], number }];
      return await this.engine.run(
        { ...work, units },
        { signal, alwaysUseThreads: unitsOnThread.length > 1 },
      );
    } finally {
      unitsOnThread[number]--;
    }
  }

  private async load({ job, work, evicted }: UnitReference): Promise<Work> {
    const files = new JobFiles(this.blobs, job);
    const catalog = await this.engine.catalog();
    const { task, args, units, flow: flowName } = (await files.require<WorkFile>(work)).value;
    const plain = flowName === undefined ? undefined : (await files.require<PlainFlow>(flowName)).value;
    const flow = plain && fromPlainFlow(plain, catalog, ({ blob }) => this.blobs.path(blob as string));
    if (evicted.length > 0) await this.engine.evict(evicted);
    return { task: catalog.task(task), args, units, flow: flow && files.withShelf(flow), cost: 0 };
  }
}
