import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { temporaryFiles } from '../support/files.js';

const write = temporaryFiles();
const PROGRAM = `
  import { loadPipeline } from 'lintel';
  import { openDevice } from './dist/devices/open-device.js';
  // Checked first, so that a failing test sends nothing.
  if (process.env.ORT_DISABLE_TELEMETRY !== '1') throw new Error('Telemetry is on.');
  const model = await loadPipeline('models/digits.pipe', { device: 'cpu' });
  await model.apply({ height: 28, width: 28, channels: 1, data: new Uint8Array(784) });
  console.log((await openDevice('cpu')).name);`;

test('ONNX Runtime starts no telemetry, and so keeps no device id in the home folder', () => {
  const home = write('home', { 'notes.txt': '' });
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', PROGRAM], {
    env: { HOME: home },
  });
  expect([String(output), readdirSync(home)]).toEqual(['cpu\n', ['notes.txt']]);
});
