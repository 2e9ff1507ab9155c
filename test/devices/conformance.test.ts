import { describe, expect, it } from 'vitest';
import { Random } from '../../src/core/random.js';
import { openDevice } from '../../src/devices/open-device.js';
import { ANY_SIZE, ProgramBuilder, type Value } from '../../src/devices/program.js';
import { expectClose } from '../support/close.js';
import { availableDevices } from '../support/devices.js';
import { runReference, sizeOf } from './reference.js';

type Case = [
  name: string,
  inputs: string,
  formula: (p: ProgramBuilder, ...inputs: Value[]) => Value | Value[],
];

const cases: Case[] = [
  ['matmul', '5x7 7x3', (p, a, b) => p.matmul(a, b)],
  ["matmul a'b", '7x5 7x3', (p, a, b) => p.matmul(a, b, { transposeA: true })],
  ["matmul ab'", '5x7 3x7', (p, a, b) => p.matmul(a, b, { transposeB: true })],
  ["matmul a'b'", '7x5 3x7', (p, a, b) => p.matmul(a, b, { transposeA: true, transposeB: true })],
  ["batched matmul a'b", '2x7x5 2x7x3', (p, a, b) => p.matmul(a, b, { transposeA: true })],
  ["matmul of a batch and a matrix'", '2x5x7 3x7', (p, a, b) => p.matmul(a, b, { transposeB: true })],
  ['matmul of a matrix and a batch', '5x7 2x7x3', (p, a, b) => p.matmul(a, b)],
  ['broadcast matmul', '2x1x4x5 3x5x2', (p, a, b) => p.matmul(a, b)],
  ...(['add', 'sub', 'mul', 'div', 'max', 'min'] as const).map(
    (name): Case => [name, '2x3x4 3x1', (p, a, b) => p.binary(name, a, b)],
  ),
  ...(['exp', 'cos', 'abs', 'sign'] as const).map((name): Case => [name, '3x5', (p, x) => p.unary(name, x)]),
  ['sqrt', '3x5', (p, x) => p.unary('sqrt', p.unary('abs', x))],
  ['clip', '3x5', (p, x) => [p.clip(x, -0.5, 0.25), p.clip(x, 0), p.clip(x, Number.NEGATIVE_INFINITY, 0.5)]],
  ['sum', '2x3x4', (p, x) => [0, 1, -1].map((axis) => p.reduce('sum', x, axis))],
  ['largest', '2x3x4', (p, x) => [0, 1, -1].map((axis) => p.reduce('max', x, axis))],
  ['transpose', '3x5 2x3x4', (p, a, b) => [p.transpose(a), p.transpose(b)]],
  ['reshape', '4x6', (p, x) => p.reshape(x, [ANY_SIZE, 2, 3])],
  ['slice', '4x6', (p, x) => [p.slice(x, 0, 1, 3), p.slice(x, -1, 2, 6)]],
  ['pick rows', '4x3 3x2x2', (p, a, b) => [p.pickRows(a, [3, 0, 3]), p.pickRows(b, [1])]],
  ['concat', '2x3 2x4', (p, a, b) => [p.concat([a, b, a], 1), p.concat([a, a], 0)]],
  ['one value as two outputs', '2x3', (_, x) => [x, x]],
];

function filtersOf(p: ProgramBuilder, dims: number[]): [Value, Value] {
  return [
    p.constant(randomTensor(dims, 'float32', 7).data, dims),
    p.constant(randomTensor([dims[0]], 'float32', 8).data),
  ];
}

const float32Cases: Case[] = [
  ['convolve', '2x3x5x8', (p, x) => p.convolve(x, ...filtersOf(p, [4, 3, 2, 3]), { strides: [1, 2] })],
  [
    'convolve each channel, and rectify',
    '2x16x3x4',
    (p, x) => p.clip(p.convolve(x, ...filtersOf(p, [16, 1, 2, 1]), { groups: 16 }), 0),
  ],
  ['mean pool', '2x16x5x8', (p, x) => [p.meanPool(x, [2, 3], [2, 1]), p.meanPool(x, [1, 1], [2, 3])]],
];

