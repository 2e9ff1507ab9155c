import { expect, it } from 'vitest';
import { Pipeline } from '../../src/core/pipeline.js';
import { LeastSquares } from '../../src/nodes/learn/least-squares/index.js';
import {
  CosineRandomFeatures,
  LinearRectifier,
  PaddedFFT,
  RandomSign,
} from '../../src/nodes/vector/fourier/index.js';
import { StandardScaler, VectorCombiner } from '../../src/nodes/vector/index.js';
import { datasetOf, problem } from '../least-squares/problems.js';
import { expectClose } from '../support/close.js';
import { availableDevices, onSwiftShader } from '../support/devices.js';

const { x, y } = problem(600, 50);
const pipeline = Pipeline.gather([
  RandomSign().andThen(PaddedFFT()).andThen(LinearRectifier()),
  CosineRandomFeatures({ features: 168, gamma: 0.001 }),
])
  .andThen(VectorCombiner())
  .andThen(StandardScaler())
  .andThen(LeastSquares({ solver: 'normal', lambda: 100 }));

async function scoresOn(device, optimize) {
  const options = { device, optimize, threads: 1 };
  const fitted = await pipeline.fit({ data: x, labels: y, ...options });
  return (await fitted.apply(datasetOf(x)).toBatch(options)).data;
}

const expected = await scoresOn('auto', false);

it.each(availableDevices)('a pipeline trains and predicts alike on %s', async (device) => {
  expectClose(await scoresOn(device, true), expected, 2e-3);
});

it.runIf(onSwiftShader)('both WebGPU runtimes run on SwiftShader', () => {
  expect(availableDevices).toEqual(expect.arrayContaining(['webgpu', 'tfjs-webgpu']));
});
