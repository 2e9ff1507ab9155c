import { afterEach, expect, test, vi } from 'vitest';
import { openDevice } from '../../src/devices/open-device.js';
import { isSoftwareAdapter } from '../../src/devices/webgpu-adapter.js';
import { availableDevices, onSwiftShader } from '../support/devices.js';

afterEach(() => vi.doUnmock('../../src/devices/onnx/onnx-device.js'));

test.each(['cuda', 'tfjs-gpu'].filter((name) => !availableDevices.includes(name)))(
  'asking for the missing device %s is an error that says what it needs',
  async (name) => {
    await expect(openDevice(name)).rejects.toThrow(
      `The device "${name}" is not available. It needs an NVIDIA`,
    );
  },
);

test('an unknown device is refused with the list of devices', async () => {
  await expect(openDevice('tpu')).rejects.toThrow(/"tpu".*auto, cpu, cuda/);
});

test.runIf(onSwiftShader)('auto prefers the CPU runtime to a software GPU', async () => {
  expect((await openDevice('auto')).name).toBe('cpu');
});

test('software adapters are told from real ones', () => {
  expect(isSoftwareAdapter({ vendor: 'google', architecture: 'swiftshader' })).toBe(true);
  expect(isSoftwareAdapter({ vendor: 'mesa', description: 'llvmpipe (LLVM 15)' })).toBe(true);
  expect(isSoftwareAdapter({ vendor: 'nvidia', architecture: 'ampere' })).toBe(false);
});

test.runIf(onSwiftShader)('without the native runtime, auto takes WebAssembly and warns', async () => {
  vi.doMock('../../src/devices/onnx/onnx-device.js', () => {
    throw new Error("Cannot find package 'onnxruntime-node'");
  });
  const { name, warning } = await openDevice('auto');
  expect(name).toBe('tfjs-wasm');
  expect(warning).toMatch(/Install onnxruntime-node/);
});
