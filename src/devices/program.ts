import type { DataType, Tensor } from './device.js';

/** Names the result of an operation: its position in the program. */
export type Value = number;

/** `max` is the larger of two values; all of these broadcast as NumPy does. */
export type BinaryName = 'add' | 'sub' | 'mul' | 'div' | 'max' | 'min';
export type UnaryName = 'sqrt' | 'exp' | 'cos' | 'abs' | 'sign';
export type ReduceName = 'sum' | 'max';

/** Down, then across. */
export type Extent = readonly [number, number];

export type Operation =
  | { readonly op: 'input'; readonly type: DataType; readonly dims: readonly number[] }
  | { readonly op: 'constant'; readonly tensor: Tensor }
  | {
      readonly op: 'matmul';
      readonly a: Value;
      readonly b: Value;
      readonly transposeA: boolean;
      readonly transposeB: boolean;
    }
  | { readonly op: 'binary'; readonly name: BinaryName; readonly a: Value; readonly b: Value }
  | { readonly op: 'unary'; readonly name: UnaryName; readonly x: Value }
  | { readonly op: 'clip'; readonly x: Value; readonly min: number; readonly max: number }
  | { readonly op: 'reduce'; readonly name: ReduceName; readonly x: Value; readonly axis: number }
  | { readonly op: 'transpose'; readonly x: Value }
  | { readonly op: 'reshape'; readonly x: Value; readonly dims: readonly number[] }
  | {
      readonly op: 'slice';
      readonly x: Value;
      readonly axis: number;
      readonly start: number;
      readonly end: number;
    }
  | { readonly op: 'pickRows'; readonly x: Value; readonly rows: readonly number[] }
  | { readonly op: 'concat'; readonly parts: readonly Value[]; readonly axis: number }
  | {
      readonly op: 'convolve';
      readonly x: Value;
      readonly filters: Value;
      readonly bias: Value;
      readonly strides: Extent;
      readonly groups: number;
    }
  | { readonly op: 'meanPool'; readonly x: Value; readonly size: Extent; readonly strides: Extent };

/** Dense maths as data, so that a node knows no runtime. */
export interface Program {
  readonly operations: readonly Operation[];
  readonly outputs: readonly Value[];
}

/** Stands for a dimension that is only known at run time, such as the number of rows. */
export const ANY_SIZE = -1;

export class ProgramBuilder {
  private readonly operations: Operation[] = [];

  input(dims: readonly number[], type: DataType = 'float32'): Value {
    return this.add({ op: 'input', type, dims });
  }

  constant(data: Tensor['data'], dims: readonly number[] = [data.length]): Value {
    return this.add({ op: 'constant', tensor: { data, dims } });
  }

  scalar(value: number): Value {
    return this.constant(Float32Array.of(value), []);
  }

  /** Multiplies the last two dimensions; leading dimensions broadcast. */
  matmul(a: Value, b: Value, options: { transposeA?: boolean; transposeB?: boolean } = {}): Value {
    const { transposeA = false, transposeB = false } = options;
    return this.add({ op: 'matmul', a, b, transposeA, transposeB });
  }

  binary(name: BinaryName, a: Value, b: Value): Value {
    return this.add({ op: 'binary', name, a, b });
  }

  unary(name: UnaryName, x: Value): Value {
    return this.add({ op: 'unary', name, x });
  }

  clip(x: Value, min: number, max: number = Number.POSITIVE_INFINITY): Value {
    return this.add({ op: 'clip', x, min, max });
  }

  /** Keeps the reduced axis, with size 1. */
  reduce(name: ReduceName, x: Value, axis: number): Value {
    return this.add({ op: 'reduce', name, x, axis });
  }

  /** Swaps the last two dimensions. */
  transpose(x: Value): Value {
    return this.add({ op: 'transpose', x });
  }

  reshape(x: Value, dims: readonly number[]): Value {
    return this.add({ op: 'reshape', x, dims });
  }

  slice(x: Value, axis: number, start: number, end: number): Value {
    return this.add({ op: 'slice', x, axis, start, end });
  }

  /** The entries of the first dimension at `rows`, in that order. */
  pickRows(x: Value, rows: readonly number[]): Value {
    return this.add({ op: 'pickRows', x, rows });
  }

  concat(parts: readonly Value[], axis: number): Value {
    return this.add({ op: 'concat', parts, axis });
  }

  /**
   * Slides [filters, channels, height, width] over float32 [images, channels, height, width], without padding.
   * `groups` is 1, or the number of channels: then each channel has one filter, of one channel, to itself.
   */
  convolve(
    x: Value,
    filters: Value,
    bias: Value,
    options: { strides?: Extent; groups?: number } = {},
  ): Value {
    const { strides = [1, 1], groups = 1 } = options;
    return this.add({ op: 'convolve', x, filters, bias, strides, groups });
  }

  /** The means of the whole windows of float32 [images, channels, height, width]. */
  meanPool(x: Value, size: Extent, strides: Extent): Value {
    return this.add({ op: 'meanPool', x, size, strides });
  }

  build(...outputs: Value[]): Program {
    return { operations: [...this.operations], outputs };
  }

  private add(operation: Operation): Value {
    return this.operations.push(operation) - 1;
  }
}
