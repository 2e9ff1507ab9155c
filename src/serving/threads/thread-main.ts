import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { loadCatalog } from '../../core/catalog.js';
import type { Batch } from '../../core/data/batch.js';
import { lazyDevice } from '../../core/engine/lazy-device.js';
import { Channel } from '../../core/engine/thread-messages.js';
import { decodePipeline } from '../../format/pipe-file.js';
import { Explainer } from '../explain/explainer.js';
import { insightsOf } from '../explain/insights.js';
import type { Explanation, Insights } from '../explain/types.js';
import { type Model, Scorer } from '../scorer.js';
import type { ThreadCalls, ThreadSettings } from './messages.js';

interface Held {
  readonly model: Model;
  readonly scorer: Scorer;
  readonly explainer: Explainer;
}

/** Enough for a heavy model to take the device's path. */
const WARM_ROWS = 2;

const settings: ThreadSettings = workerData;
const catalog = await loadCatalog(settings.plugins);
const device = lazyDevice(settings.device, { threads: 1 });
const models = new Map<number, Held>();
const held = (id: number): Held => models.get(id) as Held;

const calls: ThreadCalls = {
  async load(id: number, file: Uint8Array): Promise<void> {
    const model = decodePipeline(file, { catalog, limits: settings.limits });
    const scorer = await Scorer.compile(model, device, WARM_ROWS);
    models.set(id, { model, scorer, explainer: new Explainer(model, device) });
  },
  async unload(id: number): Promise<void> {
    const { scorer, explainer } = held(id);
    models.delete(id);
    await Promise.all([scorer.dispose(), explainer.dispose()]);
  },
  score: async (id: number, batch: Batch): Promise<Float32Array> => held(id).scorer.score(batch),
  explain: (id: number, row: Batch, column: number): Promise<Explanation> =>
    held(id).explainer.explain(row, column),
  insights: async (id: number, limit: number): Promise<Insights> => insightsOf(held(id).model, limit),
  exit: (): never => process.exit(),
};

new Channel<Record<never, never>>(parentPort as MessagePort, calls);
