import { z } from 'zod';
import { range } from '../../../core/data/arrays.js';
import type { Shape, VectorShape } from '../../../core/data/shape.js';
import { defineTransformer, type ParamsOf } from '../../../core/define.js';
import { Random } from '../../../core/random.js';
import type { ProgramBuilder, Value } from '../../../devices/program.js';

const MOST_WEIGHTS = 2 ** 28;

const params = {
  features: z
    .int()
    .min(1)
    .max(2 ** 20)
    .default(1024)
    .describe('The width of the output'),
  gamma: z
    .number()
    .positive()
    .max(1e30)
    .optional()
    .describe("The kernel is exp(-gamma |x - y|²). The default is 1 / the input's width"),
  seed: z.int().min(0).default(0).describe('Each seed gives other features'),
};
type CosineParams = ParamsOf<typeof params>;

export const CosineRandomFeatures = defineTransformer({
  kind: 'CosineRandomFeatures',
  summary:
    'sqrt(2 / features) cos(xW + b) for random W and b. Dot products of outputs approximate a Gaussian kernel.',
  input: 'vector',
  output: 'vector',
  params,
  shape: ({ input, params }) => shapeFor(input, params.features),
  cost: ({ input, params }) => input.width * params.features,
  tensor: (program, rows, { input, params }) =>
    cosines(program, rows, input.width, params, 0, params.features),
  split: ({ params }, maxWidth) =>
    Array.from({ length: Math.ceil(params.features / maxWidth) }, (_, block) => {
      const start = block * maxWidth;
      const count = Math.min(maxWidth, params.features - start);
      return {
        into: CosineFeatureBlock({ ...params, start, count }),
        columns: range(count).map((column) => start + column),
      };
    }),
});

export const CosineFeatureBlock = defineTransformer({
  kind: 'CosineFeatureBlock',
  summary: 'Some of the columns of CosineRandomFeatures.',
  internal: true,
  input: 'vector',
  output: 'vector',
  params: { ...params, start: z.int().min(0), count: z.int().min(1) },
  shape: ({ input, params }) => shapeFor(input, params.count),
  cost: ({ input, params }) => input.width * params.count,
  tensor: (program, rows, { input, params }) =>
    cosines(program, rows, input.width, params, params.start, params.count),
});

function shapeFor(input: VectorShape, width: number): Shape {
  if (input.width * width > MOST_WEIGHTS)
    throw new Error(
      `${width} features of ${input.width} columns need over ${MOST_WEIGHTS} weights; lower \`features\`, or put PCA first`,
    );
  return { kind: 'vector', width };
}

function cosines(
  program: ProgramBuilder,
  rows: Value,
  width: number,
  { features, gamma = 1 / width, seed }: CosineParams,
  start: number,
  count: number,
): Value {
  const directions = new Float32Array(width * count);
  const phases = new Float32Array(count);
  const spread = Math.sqrt(2 * gamma);
  for (let feature = 0; feature < count; feature++) {
    // A stream for each feature, so that a block draws only its own.
    const random = new Random(seed, start + feature);
    phases[feature] = 2 * Math.PI * random.next();
    for (let column = 0; column < width; column++)
      directions[column * count + feature] = spread * random.gaussian();
  }
  const angles = program.binary(
    'add',
    program.matmul(rows, program.constant(directions, [width, count])),
    program.constant(phases),
  );
  return program.binary('mul', program.unary('cos', angles), program.scalar(Math.sqrt(2 / features)));
}