function randomTensor(dims: number[], type: string, seed = 0) {
  const random = new Random(seed);
  const numbers = Array.from({ length: sizeOf(dims) }, () => random.gaussian());
  return { dims, data: type === 'float64' ? Float64Array.from(numbers) : Float32Array.from(numbers) };
}

function affineProgram() {
  const p = new ProgramBuilder();
  const weights = p.constant(randomTensor([20], 'float32').data.subarray(8), [4, 3]);
  return p.build(p.binary('add', p.matmul(p.input([ANY_SIZE, 4]), weights), p.scalar(2)), weights);
}

async function expectAgreement(compiled, program, inputs, tolerance) {
  const outputs = await compiled.run(inputs);
  for (const [index, expected] of runReference(program, inputs).entries()) {
    expect([...outputs[index].dims]).toEqual(expected.dims);
    expectClose(outputs[index].data, expected.data, tolerance);
  }
  return outputs;
}

describe.each(availableDevices)('%s', async (name) => {
  const device = await openDevice(name, { threads: 1 });
  // WebGPU only promises cosines to within 2^-11.
  const float32 = name.endsWith('webgpu') ? 5e-4 : 1e-5;
  const tolerances = Object.entries(device.supportsFloat64 ? { float32, float64: 1e-13 } : { float32 });

  describe.each(tolerances)('in %s', (type, tolerance) => {
    const typeCases = type === 'float32' ? [...cases, ...float32Cases] : cases;
    it.each(typeCases)('%s agrees with the reference', async (_, shapes, formula) => {
      const inputs = shapes
        .split(' ')
        .map((shape, seed) => randomTensor(shape.split('x').map(Number), type, seed));
      const p = new ProgramBuilder();
      const values = inputs.map(({ dims }) => p.input(dims.with(0, ANY_SIZE), type as 'float32'));
      const program = p.build(...[formula(p, ...values)].flat());
      const compiled = await device.compile(program);
      await expectAgreement(compiled, program, inputs, tolerance);
      await compiled.dispose();
    });
  });

  it('runs batches of any size at once, and gives outputs that the caller owns', async () => {
    const program = affineProgram();
    const compiled = await device.compile(program);
    const run = (rows) => expectAgreement(compiled, program, [randomTensor([rows, 4], 'float32')], float32);
    for (const outputs of await Promise.all([1, 9, 2].map(run))) for (const { data } of outputs) data.fill(0);
    await run(1);
    await compiled.dispose();
  });

  it.each([ArrayBuffer, SharedArrayBuffer])(
    'reads a view into an %o, and leaves it unchanged',
    async (Memory) => {
      const numbers = randomTensor([16], 'float32').data;
      const whole = new Float32Array(new Memory(64));
      whole.set(numbers);
      const compiled = await device.compile(affineProgram());
      await expectAgreement(
        compiled,
        affineProgram(),
        [{ dims: [2, 4], data: whole.subarray(3, 11) }],
        float32,
      );
      expect([...whole]).toEqual([...numbers]);
      await compiled.dispose();
    },
  );

  it('refuses an input of the wrong width, and works on', async () => {
    const compiled = await device.compile(affineProgram());
    await expect(compiled.run([randomTensor([4, 5], 'float32')])).rejects.toThrow();
    await expectAgreement(compiled, affineProgram(), [randomTensor([2, 4], 'float32')], float32);
    await compiled.dispose();
  });

  it.skipIf(device.supportsFloat64)('refuses float64', async () => {
    const p = new ProgramBuilder();
    await expect(device.compile(p.build(p.input([1], 'float64')))).rejects.toThrow(/no float64/);
  });
});
