import tf from '@tensorflow/tfjs-core';
import { openWebGpu } from '../webgpu-adapter.js';

export type TfjsName = 'tfjs-gpu' | 'tfjs-webgpu' | 'tfjs-wasm';

/** An optional peer, so the compiler must not look for it. */
const CUDA_PACKAGE: string = '@tensorflow/tfjs-node-gpu';

/** Registers a device's backend with TensorFlow.js, and gives the backend's name. */
export function loadBackend(name: TfjsName): Promise<string> {
  return { 'tfjs-gpu': loadCuda, 'tfjs-webgpu': loadWebGpu, 'tfjs-wasm': loadWasm }[name]();
}

export async function selectBackend(backend: string): Promise<void> {
  if (tf.engine().backendName !== backend && !(await tf.setBackend(backend)))
    throw new Error(`the ${backend} backend of TensorFlow.js did not start`);
}

async function loadCuda(): Promise<string> {
  await import(CUDA_PACKAGE);
  await selectBackend('tensorflow');
  // Without CUDA it would quietly compute on the CPU.
  if (!(tf.backend() as { isUsingGpuDevice?: boolean }).isUsingGpuDevice)
    throw new Error('TensorFlow found no GPU');
  return 'tensorflow';
}

async function loadWebGpu(): Promise<string> {
  if (tf.findBackendFactory('webgpu')) return 'webgpu';
  const { gpu, globals } = await openWebGpu();
  // The backend is written for browsers.
  const scope = Object.assign(globalThis, globals) as { navigator?: object };
  scope.navigator ??= {};
  Object.assign(scope.navigator, { gpu });
  await import('@tensorflow/tfjs-backend-webgpu');
  tf.env().set('WEBGPU_CPU_FORWARD', false);
  return 'webgpu';
}

async function loadWasm(): Promise<string> {
  await import('@tensorflow/tfjs-backend-wasm');
  // Emscripten adds listeners that would take over the whole process's handling of errors.
  const emitter: NodeJS.EventEmitter = process;
  const events = ['uncaughtException', 'unhandledRejection'];
  const before = new Set(events.flatMap((event) => emitter.listeners(event)));
  await selectBackend('wasm');
  for (const event of events) {
    for (const listener of emitter.listeners(event))
      if (!before.has(listener)) emitter.off(event, listener as () => void);
  }
  return 'wasm';
}
