import type { onnx as Onnx } from 'onnx-proto';
import type { InferenceSession } from 'onnxruntime-node';
import type { ByteProduct } from '../device.js';
import { encodeGraph } from './encode-model.js';
import { runtime } from './runtime.js';
import { schema } from './schema.js';

const { UINT8, INT8, INT32 } = schema.TensorProto.DataType;
const PROBE_SIZE = 64;

/** Gives nothing on an x64 processor without VNNI, where the runtime's sums of two products saturate at 16 bits. */
export async function compileByteProduct(
  options: InferenceSession.SessionOptions,
): Promise<ByteProduct | undefined> {
  const matrix = (name: string, elemType: number): Onnx.IValueInfoProto => ({
    name,
    type: { tensorType: { elemType, shape: { dim: [{}, {}] } } },
  });
  const model = encodeGraph({
    node: [{ opType: 'MatMulInteger', input: ['a', 'b'], output: ['product'] }],
    input: [matrix('a', UINT8), matrix('b', INT8)],
    output: [matrix('product', INT32)],
  });
  const session = await runtime.InferenceSession.create(model, options);
  const product: ByteProduct = {
    async run(a: Uint8Array, b: Int8Array, depth: number): Promise<Int32Array> {
      const results = await session.run({
        a: new runtime.Tensor(a, [a.length / depth, depth]),
        b: new runtime.Tensor(b, [depth, b.length / depth]),
      });
      return results.product.data as Int32Array;
    },
    dispose: (): Promise<void> => session.release(),
  };
  if (await isExact(product)) return product;
  await product.dispose();
  return undefined;
}

async function isExact(product: ByteProduct): Promise<boolean> {
  const cells = PROBE_SIZE ** 2;
  const sums = await product.run(new Uint8Array(cells).fill(255), new Int8Array(cells).fill(127), PROBE_SIZE);
  return sums.every((sum) => sum === 255 * 127 * PROBE_SIZE);
}
