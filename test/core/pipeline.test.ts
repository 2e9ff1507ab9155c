import { describe, expect, test } from 'vitest';
import {
  Adder,
  Dataset,
  decodePipeline,
  defineExpander,
  defineLabelEstimator,
  defineSummaryEstimator,
  defineTransformer,
  encodePipeline,
  Identity,
  ImageVectorizer,
  LabelIndicators,
  MaxClassifier,
  Pipeline,
  StandardScaler,
  TopK,
  Transformer,
  VectorCombiner,
} from '../../src/index.js';
import { expectClose } from '../support/close.js';

const add = (a, b) => a.map((value, column) => value + b[column]);
const MeanSubtractor = defineSummaryEstimator({
  kind: 'MeanSubtractor',
  input: 'vector',
  output: 'vector',
  weights: { mean: 'float32' },
  summarise: (rows) => rows.reduce(add),
  merge: add,
  finish: (sum, rows) => ({ mean: sum.map((value) => value / rows) }),
  item: (row, { weights }) => row.map((value, column) => value - weights.mean[column]),
});
const points = [
  [1, 0],
  [0, 1],
  [2, -4],
];

describe('worked examples', () => {
  test('adding (1, 2, 3) to (2, 3, 6) gives (3, 5, 9)', async () => {
    const adder = await Adder({ offset: [1, 2, 3] }).fit();
    expect([...(await adder.apply([2, 3, 6]))]).toEqual([3, 5, 9]);
  });

  test('adding (1, 2, 3) and then (3, 2, 1) adds 4 to each coordinate', async () => {
    const both = await Adder({ offset: [1, 2, 3] })
      .andThen(Adder({ offset: [3, 2, 1] }))
      .fit();
    expect([...(await both.apply([0, 10, 20]))]).toEqual([4, 14, 24]);
  });

  test('a mean subtractor maps (2, -4) to (1, -3), also once saved', async () => {
    const fitted = await Identity().andThen(MeanSubtractor(), points).fit();
    expect([...(await fitted.apply([2, -4]))]).toEqual([1, -3]);
    const loaded = decodePipeline(encodePipeline(fitted), { nodes: [MeanSubtractor] });
    expect([...(await loaded.apply([2, -4]))]).toEqual([1, -3]);
  });
});

describe('composition', () => {
  test('nothing runs before fit, and a data set stays lazy until it is read', async () => {
    let calls = 0;
    const counted = Transformer.from((row) => {
      calls++;
      return row;
    });
    const pipeline = counted.andThen(MeanSubtractor(), points);
    expect(calls).toBe(0);
    const fitted = await pipeline.fit();
    const afterFit = calls;
    const centred = fitted.apply(Dataset.from(points));
    expect(calls).toBe(afterFit);
    expectClose(await centred.collect(), [
      [0, 1],
      [-1, 2],
      [1, -3],
    ]);
  });

  test('andThen leaves both pipelines as they were', () => {
    const first = Adder({ offset: [1] });
    first.andThen(Adder({ offset: [2] }));
    expect(first.stages).toHaveLength(1);
    expect(Object.isFrozen(first.stages)).toBe(true);
  });

  test('inline functions may change the type and the width', async () => {
    const pipeline = Transformer.from((text) => text.split(' '))
      .andThen((words) => Float32Array.of(words.length, words[0].length))
      .andThen(StandardScaler({ withStd: false }), ['a b c', 'abc']);
    expectClose(await (await pipeline.fit()).apply('ab cd'), [0, 0]);
  });

  test('bound data enters where its own pipeline began', async () => {
    const inner = Adder({ offset: [10, 10] }).andThen(MeanSubtractor(), points);
    const outer = await Transformer.from((text) => Float32Array.from(text.split(','), Number))
      .andThen(inner)
      .fit();
    expect([...(await outer.apply('2,-4'))]).toEqual([1, -3]);
  });

  test('gather gives each branch the same item, and a fitted pipeline is a node', async () => {
    const centre = await MeanSubtractor().fit({ data: points });
    const joined = await Pipeline.gather([centre, Adder({ offset: [1, 1] })])
      .andThen(VectorCombiner())
      .fit();
    expect([...(await joined.apply([2, -4]))]).toEqual([1, -3, 3, -3]);
  });

  test('a batch form replaces the item form', async () => {
    const sizes = [];
    const Sized = defineTransformer({
      kind: 'Sized',
      input: 'text',
      output: 'text',
      item: (text) => text,
      batch: () => (batch) => {
        sizes.push(batch.count);
        return batch;
      },
    });
    await (await Sized().fit()).apply(Dataset.from(Array(1500).fill('x'))).collect();
    expect(sizes.toSorted()).toEqual([1024, 476]);
  });

  test('labels keep their names through indicators and back', async () => {
    const labels = Dataset.labels(['b', '__proto__', '10', '9']);
    const roundTrip = await LabelIndicators().andThen(MaxClassifier()).fit({ data: labels });
    expect(roundTrip.labels).toEqual(['9', '10', '__proto__', 'b']);
    expect(await roundTrip.apply(labels).collect()).toEqual(['b', '__proto__', '10', '9']);
    expect(await (await TopK({ k: 2 }).fit()).apply([1, 5, 3])).toEqual(['1', '2']);
  });
});

