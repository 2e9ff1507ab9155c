import tf from '@tensorflow/tfjs-core';
import type { Operation } from '../program.js';

type Computed = Exclude<Operation, { op: 'input' | 'constant' }>;

const BINARY = { add: tf.add, sub: tf.sub, mul: tf.mul, div: tf.div, max: tf.maximum, min: tf.minimum };

export function applyOperation(operation: Computed, values: readonly tf.Tensor[]): tf.Tensor {
  switch (operation.op) {
    case 'matmul': {
      // The WebAssembly backend is only fast on factors that need no transposing.
      const a = operation.transposeA ? transpose(values[operation.a]) : values[operation.a];
      const b = operation.transposeB ? transpose(values[operation.b]) : values[operation.b];
      return multiply(a, b);
    }
    case 'binary':
      return BINARY[operation.name](values[operation.a], values[operation.b]);
    case 'unary':
      return tf[operation.name](values[operation.x]);
    case 'clip': {
      const raised = Number.isFinite(operation.min)
        ? tf.maximum(values[operation.x], operation.min)
        : values[operation.x];
      return Number.isFinite(operation.max) ? tf.minimum(raised, operation.max) : raised;
    }
    case 'reduce':
      return tf[operation.name](values[operation.x], operation.axis, true);
    case 'transpose':
      return transpose(values[operation.x]);
    case 'reshape':
      return tf.reshape(values[operation.x], [...operation.dims]);
    case 'slice':
      return slice(values[operation.x], operation);
    case 'pickRows':
      return tf.gather(values[operation.x], Int32Array.from(operation.rows));
    case 'concat':
      return tf.concat(
        operation.parts.map((part) => values[part]),
        operation.axis,
      );
    case 'convolve':
      return withChannelsLast(values[operation.x], (images) => convolve(images, operation, values));
    case 'meanPool':
      return withChannelsLast(values[operation.x], (images) =>
        tf.avgPool(images, [...operation.size], [...operation.strides], 'valid'),
      );
  }
}

function withChannelsLast(x: tf.Tensor, apply: (images: tf.Tensor4D) => tf.Tensor): tf.Tensor {
  return tf.transpose(apply(tf.transpose(x as tf.Tensor4D, [0, 2, 3, 1])), [0, 3, 1, 2]);
}

function convolve(
  images: tf.Tensor4D,
  { filters, bias, strides, groups }: Extract<Operation, { op: 'convolve' }>,
  values: readonly tf.Tensor[],
): tf.Tensor {
  const [slide, order] = groups === 1 ? [tf.conv2d, [2, 3, 1, 0]] : [tf.depthwiseConv2d, [2, 3, 0, 1]];
  const weights = tf.transpose(values[filters] as tf.Tensor4D, order);
  return tf.add(slide(images, weights, [...strides], 'valid'), values[bias]);
}

function transpose(x: tf.Tensor): tf.Tensor {
  return tf.transpose(x, [...Array(x.rank - 2).keys(), x.rank - 1, x.rank - 2]);
}

/** The backends do not broadcast leading dimensions as NumPy does, so that is done here. */
function multiply(a: tf.Tensor, b: tf.Tensor): tf.Tensor {
  if (b.rank === 2) {
    const product = tf.matMul(tf.reshape(a, [a.size / b.shape[0], b.shape[0]]), b);
    return tf.reshape(product, [...a.shape.slice(0, -1), b.shape[1] as number]);
  }
  const leading = tf.broadcast_util.assertAndGetBroadcastShape(a.shape.slice(0, -2), b.shape.slice(0, -2));
  const [left, right] = [a, b].map((x) => tf.broadcastTo(x, [...leading, ...x.shape.slice(-2)]));
  return tf.matMul(left, right);
}

function slice(x: tf.Tensor, { axis, start, end }: Extract<Operation, { op: 'slice' }>): tf.Tensor {
  const place = axis < 0 ? axis + x.rank : axis;
  return tf.slice(x, x.shape.map(() => 0).with(place, start), x.shape.with(place, end - start));
}
