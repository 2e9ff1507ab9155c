import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { loadCatalog } from '../catalog.js';
import { LintelError } from '../errors.js';
import type { Flow, Shelf } from './engine.js';
import { lazyDevice } from './lazy-device.js';
import { fromPlainFlow } from './plain-flow.js';
import { RowCache } from './row-cache.js';
import {
  Channel,
  type EngineCalls,
  Moved,
  type ThreadCalls,
  type ThreadSettings,
  type UnitMessage,
} from './thread-messages.js';
import { UnitRunner } from './unit-runner.js';

const settings: ThreadSettings = workerData;
const catalog = await loadCatalog(settings.plugins);
const device = lazyDevice(settings.device, { threads: 1 });
const runner = new UnitRunner(new RowCache(settings.cacheBytes, settings.spillFolder), device);
const works = new Map<number, NonNullable<UnitMessage['first']>>();

async function loadFlow(key: string): Promise<Flow> {
  const { hasShelf, ...plain } = await engine.call('flow', key);
  const flow = fromPlainFlow(plain, catalog, (_, index) => engine.call('partition', key, index));
  const shelf: Shelf = {
    get: (...place) => engine.call('fromShelf', key, ...place),
    put: (...entry) => engine.call('toShelf', key, ...entry),
  };
  return hasShelf ? { ...flow, shelf } : flow;
}

const calls: ThreadCalls = {
  async warm(): Promise<void> {
    await device();
  },
  async run({ work, task: kind, unit, flowKey, first }: UnitMessage): Promise<unknown> {
    if (first) works.set(work, first);
    const { args, cancelled } = works.get(work) as NonNullable<UnitMessage['first']>;
    const task = catalog.task(kind);
    const result = await runner.run({
      task,
      args,
      unit,
      flow: flowKey ? { key: flowKey, load: (): Promise<Flow> => loadFlow(flowKey) } : undefined,
      checkCancelled(): void {
        if (Atomics.load(cancelled, 0)) throw new LintelError('cancelled', 'The work was cancelled.');
      },
      onPartition: (): void => void engine.call('partitionDone', work),
    });
    return task.ownArrays && result !== undefined ? new Moved(result, task.ownArrays(result)) : result;
  },
  async endWork(work: number): Promise<void> {
    works.delete(work);
  },
  exit: (): never => process.exit(),
  evict: (cacheKeys?: readonly string[]): Promise<void> => runner.evict(cacheKeys),
};

const engine: Channel<EngineCalls> = new Channel(parentPort as MessagePort, calls);
