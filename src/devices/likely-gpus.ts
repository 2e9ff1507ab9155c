import { existsSync } from 'node:fs';
import type { DeviceName } from './device.js';
import { isSoftwareAdapter, openWebGpu } from './webgpu-adapter.js';

/** The GPU devices worth trying, best first. On Linux without a GPU it only looks for a few files. */
export async function likelyGpus(): Promise<DeviceName[]> {
  const isLinux = process.platform === 'linux';
  // /dev/dxg is the GPU of Windows' Linux subsystem.
  const hasNvidia = isLinux && ['/dev/nvidiactl', '/dev/dxg'].some(existsSync);
  const mayHaveGpu = !isLinux || hasNvidia || existsSync('/dev/dri');
  return [
    ...(hasNvidia ? (['cuda', 'tfjs-gpu'] as const) : []),
    ...(mayHaveGpu && (await hasHardwareAdapter()) ? (['webgpu', 'tfjs-webgpu'] as const) : []),
  ];
}

/** ONNX Runtime does not say which adapter it takes, so this needs the optional package `webgpu`. */
async function hasHardwareAdapter(): Promise<boolean> {
  try {
    return !isSoftwareAdapter((await openWebGpu()).adapter.info);
  } catch {
    return false;
  }
}
