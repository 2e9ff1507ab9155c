import type { Device, DeviceName, DeviceOptions } from './device.js';

export async function openDevice(
  name: DeviceName | 'auto' = 'auto',
  options: DeviceOptions = {},
): Promise<Device> {
  if (name !== 'auto' && name !== 'cpu') throw new Error(`The device "${name}" is not available.`);
  const { onnxDevice } = await import('./onnx/onnx-device.js');
  return onnxDevice('cpu', options);
}
