import type { Program } from './program.js';

export type DataType = 'float32' | 'float64';

/** Row-major numbers with their dimensions. */
export interface Tensor {
  readonly dims: readonly number[];
  readonly data: Float32Array | Float64Array;
}

/** A program whose constants are resident on a device. */
export interface CompiledProgram {
  /** Leaves the inputs unchanged; they may be views, also of shared memory. The caller owns the outputs. */
  run(inputs: readonly Tensor[]): Promise<Tensor[]>;
  dispose(): Promise<void>;
}

/** The exact product of a row-major matrix of bytes, `depth` columns wide, and one of signed bytes. */
export interface ByteProduct {
  run(a: Uint8Array, b: Int8Array, depth: number): Promise<Int32Array>;
  dispose(): Promise<void>;
}

export const deviceNames = ['cpu', 'cuda', 'webgpu', 'tfjs-gpu', 'tfjs-webgpu', 'tfjs-wasm'] as const;
export type DeviceName = (typeof deviceNames)[number];

export interface Device {
  readonly name: DeviceName;
  readonly supportsFloat64: boolean;
  /** Set when `auto` fell back to a slow device; says how to get the fast one. */
  readonly warning?: string;
  compile(program: Program): Promise<CompiledProgram>;
  /** Gives one only where it is several times faster than a float32 product. */
  compileByteProduct?(): Promise<ByteProduct | undefined>;
}

export interface DeviceOptions {
  /** Threads that one call may use. The default is all cores. */
  readonly threads?: number;
}
