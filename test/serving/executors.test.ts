import { setImmediate } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Batcher } from '../../src/serving/batcher.js';
import { ModelCache } from '../../src/serving/model-cache.js';
import { examplesOf } from '../support/examples.js';
import { Fatal } from './fatal-plugin.js';
import { fitted, hashedSvm, switchModel, trained } from './models.js';
import { startService } from './service.js';

describe('the batcher', () => {
  function doubler(options) {
    const batches = [];
    const run = async (items) => {
      batches.push(items);
      await setImmediate();
      if (items.includes(13)) throw new Error('unlucky');
      return Float32Array.from(items, (item) => 2 * item);
    };
    return { batches, batcher: new Batcher({ lanes: 1, maxRows: 3, run, ...options }) };
  }

  test('starts a lone request in its own turn, and joins those that come meanwhile', async () => {
    const { batcher, batches } = doubler();
    const first = batcher.score([1]);
    await setImmediate();
    expect(batches).toEqual([[1]]);
    const scores = await Promise.all([first, ...[[2], [3, 4], [5]].map((items) => batcher.score(items))]);
    expect(scores.map((row) => [...row])).toEqual([[2], [4], [6, 8], [10]]);
    expect(batches).toEqual([[1], [2, 3, 4], [5]]);
  });

  test('lets a small request in between the pieces of a large one', async () => {
    const { batcher, batches } = doubler();
    const [large] = await Promise.all([batcher.score([1, 2, 3, 4, 5, 6, 7]), batcher.score([9])]);
    expect([...large]).toEqual([2, 4, 6, 8, 10, 12, 14]);
    expect(batches.flat().indexOf(9)).toBe(3);
  });

  test('fails only the request at fault', async () => {
    const { batcher } = doubler();
    const outcomes = await Promise.allSettled([1, 13, 2].map((item) => batcher.score([item])));
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  });
});

describe('the cache', () => {
  function cacheOfTwo(preferred = []) {
    const log = [];
    const cache = new ModelCache({
      maxBytes: 20,
      preferred: () => new Set(preferred),
      async load({ key }) {
        log.push(`load ${key}`);
        if (key === 'bad') throw new Error('damaged');
        return { bytes: 10, dispose: async () => void log.push(`free ${key}`) };
      },
    });
    return { cache, log, use: (key) => cache.use([{ key }], () => setImmediate()) };
  }

  test('loads once however many wait, and evicts aliased versions last', async () => {
    const { use, log, cache } = cacheOfTwo(['a']);
    await Promise.all(['a', 'a', 'a'].map(use));
    for (const key of ['b', 'c']) await use(key);
    expect(log).toEqual(['load a', 'load b', 'load c', 'free b']);
    expect(cache.bytes).toBe(20);
  });

  test('never frees a model in use', async () => {
    const { cache, use, log } = cacheOfTwo();
    const held = cache.hold({ key: 'a' });
    for (const key of ['b', 'c']) await use(key);
    cache.drop('a');
    await setImmediate();
    expect(log).not.toContain('free a');
    cache.release(held);
    await setImmediate();
    expect(log).toContain('free a');
  });

  test('does not keep a failure', async () => {
    const { use, log } = cacheOfTwo();
    for (let attempt = 0; attempt < 2; attempt++) await expect(use('bad')).rejects.toThrow('damaged');
    expect(log).toEqual(['load bad', 'load bad']);
  });
});

test('a full queue answers 503 with Retry-After, and leaves other models open', async () => {
  const service = await startService({ LINTEL_MAX_PREDICT_QUEUE: '8' });
  onTestFinished(() => service.close());
  await service.add('heavy', await trained('image', 'random-vocab', { params: { filters: 200 } }));
  await service.add('light', await switchModel(['off', 'on']));
  const [item] = examplesOf('image', 1).items;
  let open;
  const decoded = new Promise((resolve) => {
    open = () => resolve([item]);
  });
  const waiting = Array.from({ length: 8 }, () =>
    service.serving.predict('heavy', () => decoded, { top: 1 }),
  );

  const refused = await service.predict('heavy', { vector: [...item.data] });
  const light = await service.predict('light', { vector: [1, 0] });
  open();
  await Promise.all(waiting);
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
  expect(refused.detail).toContain('LINTEL_MAX_PREDICT_QUEUE');
  expect(light.label).toBe('on');
  expect(await service.metric('lintel_batch_size_sum{model="heavy"')).toBe(8);
  expect(await service.metric('lintel_batch_size_count{model="heavy"')).toBe(1);
  expect(await service.metric('lintel_predictions_total{model="heavy",version="1",label="ant"}')).toBe(8);
  expect(
    await service.metric('lintel_predict_errors_total{model="heavy",version="1",reason="overloaded"}'),
  ).toBe(1);
});

test('a thread that dies costs only its request, and is replaced', async () => {
  const service = await startService({ LINTEL_PLUGINS: 'test/serving/fatal-plugin.js' });
  onTestFinished(() => service.close());
  await service.add('fatal', await fitted('text', Fatal().andThen(hashedSvm())));
  expect((await service.predict('fatal', { text: 'stop' })).status).toBe(503);
  expect((await service.predict('fatal', { text: 'honey' })).label).toBe('bee');
});

test('a model of many labels has a bounded number of series', async () => {
  const service = await startService();
  onTestFinished(() => service.close());
  await service.add('many', await switchModel(Array.from({ length: 500 }, (_, label) => `"${label}"\n`)));
  expect((await service.api.get('/metrics')).text.match(/^lintel_predictions_total\{.*\} 0$/gm)).toHaveLength(
    101,
  );
});

test('resident memory levels off over 500 loads and evictions', async () => {
  const service = await startService({ LINTEL_MAX_MODEL_CACHE_BYTES: '1' });
  onTestFinished(() => service.close());
  // Both hold a device session: the first on the event loop, the second on a thread.
  await service.add('churn', await switchModel(['a', 'b'], 80_000));
  await service.add('churn', await trained('image', 'random-vocab', { params: { filters: 200 } }));
  const resident = [];
  for (let load = 1; load <= 500; load++) {
    const { status } = await service.predict(`churn@${1 + (load % 2)}`, {
      sparse: { indices: [0], values: [1] },
    });
    expect(status).toBe(200);
    resident.push(process.memoryUsage.rss() / 2 ** 20);
  }
  expect(await service.metric('lintel_cache_evictions_total')).toBe(500);
  expect(await service.metric('lintel_cache_models')).toBe(1);
  // A leak of the weights alone would add over 100 MiB between these two stretches.
  expect(Math.min(...resident.slice(400)) - Math.max(...resident.slice(100, 200))).toBeLessThan(50);
}, 300_000);
