import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  CharacterNGrams,
  CommonSparseFeatures,
  Dataset,
  decodePipeline,
  encodePipeline,
  HashingTF,
  IDF,
  LowerCase,
  NGrams,
  NormalizeRows,
  TermFrequency,
  Tokenizer,
  trainModel,
  vocabularyOf,
} from '../../src/index.js';
import { expectClose } from '../support/close.js';
import { examplesOf } from '../support/examples.js';

test.each([
  [Tokenizer(), "Café_1, don't 東京🙂", ['Café_1', 'don', 't', '東', '京', '🙂']],
  [Tokenizer({ split: 'whitespace' }), ' a,b\u00a0c\n', ['a,b', 'c']],
  [Tokenizer({ pattern: '[0-9]*' }), 'a12 b3', ['12', '3']],
  [Tokenizer().andThen(NGrams()), 'a b c', ['a', 'a b', 'b', 'b c', 'c']],
  [CharacterNGrams({ min: 2, max: 2 }), 'a\n 🙂', [' a', 'a ', ' 🙂', '🙂 ']],
])('tokens of case %#', async (node, text, tokens) => {
  expect(await (await node.fit()).apply(text)).toEqual(tokens);
});

test('a bad pattern is refused', () => {
  expect(() => Tokenizer({ pattern: '(a' })).toThrow(/no RE2 pattern/);
});

test('HashingTF keeps its columns', async () => {
  const hashed = await (await HashingTF({ features: 256 }).fit()).apply(new Map([['a', 2]]));
  // FNV-1a of "a" is 0xe40c292c.
  expect(hashed[0x2c ^ 0x0c]).toBe(2);
});

test('tf-idf matches scikit-learn, and the vocabulary names its columns', async () => {
  const data = ['the cat sat on the mat', 'The dog', 'dog eat dog, the end'];
  const model = await LowerCase()
    .andThen(Tokenizer())
    .andThen(TermFrequency({ weighting: 'log' }))
    .andThen(CommonSparseFeatures())
    .andThen(IDF({ smooth: true }))
    .andThen(NormalizeRows())
    .fit({ data });
  expect(vocabularyOf(model)).toEqual(['the', 'dog', 'cat', 'eat', 'end', 'mat', 'on', 'sat']);
  expectClose(await model.apply(data[2]), [0.2951, 0.6433, 0, 0.4996, 0.4996, 0, 0, 0], 1e-4);
  expect(model.explain().text).toContain('TokenizeAndLookUp');
});

test('the fused forms agree with the plain ones on any text', async () => {
  const awkward = fc.constantFrom(...'ab  \n.é東の🙂𝒜\u0301\ufeff', '\ud835', '\udc9c', '__proto__');
  const text = fc.string({
    unit: fc.oneof(awkward, awkward, fc.string({ unit: 'binary', maxLength: 1 })),
    maxLength: 40,
  });
  const texts = fc.array(text, { minLength: 1, maxLength: 8 });
  const split = fc.constantFrom('words', 'whitespace');
  const lengths = fc.constantFrom(undefined, { min: 1, max: 2 }, { min: 2, max: 3 });
  const weighting = fc.constantFrom('count', 'presence', 'log');
  const agree = async (data, unseen, split, lengths, weighting, features) => {
    const tokens = lengths ? Tokenizer({ split }).andThen(NGrams(lengths)) : Tokenizer({ split });
    const pipeline = tokens.andThen(TermFrequency({ weighting })).andThen(CommonSparseFeatures({ features }));
    const fused = decodePipeline(encodePipeline(await pipeline.fit({ data })));
    const plain = await pipeline.fit({ data, optimize: false });
    const all = Dataset.from([...data, ...unseen]);
    expect(vocabularyOf(fused)).toEqual(vocabularyOf(plain));
    expect(await fused.apply(all).toBatch()).toEqual(await plain.apply(all).toBatch({ optimize: false }));
  };
  await fc.assert(
    fc.asyncProperty(texts, texts, split, lengths, weighting, fc.integer({ min: 1, max: 80 }), agree),
    { seed: 1, numRuns: 60 },
  );
}, 60_000);

test.each(['bag-of-words', 'lowercase-bag-of-words', 'tfidf', 'naive-bayes', 'text-svm'])(
  '%s learns',
  async (recipe) => {
    const { metrics } = await trainModel(examplesOf('text'), { recipe, test: examplesOf('text', 30, 2) });
    expect(metrics.test.accuracy).toBeGreaterThan(0.9);
  },
);

test.each(['words', 'whitespace'])(
  'the fused %s agree on tokens and pairs across blocks of 64 units',
  async (split) => {
    const pieces = ['𝒜', '🙂', '東', 'é', '\0', '\ud835', 'a'.repeat(7), 'a'.repeat(8), 'ab'.repeat(70)];
    const ascii = String.fromCharCode(...Array(128).keys());
    const data = pieces.flatMap((piece) =>
      [61, 62, 63, 64, 127].flatMap((at) => ['x', ' '].map((before) => before.repeat(at) + piece + piece)),
    );
    data.push(ascii, [...ascii].join('x'), 'a '.repeat(70_000), `${'long '.repeat(220_000)}end`, 'after it');
    const pipeline = Tokenizer({ split })
      .andThen(NGrams({ min: 1, max: 3 }))
      .andThen(TermFrequency({ weighting: 'log' }))
      .andThen(CommonSparseFeatures());
    const [fused, plain] = [await pipeline.fit({ data }), await pipeline.fit({ data, optimize: false })];
    expect(vocabularyOf(fused)).toEqual(vocabularyOf(plain));
    for (const text of data)
      expect(await fused.apply(text)).toEqual(await plain.with({ optimize: false }).apply(text));
  },
);

test('models that share a thread keep their own terms, also after one is disposed', async () => {
  const learn = (data) => Tokenizer().andThen(TermFrequency()).andThen(CommonSparseFeatures()).fit({ data });
  const first = await learn(['a b']);
  expect([...(await first.apply('b b c'))]).toEqual([0, 2]);
  await first.dispose();
  const second = await learn(['c d e']);
  for (let turn = 0; turn < 2; turn++) {
    expect([...(await second.apply('b b c'))]).toEqual([1, 0, 0]);
    expect([...(await first.apply('b b c'))]).toEqual([0, 2]);
  }
});