describe('expanders', () => {
  const Mirror = defineExpander({
    kind: 'Mirror',
    input: 'vector',
    output: 'vector',
    rows: (rows) => 2 * rows,
    expand: (batch) => ({
      batch: {
        ...batch,
        count: 2 * batch.count,
        data: Float32Array.from([...batch.data, ...batch.data.map((value) => -value)]),
      },
      origin: Int32Array.from({ length: 2 * batch.count }, (_, row) => row % batch.count),
    }),
  });

  test('act while fitting only, and their rows keep their labels', async () => {
    let seen;
    const Spy = defineLabelEstimator({
      kind: 'Spy',
      input: 'vector',
      output: 'vector',
      async fit(data) {
        seen = { ...(await data.collect()), rows: data.rows };
        return Identity();
      },
    });
    const fitted = await Mirror()
      .andThen(Spy(), [[1], [2]], ['one', 'two'])
      .fit();
    expect([[...seen.batch.data], [...seen.labels.indices], seen.rows]).toEqual([
      [1, 2, -1, -2],
      [0, 1, 0, 1],
      4,
    ]);
    expect(await fitted.apply(Dataset.from([[5]])).collect()).toEqual([Float32Array.of(5)]);
  });

  test('in a branch or in fitOn, serve only the fits there', async () => {
    const branches = [Mirror().andThen(MeanSubtractor()), MeanSubtractor().fitOn(Mirror()), MeanSubtractor()];
    const fitted = await Pipeline.gather(branches)
      .andThen(VectorCombiner())
      .andThen(StandardScaler({ withMean: false }))
      .fit({ data: [[1], [3]] });
    expectClose(await fitted.apply([2]), [Math.SQRT2, Math.SQRT2, 0]);
  });
});

describe('refusals', () => {
  test.each([
    [
      () => StandardScaler().andThen(ImageVectorizer()).fit({ data: points }),
      /ImageVectorizer takes image input, but StandardScaler before it gives vector 2/,
    ],
    [
      () =>
        StandardScaler()
          .andThen(Adder({ offset: [1] }))
          .fit({ data: points }),
      /Adder does not fit where StandardScaler before it gives vector 2/,
    ],
    [() => StandardScaler().fit(), /StandardScaler has no data/],
    [() => StandardScaler().fit({ data: [] }), /training data is empty/],
    [() => StandardScaler().fit({ data: [[1], [Number.NaN]] }), /Item 2 .* not a finite number/],
    [() => StandardScaler().fit({ data: [[1], [1, 2]] }), /Expected vector 1, but item 2 is vector 2/],
    [() => StandardScaler().fit({ data: points, labels: ['a'] }), /3 items but 1 labels/],
    [
      async () => StandardScaler({ withmean: true }),
      /"withmean" is unknown \(its parameters are: withMean, withStd\)/,
    ],
    [async () => Identity().andThen(StandardScaler), /write StandardScaler\(\)/],
    [
      async () => (await StandardScaler().fit({ data: points })).apply('text'),
      /Expected vector 2, but item 1 is text/,
    ],
    [() => StandardScaler().fit({ data: points, memoryBytes: 1 }), /needs about .* To make it fit/],
  ])('name the cause (%#)', (act, message) => expect(act()).rejects.toThrow(message));
});
