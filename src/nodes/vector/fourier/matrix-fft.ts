import { defineTransformer } from '../../../core/define.js';
import { ANY_SIZE, type ProgramBuilder, type Value } from '../../../devices/program.js';
import { fftLoop, paddedSize } from './fft-loop.js';

/** The tables grow as width^1.5. */
export function suitsMatrixFFT(width: number): boolean {
  return width > 2 && width <= 16_384;
}

export const MatrixFFT = defineTransformer({
  ...fftLoop,
  kind: 'MatrixFFT',
  summary: 'PaddedFFT as two matrix products, which run on the device together with the nodes around it.',
  internal: true,
  shape(node) {
    if (!suitsMatrixFFT(node.input.width)) throw new Error('use PaddedFFT for this width');
    return fftLoop.shape(node);
  },
  tensor: (program, rows, { input }) => twoStepTransform(program, rows, input.width),
});

/**
 * One Cooley-Tukey split of size = outer * inner. Column j is inner * j1 + j2, and frequency k is k1 + outer * k2.
 * The first product sums over j1, and the second, one for each k1, over j2. As real rows have the same real part at
 * k and at size - k, only the k1 up to outer / 2 are computed. In between, each item is a column.
 */
function twoStepTransform(program: ProgramBuilder, rows: Value, width: number): Value {
  const size = paddedSize(width);
  const inner = 2 ** Math.floor(Math.log2(size) / 2);
  const outer = size / inner;
  const planes = outer / 2 + 1;
  const runs = Math.ceil(width / inner);
  const first = tableOf(program, [planes, 2, runs], (k1, isSine, j1) => wave(isSine, (j1 * k1) / outer));
  const second = tableOf(program, [planes, inner, 2 * inner], (k1, k2, place) =>
    place < inner
      ? wave(0, (place * (k1 + outer * k2)) / size)
      : -wave(1, ((place - inner) * (k1 + outer * k2)) / size),
  );
  const columns = padRows(program, program.transpose(rows), runs * inner - width);
  const halfway = program.matmul(
    program.reshape(first, [2 * planes, runs]),
    program.reshape(columns, [runs, ANY_SIZE]),
  );
  const spectrum = program.matmul(second, program.reshape(halfway, [planes, 2 * inner, ANY_SIZE]));
  const places = Array.from({ length: size / 2 }, (_, frequency) => {
    const k = frequency % outer < planes ? frequency : size - frequency;
    return (k % outer) * inner + Math.floor(k / outer);
  });
  return program.transpose(program.pickRows(program.reshape(spectrum, [planes * inner, ANY_SIZE]), places));
}

function wave(isSine: number, turns: number): number {
  return isSine ? Math.sin(2 * Math.PI * turns) : Math.cos(2 * Math.PI * turns);
}

function padRows(program: ProgramBuilder, rows: Value, count: number): Value {
  if (count === 0) return rows;
  return program.concat(
    [rows, program.binary('mul', program.slice(rows, 0, 0, count), program.scalar(0))],
    0,
  );
}

function tableOf(
  program: ProgramBuilder,
  dims: number[],
  entry: (a: number, b: number, c: number) => number,
): Value {
  const [planes, rows, columns] = dims;
  const table = Float32Array.from({ length: planes * rows * columns }, (_, index) =>
    entry(Math.floor(index / (rows * columns)), Math.floor(index / columns) % rows, index % columns),
  );
  return program.constant(table, dims);
}
