import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyOf } from '../support/app.js';
import { importVersions } from './models.js';
import { checkedService, POINTS, refusal, TICKETS } from './service.js';

const { api, app, upload } = await checkedService({}, { worker: false });
const RUNS = Number(process.env.LINTEL_FUZZ_RUNS ?? 15);
const datasets = [(await upload(POINTS)).id, (await upload(TICKETS)).id];
await importVersions(api, 'known', 2);
const evaluation = await bodyOf(api.post('/models/known/evaluate').send({ dataset: datasets[0] }));
const job = await bodyOf(
  api.post('/jobs').send({ model: 'known', dataset: datasets[0], recipe: 'linear' }),
  202,
);
const [recipes, nodes] = await Promise.all(
  ['/recipes', '/nodes'].map(async (path) => (await bodyOf(api.get(path))).items),
);
const { paths, components } = app.swagger();

const awkward = fc.constantFrom(
  '',
  '\0',
  '\ud800',
  '__proto__',
  'constructor',
  'x'.repeat(300),
  0,
  -1,
  0.5,
  2 ** 31,
  1e308,
  null,
  true,
  [],
  {},
);
const anything = fc.oneof(awkward, awkward, fc.jsonValue({ maxDepth: 2 }));
const mostly = (usual) => fc.oneof({ arbitrary: usual, weight: 7 }, anything);
const seldom = (value, weight = 2) => fc.oneof({ arbitrary: fc.constant(undefined), weight }, value);

const KNOWN = {
  model: ['known'],
  name: ['known'],
  version: [1, 2],
  row: [0, 19, 20],
  cursor: ['1', '9999999999'],
  ref: ['known', 'known@2'],
  alias: ['production', 'other'],
  dataset: datasets,
  testDataset: datasets,
  recipe: recipes.map(({ name }) => name),
  datasets,
  jobs: [job.id],
  evaluations: [evaluation.id],
};

/** Values that are mostly of the schema's form, so that they get past the first check. */
function near(schema, name?, depth = 0) {
  if (Object.hasOwn(KNOWN, name)) return mostly(fc.constantFrom(...KNOWN[name]));
  if (depth > 5) return anything;
  const inner = (part, key?) => near(part, key, depth + 1);
  if (schema.$ref) return inner(components.schemas[schema.$ref.split('/').at(-1)]);
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return fc.oneof(...choices.map((choice) => inner(choice)));
  if (schema.enum || schema.const) return mostly(fc.constantFrom(...(schema.enum ?? [schema.const])));
  if (schema.items) return mostly(fc.array(inner(schema.items), { maxLength: 2 }));
  if (schema.type === 'integer') return mostly(fc.constantFrom(1, 2, 3, 100, 2 ** 31 - 1));
  if (schema.type === 'number') return mostly(fc.constantFrom(1e-9, 0.5, 1));
  if (schema.type === 'string') return mostly(fc.string({ unit: 'binary', maxLength: 5 }));
  if (!schema.properties) return anything;
  const fields = Object.entries(schema.properties).map(([key, part]) => [
    key,
    schema.required?.includes(key)
      ? inner(part, key)
      : seldom(inner(part, key), Object.keys(schema.properties).length),
  ]);
  return mostly(fc.record(Object.fromEntries(fields)));
}

async function expectNoFault(request) {
  const { statusCode, body } = await app.inject(request);
  expect(statusCode, body).toBeLessThan(500);
}

const asJson = (value) => ({
  payload: JSON.stringify(value),
  headers: { 'content-type': 'application/json' },
});
const inUrl = (value) =>
  encodeURIComponent((typeof value === 'string' ? value : JSON.stringify(value)).toWellFormed());

function requestsOf(method, path, { parameters = [], requestBody }) {
  const values = parameters.map(({ name, schema, in: place }) => {
    const value = near(schema, name === 'id' ? path.split('/')[1] : name);
    return place === 'path' ? value : seldom(value, parameters.length);
  });
  const schema = requestBody?.content['application/json']?.schema;
  return fc.tuple(schema ? near(schema) : fc.constant(undefined), ...values).map(([body, ...given]) => {
    let url = `${path}?`;
    for (const [at, { name, in: place }] of parameters.entries()) {
      if (place === 'path') url = url.replace(`{${name}}`, inUrl(given[at]));
      if (place === 'query' && given[at] !== undefined) url += `${name}=${inUrl(given[at])}&`;
    }
    return { method, url, ...(schema && asJson(body)) };
  });
}

const step = fc.oneof(
  ...nodes.map(({ name, params }) => fc.record({ node: fc.constant(name), params: seldom(near(params)) })),
);
const steps = fc.array(step, { maxLength: 2 });
const plans = fc.oneof(
  fc.oneof(
    ...recipes.map(({ name, params }) => fc.record({ recipe: fc.constant(name), params: near(params) })),
  ),
  fc.record({
    pipeline: fc
      .oneof(
        steps,
        fc.array(steps, { maxLength: 2 }).map((gather) => [{ gather }, 'VectorCombiner']),
      )
      .map((start) => [...start, 'LeastSquares']),
    tune: seldom(
      fc.dictionary(
        fc.constantFrom('LeastSquares.lambda', '__proto__', 'a.b'),
        fc.array(anything, { maxLength: 2 }),
      ),
    ),
  }),
);

test('no recipe or pipeline gives a 500', () =>
  fc.assert(
    fc.asyncProperty(plans, (body) =>
      expectNoFault({ method: 'POST', url: '/pipelines/validate', ...asJson(body) }),
    ),
    { seed: 1, numRuns: 10 * RUNS, endOnFailure: true },
  ));

test('JSON that is too deep or too large is refused', async () => {
  const post = (text) => api.post('/jobs').type('json').send(text);
  expect(await refusal(post('['.repeat(100_000)), 413)).toContain('LINTEL_MAX_JSON_DEPTH');
  const { statusCode } = await app.inject({ method: 'POST', url: '/jobs', ...asJson('x'.repeat(2 ** 21)) });
  expect(statusCode).toBe(413);
});

const operations = Object.entries(paths)
  .flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => [method, path, operation]),
  )
  .filter(([, path, { parameters, requestBody }]) => (parameters || requestBody) && !path.endsWith('/events'))
  // Deletions come last, so that the others find something.
  .sort(([a], [b]) => (a === 'delete') - (b === 'delete'));

test.each(operations)('no input to %s %s gives a 500', (method, path, operation) =>
  fc.assert(fc.asyncProperty(requestsOf(method, path, operation), expectNoFault), {
    seed: 1,
    numRuns: RUNS,
    endOnFailure: true,
  }),
);
