import { afterEach, describe, expect, test, vi } from 'vitest';
import { denseBatch } from '../../src/core/data/batch.js';
import { Random } from '../../src/core/random.js';
import { openDevice } from '../../src/devices/open-device.js';
import { Dataset, LeastSquares } from '../../src/index.js';
import { ByteGramAccumulator } from '../../src/nodes/learn/linear-algebra/byte-gram.js';
import { GramAccumulator } from '../../src/nodes/learn/linear-algebra/gram.js';
import { withMultiplier } from '../../src/nodes/learn/linear-algebra/multiplier.js';
import { extraRowsOf, squareOf } from '../../src/nodes/learn/linear-algebra/triangle.js';
import { expectClose } from '../support/close.js';

const device = await openDevice('cpu');
const fastProduct = await device.compileByteProduct();

const plainProduct = {
  async run(a, b, depth) {
    const [rows, columns] = [a.length / depth, b.length / depth];
    const sums = new Int32Array(rows * columns);
    for (let row = 0; row < rows; row++)
      for (let step = 0; step < depth; step++)
        for (let column = 0; column < columns; column++)
          sums[row * columns + column] += a[row * depth + step] * b[step * columns + column];
    return sums;
  },
};

function filled(count, width, valueAt) {
  const batch = denseBatch(count, width);
  for (let cell = 0; cell < batch.data.length; cell++)
    batch.data[cell] = valueAt(Math.floor(cell / width), cell % width);
  return batch;
}

async function gramBy(accumulator, ...batches) {
  await accumulator.add(...batches);
  return accumulator.finish();
}

test.each([
  [70, 191],
  [130, 200],
  [6300, 5],
])('%i rows of %i columns that bytes hold exactly give the float Gram matrix', async (count, width) => {
  const random = new Random(1);
  // Every chunk has the lowest and the highest level, and the last has another mean.
  const level = (row) => (row % 8 < 2 ? 255 * (row % 8) : random.below(row < 6208 ? 256 : 9));
  const features = filled(count, width, (row, column) =>
    column === 2 ? 7 : (level(row) * (1 + (column % 4))) / 64 - column,
  );
  const targets = filled(count, 3, () => 2 * random.below(2) - 1);
  const rounded = await gramBy(new ByteGramAccumulator(width, 3, plainProduct), features, targets);
  const exact = await withMultiplier(
    async () => device,
    (multiplier) => gramBy(new GramAccumulator(width, 3, multiplier), features, targets),
  );
  const perRow = ({ data }) => data.map((sum) => sum / count);
  expectClose(rounded.mean, exact.mean, 1e-5);
  expectClose(perRow(squareOf(rounded.products)), perRow(squareOf(exact.products)), 1e-3);
  expectClose(perRow(extraRowsOf(rounded.products)), perRow(extraRowsOf(exact.products)), 1e-4);
  expect(rounded.noise[2]).toBe(0);
});

test('a value that is not finite spoils the rounded matrix, as it does the float one', async () => {
  const features = filled(9, 2, (row) => (row === 4 ? Number.NaN : row));
  const { products } = await gramBy(new ByteGramAccumulator(2, 1, plainProduct), features, denseBatch(9, 1));
  expect(products.strips[0].data[0]).toBeNaN();
});

describe.runIf(fastProduct)('with a fast byte product', () => {
  afterEach(() => vi.restoreAllMocks());

  test('it is exact', async () => {
    const random = new Random(2);
    const [a, b] = [Uint8Array, Int8Array].map((Bytes) =>
      Bytes.from({ length: 192 * 35 }, () => random.below(256)),
    );
    expect(await fastProduct.run(a, b, 192)).toEqual(await plainProduct.run(a, b, 192));
  });

  async function weightsOf(valueAt, labelOf = (target) => target > 0) {
    const features = filled(10_000, 1024, valueAt);
    const targetAt = (row) => features.data[1024 * row] - features.data[1024 * row + 1];
    const labels = Array.from({ length: 10_000 }, (_, row) => labelOf(targetAt(row)));
    const training = { data: Dataset.fromBatches([features]), labels, threads: 1 };
    const rounds = vi.spyOn(ByteGramAccumulator.prototype, 'finish');
    const weights = [];
    for (const precision of ['float32', 'auto']) {
      expect(rounds).not.toHaveBeenCalled();
      weights.push((await LeastSquares({ precision }).fit(training)).graph.step.weights.matrix);
    }
    return [...weights, rounds.mock.calls.length > 0];
  }

  test('rounding hardly moves the weights of independent columns', async () => {
    const random = new Random(3);
    const [exact, rounded, wasRounded] = await weightsOf(() => Math.max(0, random.next() - 0.5));
    expect(wasRounded).toBe(true);
    expectClose(rounded, exact, 1e-3);
    expect(rounded).not.toEqual(exact);
  });

  test('columns that differ by less than their rounding are solved in float32', async () => {
    const random = new Random(4);
    const [exact, chosen, wasTried] = await weightsOf((row) => (row % 97) + 0.2 * random.next());
    expect(wasTried).toBe(true);
    expect(chosen).toEqual(exact);
  });

  test('numeric targets are never rounded', async () => {
    const random = new Random(5);
    const [exact, chosen, wasTried] = await weightsOf(
      () => random.next(),
      (target) => [target],
    );
    expect(wasTried).toBe(false);
    expect(chosen).toEqual(exact);
  });
});
