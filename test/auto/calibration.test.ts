import { expect, test } from 'vitest';
import { denseBatch } from '../../src/core/data/batch.js';
import { Random } from '../../src/core/random.js';
import { calibrated } from '../../src/nodes/learn/calibration/calibration.js';
import { fitCalibration } from '../../src/nodes/learn/calibration/fit-calibration.js';

/** Margins, with labels drawn from the probabilities that `truth` makes of them. */
function fitTo(truth) {
  const random = new Random(1);
  const margins = denseBatch(
    4000,
    2,
    Float32Array.from({ length: 8000 }, () => 0.3 * random.gaussian()),
  );
  const { data } = calibrated(margins, truth);
  return fitCalibration(
    margins,
    Int32Array.from({ length: 4000 }, (_, row) => +(random.next() > data[2 * row])),
  );
}

test('recovers a scale, and adds no offsets that are not needed', async () => {
  const { scale, offsets } = await fitTo({ scale: 5, offsets: [] });
  expect(scale).toBeCloseTo(5, 0);
  expect(offsets).toEqual([]);
});

test('recovers offsets', async () => {
  const { offsets } = await fitTo({ scale: 5, offsets: [2, 0] });
  expect(offsets[0] - offsets[1]).toBeCloseTo(2, 0);
});

test('a few right answers give no certainty, and wrong ones do not turn the order round', async () => {
  const margins = denseBatch(4, 2, Float32Array.of(1, -1, 1, -1, -1, 1, -1, 1));
  const first = async (...labels) =>
    calibrated(margins, await fitCalibration(margins, Int32Array.from(labels))).data[0];
  expect(await first(0, 0, 1, 1)).toBeCloseTo(5 / 6, 2);
  expect(await first(1, 1, 0, 0)).toBeGreaterThan(0.5);
});
