import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Adder,
  LintelError,
  NormalizeRows,
  Pipeline,
  pipelineFromJSON,
  pipelineToJSON,
  StandardScaler,
  VectorCombiner,
} from '../../src/index.js';

test('a graph survives its JSON form', async () => {
  const pipeline = Pipeline.gather([
    Adder({ offset: [1, 2] }),
    StandardScaler({ withStd: false }).fitOn(NormalizeRows()),
  ]).andThen(VectorCombiner());
  const json = JSON.parse(JSON.stringify(pipelineToJSON(pipeline)));
  expect(json.steps).toEqual([
    {
      gather: [
        [{ node: 'Adder', params: { offset: [1, 2] } }],
        [
          {
            node: 'StandardScaler',
            params: { withMean: true, withStd: false },
            fitOn: [{ node: 'NormalizeRows' }],
          },
        ],
      ],
    },
    { node: 'VectorCombiner' },
  ]);
  const data = [
    [3, 4],
    [0, 1],
  ];
  expect((await pipelineFromJSON(json).fit({ data })).graph.key).toBe(
    (await pipeline.fit({ data })).graph.key,
  );
});

test('a Convolver draws or learns its filters, and a branch may be one step', () => {
  const kindsOf = (step) => pipelineToJSON(pipelineFromJSON([step])).steps[0];
  const params = { filters: 8 };
  expect(kindsOf({ node: 'Convolver', params })).toMatchObject({ node: 'RandomFilters', params });
  expect(kindsOf({ node: 'Convolver', params, fitOn: ['Windower', 'ImageVectorizer'] })).toMatchObject({
    node: 'LearnedFilters',
    params,
  });
  expect(kindsOf({ gather: ['Identity', ['Densify']] })).toEqual({
    gather: [[{ node: 'Identity' }], [{ node: 'Densify' }]],
  });
});

test.each([
  [['SVM'], /Did you mean LinearSVM/],
  [['Cacher'], /Did you mean Cache\?/],
  [[{ node: 'LinearSVM', params: { classWeights: { a: 2 } } }], /classWeights: must be .*"weight": 20/],
  [[{ node: 'Pooler', params: { size: '2x2' } }], /size: must be a whole number/],
  [[{ node: 'RandomForest', params: { featureSubset: 'auto' } }], /featureSubset: must be "sqrt"/],
  [['standard-scaler'], /Did you mean StandardScaler/],
  [['LinearModel'], /made by a fit/],
  [[{ node: 'Softmax', fitOn: [] }], /learns nothing/],
  [[{ node: 'Softmax', params: { temperature: 'hot' } }], /Softmax has invalid parameters. temperature/],
  [[{ gather: [['Softmax', { nod: 'Softmax' }]] }], /steps\[0\].gather\[0\]\[1\]/],
  [{ steps: [] }, /pipeline.steps/],
  [Array(2001).fill('Identity'), /too many nodes.*LINTEL_MAX_GRAPH_NODES/],
  [
    Array(100)
      .fill(0)
      .reduce((inner) => [{ gather: [inner] }], ['Identity']),
    /nested too deeply/,
  ],
])('a bad spec is refused with its place and cause (%#)', (json, message) => {
  expect(() => pipelineFromJSON(json)).toThrow(message);
});

test('any JSON gives a pipeline or a LintelError', () => {
  const step = fc.record(
    { node: fc.constantFrom('Adder', 'TopK', 'constructor'), params: fc.jsonValue(), gather: fc.jsonValue() },
    { requiredKeys: [] },
  );
  const property = fc.property(fc.oneof(fc.jsonValue(), fc.array(step)), (json) => {
    try {
      expect(pipelineFromJSON(json)).toBeInstanceOf(Pipeline);
    } catch (error) {
      expect(error).toBeInstanceOf(LintelError);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test.each([
  [{ learner: 'Softmax' }, /Softmax is none/],
  [{ params: { lambda: -1 } }, /LinearSVM has invalid parameters. lambda/],
])('the learner of OneVsAll is checked when the JSON is read (%#)', (params, message) => {
  expect(() => pipelineFromJSON([{ node: 'OneVsAll', params }])).toThrow(message);
});
