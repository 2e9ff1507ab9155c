import { emptyLike } from '../../../core/data/arrays.js';
import type { DeviceSource } from '../../../core/definition.js';
import type { CompiledProgram, DataType, Device } from '../../../devices/device.js';
import { typeOf } from '../../../devices/layouts.js';
import { openDevice } from '../../../devices/open-device.js';
import { ANY_SIZE, ProgramBuilder } from '../../../devices/program.js';
import { dot } from './dot.js';
import { type Floats, type Matrix, transposed } from './matrix.js';

/** Which factors are transposed: `ab'` is a times the transpose of b. */
export type Form = 'ab' | "a'b" | "ab'";

/** A loop does fewer multiplications than this sooner than a device. */
const SMALLEST_DEVICE_PRODUCT = 50_000;

/** Matrix products of any size on a device. Float64 goes to the CPU runtime when the device lacks it, or else to a loop. */
export class Multiplier {
  private readonly programs = new Map<string, Promise<CompiledProgram | undefined>>();

  constructor(private readonly device: DeviceSource) {}

  async multiply<T extends Floats>(form: Form, a: Matrix<T>, b: Matrix<T>): Promise<Matrix<T>> {
    const rows = form === "a'b" ? a.columns : a.rows;
    const columns = form === "ab'" ? b.rows : b.columns;
    const program =
      a.data.length * columns >= SMALLEST_DEVICE_PRODUCT && (await this.program(form, typeOf(a.data)));
    if (!program) return { rows, columns, data: multiplyInLoop(form, a, b) };
    const [{ data }] = await program.run(
      [a, b].map((matrix) => ({ dims: [matrix.rows, matrix.columns], data: matrix.data })),
    );
    return { rows, columns, data: data as T };
  }

  async dispose(): Promise<void> {
    await Promise.allSettled([...this.programs.values()].map(async (program) => (await program)?.dispose()));
  }

  private program(form: Form, type: DataType): Promise<CompiledProgram | undefined> {
    const program = this.programs.get(form + type) ?? this.compile(form, type);
    this.programs.set(form + type, program);
    return program;
  }

  private async compile(form: Form, type: DataType): Promise<CompiledProgram | undefined> {
    const builder = new ProgramBuilder();
    const [a, b] = [builder.input([ANY_SIZE, ANY_SIZE], type), builder.input([ANY_SIZE, ANY_SIZE], type)];
    const product = builder.matmul(a, b, { transposeA: form === "a'b", transposeB: form === "ab'" });
    return (await this.deviceFor(type))?.compile(builder.build(product));
  }

  private async deviceFor(type: DataType): Promise<Device | undefined> {
    const device = await this.device();
    return type === 'float32' || device.supportsFloat64 ? device : openDevice('cpu').catch(() => undefined);
  }
}

export async function withMultiplier<T>(
  device: DeviceSource,
  use: (multiplier: Multiplier) => Promise<T>,
): Promise<T> {
  const multiplier = new Multiplier(device);
  try {
    return await use(multiplier);
  } finally {
    await multiplier.dispose();
  }
}

function multiplyInLoop<T extends Floats>(form: Form, a: Matrix<T>, b: Matrix<T>): T {
  const left = form === "a'b" ? transposed(a) : widened(a);
  const right = form === "ab'" ? widened(b) : transposed(b);
  const depth = left.columns;
  const product = emptyLike(a.data, left.rows * right.rows);
  for (let row = 0, entry = 0; row < left.rows; row++) {
    for (let column = 0; column < right.rows; column++)
      product[entry++] = dot(left.data, right.data, depth, row * depth, column * depth);
  }
  return product;
}

function widened({ rows, columns, data }: Matrix<Floats>): Matrix {
  return { rows, columns, data: data instanceof Float64Array ? data : new Float64Array(data) };
}
