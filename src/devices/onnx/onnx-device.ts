import { availableParallelism } from 'node:os';
import type { InferenceSession, Tensor as OnnxTensor } from 'onnxruntime-node';
import type { ByteProduct, CompiledProgram, Device, DeviceOptions, Tensor } from '../device.js';
import { typeOf } from '../layouts.js';
import type { Program } from '../program.js';
import { compileByteProduct } from './byte-product.js';
import { encodeModel } from './encode-model.js';
import { runtime } from './runtime.js';

export type Provider = 'cpu' | 'cuda' | 'webgpu';

export function onnxDevice(provider: Provider, { threads = availableParallelism() }: DeviceOptions): Device {
  const options: InferenceSession.SessionOptions = {
    executionProviders: [provider],
    intraOpNumThreads: threads,
    interOpNumThreads: 1,
    // Failures are thrown; they need not be printed as well.
    logSeverityLevel: 4,
    // A memory pattern is kept for each size of input, and batches come in every size.
    enableMemPattern: false,
    // Spinning threads would take cores from other sessions and from the event loop.
    extra: { session: { intra_op: { allow_spinning: '0' } } },
  };
  return {
    name: provider,
    supportsFloat64: provider !== 'webgpu',
    compile: (program: Program): Promise<CompiledProgram> => compile(program, options),
    compileByteProduct: async (): Promise<ByteProduct | undefined> =>
      provider === 'cpu' && process.arch === 'x64' ? compileByteProduct(options) : undefined,
  };
}

async function compile(program: Program, options: InferenceSession.SessionOptions): Promise<CompiledProgram> {
  const { bytes, inputs: inputNames, outputs: outputNames } = encodeModel(program);
  const session = await runtime.InferenceSession.create(bytes, options);
  return {
    async run(inputs: readonly Tensor[]): Promise<Tensor[]> {
      const feeds: Record<string, OnnxTensor> = {};
      inputs.forEach(({ data, dims }, index) => {
        feeds[inputNames[index]] = new runtime.Tensor(typeOf(data), unshared(data), dims);
      });
      const results = await session.run(feeds);
      return outputNames.map((name) => ({
        dims: results[name].dims,
        data: results[name].data as Tensor['data'],
      }));
    },
    dispose: (): Promise<void> => session.release(),
  };
}

/** The binding refuses shared memory. */
function unshared(data: Tensor['data']): Tensor['data'] {
  return data.buffer instanceof SharedArrayBuffer ? data.slice() : data;
}
