import { describe, expect, test } from 'vitest';
import { evaluate, trainModel } from '../../dist/index.js';
import * as built from '../../dist/loaders/index.js';
import { Dataset } from '../../src/core/dataset.js';
import { alignTo, readInstance } from '../../src/loaders/index.js';
import { idxOf, picture, pictureFolders, temporaryFiles, zipOf } from '../support/files.js';
import { meanDifference, plain, read, refusal } from './helpers.js';

const write = temporaryFiles();
const inputOf = async (content) => (await read(write('a', content))).input;

async function readThenAlign(path, like) {
  const { data, input } = await read(path);
  return (await alignTo(data, input, like).collect()).map(plain);
}

describe.each([
  ['read like the model', async (path, like) => (await read(path, { like })).items],
  ['read alone, then aligned', readThenAlign],
])('a test set %s', (_, lineUp) => {
  test.each([
    ['a narrower file', '1 1:1 3:1\n', '1 2:5\n', [[0, 5, 0]]],
    ['a wider file', '1 1:1 2:1\n', '1 2:5 9:1\n', [[0, 5]]],
    ['a file without index 0', '1 0:1 2:1\n', '1 1:5\n', [[0, 5, 0]]],
    ['a file with an unseen index 0', '1 1:1 2:1\n', '1 0:7 1:5\n', [[5, 0]]],
    ['sparse rows for a dense model', '1,2,3,4\n', '1 2:5\n', [[0, 5, 0]]],
    ['columns in another order and case', 'a,b,label\n1,2,x\n', 'Label,extra,B,a\nx,z,4,3\n', [[3, 4]]],
    ['a gap, by the training mean', 'a,b,label\n1,2,x\n1,4,y\n', 'a,b,label\n5,,x\n', [[5, 3]]],
    [
      'categories that look like numbers',
      'a,b,label\nlow,1,x\n5.1,2,y\n',
      'a,b,label\n5.1,7,x\n',
      [{ a: '5.1', b: 7 }],
    ],
    ['text among other columns', 'text,label\nsome words,x\n', 'n,text,label\n1,fine,x\n', ['fine']],
    ['text under another name', 'text,label\nsome words,x\n', 'body,label\nfine,x\n', ['fine']],
  ])('lines up %s', async (_, training, testing, items) => {
    expect(await lineUp(write('b', testing), await inputOf(training))).toEqual(items);
  });

  test.each([
    ['a,b,label\n1,2,x\n', 'a,c,label\n1,2,x\n', /lacks "b".*"a", "c"/],
    ['a,b,label\n1,2,x\n', 'a,b,label\n1,high,x\n', /"b".*"high"/],
    ['1,2,3\n', '1,2,3,4\n', /2 numbers.*have 3/],
    ['1 1:1\n', 'text,label\nwords,x\n', /takes a vector.*is text/],
  ])('is refused when it cannot fit (%#)', async (training, testing, message) => {
    expect(await refusal(lineUp(write('b', testing), await inputOf(training)))).toMatch(message);
  });

  test('lines up pictures by size and channels', async () => {
    const like = { shape: { kind: 'image', height: 12, width: 12, channels: 1 } } as const;
    const files = await pictureFolders(1);
    const [image] = await lineUp(write('b', await zipOf(files)), like);
    expect(
      meanDifference(image.data, (await readInstance({ image: files['bar/0.png'] }, like)).data),
    ).toBeLessThan(1);
  });

  test('lines up images with a model of vectors', async () => {
    expect(
      await lineUp(
        [write('b', idxOf([1, 1, 2], [3, 4])), write('c', idxOf([1], [0]))],
        await inputOf('1,2,3\n'),
      ),
    ).toEqual([[3, 4]]);
  });
});

test("the model's label column and codes are not guessed afresh", async () => {
  const { input: like } = await read(write('a', 'class,code,won\na,1.50,x\nb,v2,y\n'), { label: 'won' });
  const path = write('b', 'class,code,won\na,1.50,x\n');
  expect(await read(path, { like })).toMatchObject({ items: [{ class: 'a', code: '1.50' }], names: ['x'] });
  expect(await refusal(readThenAlign(path, like))).toContain('"won"');
  const { data, input } = await read(path, { label: 'won' });
  expect(() => alignTo(data, input, like)).toThrow(/"code".*spelling/);
});

