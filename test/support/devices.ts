import { existsSync } from 'node:fs';
import { type DeviceName, deviceNames } from '../../src/devices/device.js';
import { openDevice } from '../../src/devices/open-device.js';

// Chromium's software GPU lets both WebGPU runtimes run on a machine without a real one.
const SWIFTSHADER = '/usr/lib/chromium/vk_swiftshader_icd.json';
if (existsSync(SWIFTSHADER) && !existsSync('/dev/dri')) process.env.VK_ICD_FILENAMES ??= SWIFTSHADER;

export const onSwiftShader = process.env.VK_ICD_FILENAMES?.includes('swiftshader') ?? false;

/** The devices that open on this machine. On SwiftShader, WebGPU is very slow: keep the data small. */
export const availableDevices: DeviceName[] = [];
for (const name of deviceNames) {
  if (await openDevice(name).catch(() => undefined)) availableDevices.push(name);
}
