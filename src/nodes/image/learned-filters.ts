import { z } from 'zod';
import { pickRows, range } from '../../core/data/arrays.js';
import { type DenseBatch, denseBatch } from '../../core/data/batch.js';
import { type ImageShape, numbersPerItem, type Shape } from '../../core/data/shape.js';
import { defineEstimator } from '../../core/define.js';
import { Random } from '../../core/random.js';
import { centred } from '../learn/linear-algebra/centred-rows.js';
import { type Matrix, scaleRows } from '../learn/linear-algebra/matrix.js';
import { withMultiplier } from '../learn/linear-algebra/multiplier.js';
import { convolutionCost, filterCount, responseShape } from './convolution.js';
import { Convolver } from './convolver.js';
import { PatchNormalizer, varianceOffset } from './patch-normalizer.js';
import { seed } from './sample-rows.js';
import { epsilon, requireWhitenable, whiteningOf } from './whitening.js';

export const LearnedFilters = defineEstimator({
  kind: 'LearnedFilters',
  summary:
    'A Convolver whose filters are training patches of high contrast: normalised, whitened and of unit length. Fit it on Windower, ImageVectorizer and Sampler.',
  input: 'image',
  output: 'image',
  trainsOn: 'vector',
  params: {
    filters: filterCount,
    whiten: z.boolean().default(true).describe('Compare patches after ZCA whitening'),
    epsilon,
    varianceOffset,
    seed,
  },
  shape({ input, training, params }) {
    if (params.whiten) requireWhitenable(numbersPerItem(training));
    return responseShape(input, patchSizeOf(training, input), params.filters);
  },
  cost: ({ input, training, params }) => convolutionCost(input, patchSizeOf(training, input), params.filters),
  plan: ({ rows, training }) => ({
    // The patches are cached, collected and joined.
    bytes: 3 * 4 * rows * numbersPerItem(training),
    remedy: 'keep fewer patches with a Sampler',
  }),
  async fit(data, { input, params, resources, device, progress }) {
    const { varianceOffset } = params;
    const patches = data.through(PatchNormalizer({ varianceOffset })).cached();
    progress(0, 0.6);
    const chosen = choosePatches((await patches.collect()).batch as DenseBatch, params.filters, params.seed);
    progress(0.6, 0.9);
    const whitening = params.whiten
      ? await whiteningOf(patches, params.epsilon, { resources, device })
      : undefined;
    await patches.release();
    const rows = centred(chosen, whitening?.mean ?? new Float64Array(chosen.width));
    // Whitening a filter once more stands in for whitening every patch that it meets.
    const filters = await withMultiplier(device, async (multiplier) => {
      if (!whitening) return toUnitRows(rows);
      const whitened = await multiplier.multiply('ab', rows, whitening.matrix);
      return multiplier.multiply('ab', toUnitRows(whitened), whitening.matrix);
    });
    return Convolver(
      { patchSize: patchSizeOf(data.shape, input), varianceOffset },
      { filters: filters.data, mean: new Float32Array(whitening?.mean ?? []) },
    );
  },
});

function patchSizeOf(patches: Shape, { channels }: ImageShape): number {
  const size = Math.sqrt(numbersPerItem(patches) / channels);
  if (Number.isInteger(size) && size > 0) return size;
  throw new Error(`its fitOn must give square patches of ${channels} channels, as Windower does`);
}

/**
 * Draws from the half of the patches with the most contrast, as faint ones hold mostly noise.
 * Flat patches would all give one filter, so too few of the others are used again instead.
 */
function choosePatches({ count, width, data }: DenseBatch, filters: number, seed: number): DenseBatch {
  const contrasts = rowLengths({ rows: count, columns: width, data });
  const least = contrasts.toSorted()[Math.max(0, Math.min(count >> 1, count - filters))];
  const clear = range(count).filter((row) => contrasts[row] >= least && contrasts[row] > 0);
  const order = new Random(seed).shuffle(clear.length > 0 ? clear : range(count));
  const picks = range(filters).map((filter) => order[filter % order.length]);
  return denseBatch(filters, width, pickRows(data, width, picks));
}

function toUnitRows(matrix: Matrix<Float32Array>): Matrix<Float32Array> {
  return scaleRows(
    matrix,
    rowLengths(matrix).map((length) => 1 / (length || 1)),
  );
}

function rowLengths({ rows, columns, data }: Matrix<Float32Array>): Float64Array {
  return new Float64Array(rows).map((_, row) => {
    let squares = 0;
    for (let entry = row * columns; entry < (row + 1) * columns; entry++)
      squares += data[entry] * data[entry];
    return Math.sqrt(squares);
  });
}
