import type { Tensor } from '../../src/devices/device.js';
import type { Extent, Operation, Program } from '../../src/devices/program.js';

// A slow, obvious runtime in float64: each number of a result is a function of its index.

const binary = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  max: Math.max,
  min: Math.min,
};

export const sizeOf = (dims: readonly number[]) => dims.reduce((size, dim) => size * dim, 1);

function build(dims: readonly number[], entry: (index: number[]) => number): Tensor {
  const indexOf = (flat) => dims.map((dim, axis) => Math.floor(flat / sizeOf(dims.slice(axis + 1))) % dim);
  return { dims, data: Float64Array.from({ length: sizeOf(dims) }, (_, flat) => entry(indexOf(flat))) };
}

/** Broadcasts: a tensor ignores leading places that it lacks, and places where its size is 1. */
function at({ dims, data }: Tensor, index: number[]) {
  const own = index.slice(index.length - dims.length);
  return data[dims.reduce((flat, dim, axis) => flat * dim + (own[axis] % dim), 0)];
}

function broadcast(a: readonly number[], b: readonly number[]) {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, back) => {
    const size = a.at(-1 - back) ?? 1;
    return size === 1 ? (b.at(-1 - back) ?? 1) : size;
  }).reverse();
}

const swapped = (list: readonly number[]) => [...list.slice(0, -2), ...list.slice(-2).reverse()];
const transpose = (x: Tensor) => build(swapped(x.dims), (index) => at(x, swapped(index)));
const along = (length: number, entry: (place: number) => number) =>
  Array.from({ length }, (_, place) => entry(place));

function matmul(a: Tensor, b: Tensor) {
  const dims = [...broadcast(a.dims.slice(0, -2), b.dims.slice(0, -2)), a.dims.at(-2), b.dims.at(-1)];
  return build(dims, (index) =>
    along(a.dims.at(-1), (k) => at(a, index.with(-1, k)) * at(b, index.with(-2, k))).reduce(binary.add),
  );
}

function concat(a: Tensor, b: Tensor, axis: number) {
  const split = a.dims.at(axis);
  return build(a.dims.with(axis, split + b.dims.at(axis)), (index) =>
    index.at(axis) < split ? at(a, index) : at(b, index.with(axis, index.at(axis) - split)),
  );
}

/** The places in the window of `size` that gives entry `index` of a result. */
const windowOf = ([, , y, x]: number[], [height, width]: readonly number[], [down, across]: Extent) =>
  along(height * width, (place) => place).map((place) => {
    const inner = [Math.floor(place / width), place % width];
    return { inner, outer: [y * down + inner[0], x * across + inner[1]] };
  });

const slidDims = ({ dims }: Tensor, channels: number, size: readonly number[], strides: Extent) => [
  dims[0],
  channels,
  ...size.map((side, axis) => Math.floor((dims[2 + axis] - side) / strides[axis]) + 1),
];

function convolve(x: Tensor, filters: Tensor, bias: Tensor, { strides, groups }) {
  const [count, depth, ...size] = filters.dims;
  return build(slidDims(x, count, size, strides), (index) => {
    const [image, filter] = index;
    return windowOf(index, size, strides)
      .flatMap(({ inner, outer }) =>
        along(
          depth,
          (channel) =>
            at(x, [image, groups === 1 ? channel : filter, ...outer]) *
            at(filters, [filter, channel, ...inner]),
        ),
      )
      .reduce(binary.add, bias.data[filter]);
  });
}

function meanPool(x: Tensor, { size, strides }) {
  return build(slidDims(x, x.dims[1], size, strides), (index) =>
    windowOf(index, size, strides)
      .map(({ outer }) => at(x, [index[0], index[1], ...outer]) / sizeOf(size))
      .reduce(binary.add),
  );
}

function apply(step: Operation, values: Tensor[], inputs: Tensor[]): Tensor {
  const x = values['x' in step ? step.x : 0];
  const [a, b] = 'a' in step ? [values[step.a], values[step.b]] : [];
  switch (step.op) {
    case 'input':
      return inputs.shift();
    case 'constant':
      return step.tensor;
    case 'matmul':
      return matmul(step.transposeA ? transpose(a) : a, step.transposeB ? transpose(b) : b);
    case 'binary':
      return build(broadcast(a.dims, b.dims), (index) => binary[step.name](at(a, index), at(b, index)));
    case 'unary':
      return build(x.dims, (index) => Math[step.name](at(x, index)));
    case 'clip':
      return build(x.dims, (index) => Math.min(step.max, Math.max(step.min, at(x, index))));
    case 'reduce':
      return build(x.dims.with(step.axis, 1), (index) =>
        along(x.dims.at(step.axis), (place) => at(x, index.with(step.axis, place))).reduce((total, value) =>
          step.name === 'sum' ? total + value : Math.max(total, value),
        ),
      );
    case 'transpose':
      return transpose(x);
    case 'reshape':
      return {
        data: x.data,
        dims: step.dims.map((dim) => (dim < 0 ? x.data.length / -sizeOf(step.dims) : dim)),
      };
    case 'slice':
      return build(x.dims.with(step.axis, step.end - step.start), (index) =>
        at(x, index.with(step.axis, index.at(step.axis) + step.start)),
      );
    case 'pickRows':
      return build(x.dims.with(0, step.rows.length), (index) => at(x, index.with(0, step.rows[index[0]])));
    case 'concat':
      return step.parts.map((part) => values[part]).reduce((joined, part) => concat(joined, part, step.axis));
    case 'convolve':
      return convolve(x, values[step.filters], values[step.bias], step);
    case 'meanPool':
      return meanPool(x, step);
  }
}

export function runReference({ operations, outputs }: Program, inputs: readonly Tensor[]) {
  const values: Tensor[] = [];
  const waiting = [...inputs];
  for (const operation of operations) values.push(apply(operation, values, waiting));
  return outputs.map((value) => values[value]);
}
