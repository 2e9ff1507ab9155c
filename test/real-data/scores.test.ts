import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scoreTargets } from '../../bench/support/score-targets.js';
import { Service } from '../../bench/support/service.js';

describe.runIf(process.env.LINTEL_TEST_DATA)('on the real data sets, over HTTP', { timeout: 400_000 }, () => {
  let service;
  beforeAll(async () => {
    service = await Service.start({ LINTEL_TRAINING_PRIORITY: 'normal' });
  });
  afterAll(() => service?.close());

  test.each(scoreTargets.filter(({ slow }) => !slow))('$name reaches $least', async ({ request, least }) => {
    const { accuracy } = await service.train({ ...request, model: request.recipe });
    expect(accuracy).toBeGreaterThanOrEqual(least);
  });

  test('the MNIST statistics are the known ones', async () => {
    const statistics = await service.call(
      `/datasets/${await service.dataset('mnist-libsvm', 'train')}/stats`,
    );
    const sums = ['mean', 'variance', 'max', 'min', 'nonZeros'].map((name) =>
      Math.round(statistics[name].reduce((sum, value) => sum + value)),
    );
    expect(sums).toEqual([26_122, 3_428_503, 172_093, 0, 8_994_156]);
  });

  test('tuning the depth of a tree picks 15', async () => {
    const tune = { maxDepth: [5, 10, 15] };
    const { version } = await service.train({
      data: 'mnist-libsvm',
      recipe: 'decision-tree',
      sample: 0.4,
      tune,
    });
    expect((await service.call(`/models/bench@${version}`)).params.maxDepth).toBe(15);
  });

  test('tfidf labels two sentences and evaluates alike, before and after a restart', async () => {
    const texts = ['The Giants last won the world series in 2014.', 'Will humans ever colonize Mars?'];
    const dataset = await service.dataset('news', 'test');
    const { accuracy } = await service.train({ data: 'news', recipe: 'tfidf', model: 'news' });
    for (const restarts of [false, true]) {
      if (restarts) await service.restart();
      const answers = await Promise.all(texts.map((text) => service.call('/models/news/predict', { text })));
      expect(answers.map(({ label }) => label)).toEqual(['rec.sport.baseball', 'sci.space']);
      expect(await service.call('/models/news/evaluate', { dataset })).toMatchObject({
        count: 7532,
        accuracy,
      });
    }
  });
});
