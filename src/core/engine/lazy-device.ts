import type { Device, DeviceName, DeviceOptions } from '../../devices/device.js';
import { openDevice } from '../../devices/open-device.js';
import type { DeviceSource } from '../definition.js';

export function lazyDevice(name: DeviceName | 'auto' = 'auto', options?: DeviceOptions): DeviceSource {
  let device: Promise<Device> | undefined;
  return (): Promise<Device> => {
    device ??= openDevice(name, options);
    return device;
  };
}
