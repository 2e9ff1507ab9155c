import { emptyLike } from '../../../core/data/arrays.js';
import type { DeviceSource } from '../../../core/definition.js';
import type { CompiledProgram, DataType, Device } from '../../../devices/device.js';
import { typeOf } from '../../../devices/layouts.js';
import { openDevice } from '../../../devices/open-device.js';
import { ANY_SIZE, ProgramBuilder, type Value } from '../../../devices/program.js';
import { dot } from './dot.js';
import { type Floats, type Matrix, subtractFrom, transposed } from './matrix.js';

/** Which factors are transposed: `ab'` is a times the transpose of b. */
export type Form = 'ab' | "a'b" | "ab'";

type Formula = (builder: ProgramBuilder, inputs: Value[]) => Value;

/** A loop does fewer multiplications than this sooner than a device. */
const SMALLEST_DEVICE_PRODUCT = 50_000;

/** Matrix products of any size on a device. Float64 goes to the CPU runtime when the device lacks it, or else to a loop. */
export class Multiplier {
  private readonly programs = new Map<string, Promise<CompiledProgram | undefined>>();

  constructor(private readonly device: DeviceSource) {}

  async multiply<T extends Floats>(form: Form, a: Matrix<T>, b: Matrix<T>): Promise<Matrix<T>> {
    const rows = form === "a'b" ? a.columns : a.rows;
    const columns = form === "ab'" ? b.rows : b.columns;
    const options = { transposeA: form === "a'b", transposeB: form === "ab'" };
    const data =
      a.data.length * columns >= SMALLEST_DEVICE_PRODUCT &&
      (await this.run(form, [a, b], (builder, [left, right]) => builder.matmul(left, right, options)));
    return { rows, columns, data: data || multiplyInLoop(form, a, b) };
  }

  /** `total` less ab' for each pair [a, b], in one call. */
  async subtractProducts(total: Matrix, pairs: readonly [Matrix, Matrix][]): Promise<Matrix> {
    const formula = (builder: ProgramBuilder, [first, ...factors]: Value[]): Value =>
      pairs.reduce(
        (rest, _, pair) =>
          builder.binary(
            'sub',
            rest,
            builder.matmul(factors[2 * pair], factors[2 * pair + 1], { transposeB: true }),
          ),
        first,
      );
    const onDevice =
      pairs.length > 0 && (await this.run(`subtract ${pairs.length}`, [total, ...pairs.flat()], formula));
    if (onDevice) return { ...total, data: onDevice };
    const data = total.data.slice();
    for (const [a, b] of pairs) subtractFrom(data, multiplyInLoop("ab'", a, b));
    return { ...total, data };
  }

  async dispose(): Promise<void> {
    await Promise.allSettled([...this.programs.values()].map(async (program) => (await program)?.dispose()));
  }

  /** Gives nothing when no device has the type. */
  private async run<T extends Floats>(
    name: string,
    matrices: readonly Matrix<T>[],
    formula: Formula,
  ): Promise<T | undefined> {
    const type = typeOf(matrices[0].data);
    const program = this.programs.get(name + type) ?? this.compile(type, matrices.length, formula);
    this.programs.set(name + type, program);
    const inputs = matrices.map(({ rows, columns, data }) => ({ dims: [rows, columns], data }));
    return (await (await program)?.run(inputs))?.[0].data as T | undefined;
  }

  private async compile(
    type: DataType,
    inputCount: number,
    formula: Formula,
  ): Promise<CompiledProgram | undefined> {
    const builder = new ProgramBuilder();
    const inputs = Array.from({ length: inputCount }, () => builder.input([ANY_SIZE, ANY_SIZE], type));
    return (await this.deviceFor(type))?.compile(builder.build(formula(builder, inputs)));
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
