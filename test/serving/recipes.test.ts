import { afterAll, beforeAll, expect, test } from 'vitest';
import { recipes } from '../../src/index.js';
import { examplesOf } from '../support/examples.js';
import { trained } from './models.js';
import { instanceOf, startService } from './service.js';

const SMALL = {
  'patch-vocab': { filters: 200 },
  'random-vocab': { filters: 16 },
  'random-forest': { trees: 5 },
  auto: { timeBudget: 5 },
};
const cases = recipes.flatMap(({ name, accepts }) => accepts.map((kind) => [name, kind]));

let service;
let other;
beforeAll(async () => {
  [service, other] = await Promise.all([startService({ LINTEL_THREADS: '2' }), startService()]);
});
afterAll(() => Promise.all([service.close(), other.close()]));

function expectAlike(answers, expected) {
  expect(answers.map(({ label, top }) => ({ label, top }))).toEqual(
    expected.map(({ label, top }) => ({
      label,
      top: top.map((ranked) => ({ label: expect.any(String), score: expect.closeTo(ranked.score, 3) })),
    })),
  );
}

test.each(cases)(
  '%s on %s: the same answers alone, in a batch and in another service, with reasons',
  async (recipe, kind) => {
    const name = `${recipe}-${kind}`;
    const model = await trained(kind, recipe, { params: SMALL[recipe] });
    await service.add(name, model);
    const { items } = examplesOf(kind, 9, 3);
    const instances = await Promise.all(items.map((item) => instanceOf(kind, item)));

    const alone = [];
    for (const instance of instances) alone.push(await service.predict(name, instance));
    expect(alone.map(({ label }) => label)).toEqual(await model.applyAll(items));
    await model.dispose();
    expectAlike((await service.predict(name, { instances })).predictions, alone);
    expectAlike(await Promise.all(instances.map((instance) => service.predict(name, instance))), alone);

    const exported = await fetch(`${service.url}/models/${name}/artifact`);
    const imported = await fetch(`${other.url}/models/${name}/versions`, {
      method: 'POST',
      body: await exported.blob(),
    });
    expect(imported.status).toBe(201);
    expectAlike((await other.predict(name, { instances })).predictions, alone);

    const { label, explanation } = await service.predict(name, instances[0], '?explain=true');
    expect(label).toBe(alone[0].label);
    expect(explanation.contributions.length).toBeGreaterThan(0);
    expect(explanation.method === 'occlusion').toBe(kind === 'image' || recipe === 'random-fft');
    if (explanation.method !== 'occlusion') {
      const { baseline, rest, contributions, score } = explanation;
      expect(
        contributions.reduce((sum, { contribution }) => sum + contribution, baseline + rest),
      ).toBeCloseTo(score, 4);
    }
    await service.api.get(`/models/${name}/insights`).expect(200);
  },
);
