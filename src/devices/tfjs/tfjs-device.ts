import tf from '@tensorflow/tfjs-core';
import type { CompiledProgram, Device, Tensor } from '../device.js';
import type { Program } from '../program.js';
import { applyOperation } from './apply-operation.js';
import { loadBackend, selectBackend, type TfjsName } from './load-backend.js';

/** TensorFlow.js has one current backend in a thread, so all its devices take turns. */
let lastTurn: Promise<unknown> = Promise.resolve();

function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = lastTurn.then(work);
  lastTurn = result.catch(() => undefined);
  return result;
}

export async function tfjsDevice(name: TfjsName): Promise<Device> {
  const backend = await inTurn(() => loadBackend(name));
  return {
    name,
    supportsFloat64: false,
    compile: (program: Program): Promise<CompiledProgram> => inTurn(() => compile(program, backend)),
  };
}

async function compile(program: Program, backend: string): Promise<CompiledProgram> {
  await selectBackend(backend);
  const constants = program.operations.map((operation) =>
    operation.op === 'constant'
      ? upload({ ...operation.tensor, data: operation.tensor.data.slice() })
      : undefined,
  );
  return {
    run: (inputs: readonly Tensor[]): Promise<Tensor[]> =>
      inTurn(async () => {
        await selectBackend(backend);
        return download(tf.tidy(() => evaluate(program, constants, inputs)));
      }),
    dispose: (): Promise<void> => inTurn(async () => tf.dispose(constants)),
  };
}

function evaluate(
  { operations, outputs }: Program,
  constants: readonly (tf.Tensor | undefined)[],
  inputs: readonly Tensor[],
): tf.Tensor[] {
  const values: tf.Tensor[] = [];
  let nextInput = 0;
  for (const [position, operation] of operations.entries()) {
    if (operation.op === 'input') values.push(upload(inputs[nextInput++]));
    else if (operation.op === 'constant') values.push(constants[position] as tf.Tensor);
    else values.push(applyOperation(operation, values));
  }
  // Clones, so that disposing of the outputs spares the constants.
  return outputs.map((value) => tf.clone(values[value]));
}

function upload({ dims, data }: Tensor): tf.Tensor {
  return tf.tensor(data as Float32Array, [...dims], 'float32');
}

async function download(tensors: tf.Tensor[]): Promise<Tensor[]> {
  try {
    // A backend may hand back an array that it, or the caller, still holds.
    return await Promise.all(
      tensors.map(async (tensor) => ({ dims: tensor.shape, data: new Float32Array(await tensor.data()) })),
    );
  } finally {
    tf.dispose(tensors);
  }
}
