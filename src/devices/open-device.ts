import { type Device, type DeviceName, type DeviceOptions, deviceNames } from './device.js';
import { layoutsOf } from './layouts.js';
import { likelyGpus } from './likely-gpus.js';
import type { Program } from './program.js';
import { ProgramBuilder } from './program.js';

// ONNX Runtime reports its use to Microsoft unless told not to. Set on import, as native code does not see a thread's `env`.
process.env.ORT_DISABLE_TELEMETRY ??= '1';

const NATIVE_RUNTIME =
  'Install onnxruntime-node; without a network, set ONNXRUNTIME_NODE_INSTALL=skip first. It has no build for Intel Macs.';
const REMEDIES: Record<DeviceName, string> = {
  cpu: NATIVE_RUNTIME,
  cuda: 'It needs an NVIDIA GPU, CUDA, cuDNN, and the CUDA files that the install script of onnxruntime-node downloads.',
  webgpu: 'It needs onnxruntime-node, and a GPU with a Vulkan, Metal or Direct3D 12 driver.',
  'tfjs-gpu': 'It needs an NVIDIA GPU, CUDA, cuDNN and the package @tensorflow/tfjs-node-gpu.',
  'tfjs-webgpu': 'It needs the package webgpu, and a GPU with a Vulkan, Metal or Direct3D 12 driver.',
  'tfjs-wasm': 'It needs the package @tensorflow/tfjs-backend-wasm.',
};

/** Loads only the runtime that it opens. `auto` takes a real GPU, then the native CPU runtime, then WebAssembly. */
export async function openDevice(
  name: DeviceName | 'auto' = 'auto',
  options: DeviceOptions = {},
): Promise<Device> {
  if (name === 'auto') return openBest(options);
  if (!deviceNames.includes(name))
    throw new Error(`There is no device named "${name}". The devices are: auto, ${deviceNames.join(', ')}.`);
  try {
    const device = await load(name, options);
    // A GPU runtime only looks for its hardware when it has work.
    if (name !== 'cpu') await tryProduct(device);
    return device.supportsFloat64 ? device : refusingFloat64(device);
  } catch (cause) {
    const reason = (cause instanceof Error ? cause.message : String(cause)).split('\n')[0];
    throw new Error(
      `The device "${name}" is not available. ${REMEDIES[name]} Or set LINTEL_DEVICE to auto. The runtime said: ${reason}`,
      { cause },
    );
  }
}

async function openBest(options: DeviceOptions): Promise<Device> {
  for (const name of [...(await likelyGpus()), 'cpu'] as const) {
    const device = await openDevice(name, options).catch(() => undefined);
    if (device) return device;
  }
  const warning = `The native CPU runtime could not be loaded, so dense maths runs on WebAssembly, several times slower. ${NATIVE_RUNTIME}`;
  return { ...(await openDevice('tfjs-wasm', options)), warning };
}

async function load(name: DeviceName, options: DeviceOptions): Promise<Device> {
  if (name === 'cpu' || name === 'cuda' || name === 'webgpu')
    return (await import('./onnx/onnx-device.js')).onnxDevice(name, options);
  return (await import('./tfjs/tfjs-device.js')).tfjsDevice(name);
}

async function tryProduct(device: Device): Promise<void> {
  const builder = new ProgramBuilder();
  const product = builder.matmul(builder.input([1, 2]), builder.constant(Float32Array.of(3, 4), [2, 1]));
  const program = await device.compile(builder.build(product));
  try {
    const [{ data }] = await program.run([{ dims: [1, 2], data: Float32Array.of(1, 2) }]);
    if (data[0] !== 11) throw new Error('a trial product came out wrong');
  } finally {
    await program.dispose();
  }
}

function refusingFloat64(device: Device): Device {
  return {
    ...device,
    async compile(program: Program): ReturnType<Device['compile']> {
      if (layoutsOf(program).some(({ type }) => type === 'float64'))
        throw new Error(`The device "${device.name}" has no float64. Check \`supportsFloat64\` first.`);
      return device.compile(program);
    },
  };
}
