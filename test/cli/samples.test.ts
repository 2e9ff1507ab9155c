import { readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { registerSamples } from '../../dist/cli/samples.js';
import { loadCatalog, loadPipeline } from '../../dist/index.js';
import { openStore } from '../../dist/store/index.js';
import { runSql, testSettings } from '../support/postgres.js';
import { startService } from '../support/process.js';

const NAMES = ['cifar', 'digits', 'news'];
const MARS = 'Will humans ever colonize Mars?';

function drawing(side, channels, valueAt) {
  const data = Uint8Array.from({ length: side * side * channels }, (_, index) => {
    const pixel = Math.floor(index / channels);
    return valueAt(pixel % side, Math.floor(pixel / side), index % channels);
  });
  return { height: side, width: side, channels, data };
}

const ring = drawing(28, 1, (x, y) => (Math.abs(Math.hypot((x - 14) * 1.4, y - 14) - 8) < 1.6 ? 255 : 0));
const stroke = drawing(28, 1, (x, y) => (Math.abs(x - 16 + y / 7) < 1.5 && y > 3 && y < 24 ? 255 : 0));
const wingsInSky = drawing(32, 3, (x, y, channel) =>
  Math.abs(x - 16) / 14 + Math.abs(y - 16) / 3 < 1 ? 60 : [120, 170, 230][channel] + Math.floor(y / 2),
);

describe('the files of the first release', () => {
  // Never change these answers: a failure means that users' saved models have changed theirs.
  test.each([
    ['digits', '0', ring, [0.7793, -1.09, -0.9692, -0.9002]],
    ['digits', '1', stroke, [-0.9566, 0.9424, -1.0225, -0.7583]],
    ['cifar', 'airplane', wingsInSky, [0.8236, -0.9204, -0.714, -1.2804]],
    ['news', 'sci.space', MARS, [-0.7609, -1.4071, -0.9756, -1.1006]],
  ])('%s answers %s', async (name, label, item, firstScores) => {
    const model = await loadPipeline(`models/${name}.pipe`);
    expect(await model.apply(item)).toBe(label);
    const scores = [...(await model.scores().apply(item))].slice(0, 4);
    expect(scores).toEqual(firstScores.map((score) => expect.closeTo(score, 3)));
  });

  test('are at most 5 MB, and their cards give their scores', async () => {
    expect(NAMES.reduce((sum, name) => sum + statSync(`models/${name}.pipe`).size, 0)).toBeLessThan(5e6);
    for (const name of NAMES) {
      const { accuracy } = (await loadPipeline(`models/${name}.pipe`)).metadata.metrics.test;
      expect(readFileSync(`models/${name}.md`, 'utf8')).toContain(`${(100 * accuracy).toFixed(2)}%`);
    }
  });
});

test('a new service answers with a sample at once', async () => {
  const { url, stop } = await startService({ LINTEL_SAMPLES: '' });
  const answer = await fetch(`${url}/models/sample-news/predict`, { method: 'POST', body: MARS });
  expect(await answer.json()).toMatchObject({ model: 'sample-news', version: 1, label: 'sci.space' });
  await stop();
});

test('samples are registered once: after a failure midway, by racing replicas, and not after a delete', async () => {
  const store = await openStore(await testSettings({ LINTEL_SAMPLES: 'true' }));
  const warnings = [];
  const catalog = await loadCatalog();
  const register = () => registerSamples(store, catalog, { warn: (warning) => warnings.push(warning) });
  const versions = async () =>
    (await store.models.all()).map(({ name, versions }) => [name, versions.length]);
  const alter = (change) => runSql(store.settings.databaseUrl, `ALTER TABLE versions ${change}`);
  try {
    await alter(`ADD CONSTRAINT fault CHECK (model <> 'sample-news')`);
    await register();
    expect([await versions(), warnings.length]).toEqual([[], 1]);
    await alter('DROP CONSTRAINT fault');

    await Promise.all([register(), register(), register()]);
    expect(await versions()).toEqual(NAMES.map((name) => [`sample-${name}`, 1]));

    for (const name of NAMES) await store.models.delete(`sample-${name}`);
    await register();
    expect([await versions(), warnings.length]).toEqual([[], 1]);
  } finally {
    await store.close();
  }
});