test('without a header, a label guessed in another column is refused', async () => {
  const like = await inputOf('0.5,2,1\n1.5,3,0\n');
  const path = write('b', '4,2,1\n');
  expect(await read(path, { like })).toMatchObject({ items: [[4, 2]], names: ['1'] });
  expect(await refusal(readThenAlign(path, like))).toMatch(/"column 3".*"column 1"/);
});

test('partitions keep their blob only when nothing changes', async () => {
  const { data, input } = await read(write('a', '1 1:1 2:1\n'));
  const stored = Dataset.fromSource({
    ...data.source,
    partitions: data.source.partitions.map((partition) => ({ ...partition, blob: 'hash' })),
  });
  const blobLike = async (content) =>
    alignTo(stored, input, await inputOf(content)).source.partitions[0].blob;
  expect([await blobLike('0 2:9\n'), await blobLike('0 3:9\n')]).toEqual(['hash', undefined]);
});

test('an aligned test set is evaluated on threads', async () => {
  const training = await built.loadDataset(write('a', '0 0:1 2:1\n1 1:1\n0 0:2\n1 1:2 2:1\n'.repeat(5)));
  const { model } = await trainModel(training, { recipe: 'linear' });
  const { data, labels, input } = await built.loadDataset(write('b', '1 1:1\n1 1:3\n'.repeat(1500)));
  expect(
    (await evaluate(model, { data: built.alignTo(data, input, model.input), labels }, { threads: 2 })).metrics
      .accuracy,
  ).toBe(1);
}, 60_000);

describe('readInstance', () => {
  const image = { shape: { kind: 'image', height: 1, width: 2, channels: 1 } } as const;

  test('reads records as their training file was read', async () => {
    const numbers = await inputOf('a;b;label\n1,5;2;x\n1;4;y\n');
    expect(await readInstance({ record: { B: null, a: '2,5', other: 1 } }, numbers)).toEqual(
      Float32Array.of(2.5, 3),
    );
    expect(await readInstance({ record: { a: 1.125, b: 1 } }, numbers)).toEqual(Float32Array.of(1.125, 1));
    const table = await inputOf('__proto__,n,label\npro,1,x\n');
    expect(
      Object.entries(await readInstance({ record: JSON.parse('{"__proto__":" pro "}') }, table)),
    ).toEqual([
      ['__proto__', 'pro'],
      ['n', null],
    ]);
    expect(await readInstance({ record: { text: 'hi' } }, await inputOf('text,label\nwords,x\n'))).toBe('hi');
  });

  test('reads pixels as a vector, and a picture in base64', async () => {
    expect((await readInstance({ vector: [3, 4] }, image)).data).toEqual(Float32Array.of(3, 4));
    const png = await picture('bar').png().toBuffer();
    expect(await readInstance({ image: `data:image/png;base64,${png.toString('base64')}` }, image)).toEqual(
      await readInstance({ image: png }, image),
    );
  });

  test('takes the zeros that a LIBSVM file did not show', async () => {
    const input = await inputOf('1 2:1\n');
    expect(await readInstance({ vector: [1, 2, 0] }, input)).toEqual(Float32Array.of(1, 2));
    expect(await refusal(readInstance({ vector: [1, 2, 3] }, input))).toContain('2 numbers');
  });

  test('says what was expected', async () => {
    const numbers = await inputOf('a,b,label\n1,2,x\n');
    expect(await refusal(readInstance({ text: 'hi' }, image))).toMatch(/takes an image.*sent text/);
    expect(await refusal(readInstance({ vector: [1] }, numbers))).toMatch(/2 numbers.*has 1/);
    expect(await refusal(readInstance({ vector: [1, 1e39] }, numbers))).toContain('Value 2');
    expect(await refusal(readInstance({ record: { a: 1 } }, numbers))).toContain('lacks "b"');
    expect(await refusal(readInstance({ record: { a: 1, b: 'x' } }, numbers))).toContain('"b"');
    expect(await refusal(readInstance({ record: { z: 1 } }, await inputOf('a,b,label\np,2,x\n')))).toContain(
      'lacks "a", "b"',
    );
    expect(await refusal(readInstance({ record: {} }, { ...numbers, hints: { columns: 7 } }))).toContain(
      'damaged',
    );
  });
});
