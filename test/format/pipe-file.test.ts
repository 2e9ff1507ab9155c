import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeTensorFile, encodeTensorFile } from '../../src/core/data/tensor-file.js';
import { checksumOf } from '../../src/format/pipe-file.js';
import {
  decodePipeline,
  encodePipeline,
  LintelError,
  loadPipeline,
  StandardScaler,
  savePipeline,
} from '../../src/index.js';

const data = [
  [1, 2],
  [3, 6],
];
const fitted = (await StandardScaler().fit({ data })).with({
  hints: { indexBase: 1 },
  metadata: { note: 'é' },
});
const bytes = encodePipeline(fitted);

/** A changed file with a right checksum. */
function forged(change) {
  const file = decodeTensorFile(Uint8Array.from(bytes));
  const { checksum: _, ...metadata } = file.metadata;
  const tensors = new Map(file.tensors);
  const graph = JSON.parse(metadata.graph);
  change({ metadata, tensors, graph });
  metadata.graph = JSON.stringify(graph);
  return encodeTensorFile({
    metadata: { ...metadata, checksum: checksumOf({ metadata, tensors }) },
    tensors,
  });
}

test('a saved pipeline loads with its input description and metadata', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-pipe-'));
  await savePipeline(fitted, join(folder, 'scaler.pipe'));
  const loaded = await loadPipeline(join(folder, 'scaler.pipe'));
  expect(readdirSync(folder)).toEqual(['scaler.pipe']);
  rmSync(folder, { recursive: true });
  expect(await loaded.apply([3, 6])).toEqual(await fitted.apply([3, 6]));
  expect([loaded.input, loaded.metadata]).toEqual([
    { shape: { kind: 'vector', width: 2 }, hints: { indexBase: 1 } },
    { note: 'é' },
  ]);
});

test('the file is laid out as safetensors', () => {
  const length = Number(Buffer.from(bytes).readBigUInt64LE());
  const header = JSON.parse(Buffer.from(bytes).toString('utf8', 8, 8 + length));
  expect(header['1.mean']).toEqual({ dtype: 'F32', shape: [2], data_offsets: [0, 8] });
  expect(Buffer.from(bytes).readFloatLE(8 + length + 4)).toBe(4);
});

test('saving an unregistered closure fails and names it', async () => {
  const double = (row) => row.map((value) => 2 * value);
  const withClosure = await StandardScaler().andThen(double).fit({ data });
  expect(() => encodePipeline(withClosure)).toThrow(/"double", an unregistered function/);
});

test.each([
  ['a newer format', ({ metadata }) => Object.assign(metadata, { formatVersion: '99' }), /format version 99/],
  [
    'short weights',
    ({ tensors }) => tensors.set('1.scale', Float32Array.of(1)),
    /"scale" holds 1 values where 2/,
  ],
  [
    'weights of another type',
    ({ tensors }) => tensors.set('1.scale', Int32Array.of(1, 1)),
    /needs the weights "scale"/,
  ],
  ['NaN', ({ tensors }) => tensors.set('1.scale', Float32Array.of(1, Number.NaN)), /not finite/],
  ['a missing tensor', ({ tensors }) => tensors.delete('1.mean'), /1.mean is missing/],
  ['a loop', ({ graph }) => Object.assign(graph[0], { inputs: [1] }), /inputs that do not exist/],
  [
    'an unknown node',
    ({ graph }) => Object.assign(graph[0], { node: 'Mine' }),
    /no node named "Mine".*plugin/,
  ],
  ['an estimator', ({ graph }) => Object.assign(graph[0], { node: 'StandardScaler' }), /has not been fitted/],
  ['other labels', ({ metadata }) => Object.assign(metadata, { labels: '["a"]' }), /labels are not those/],
  [
    'a vast input',
    ({ metadata }) => Object.assign(metadata, { input: '{"shape":{"kind":"vector","width":1e12}}' }),
    /too wide/,
  ],
])('%s is refused', (_name, change, message) => {
  expect(() => decodePipeline(forged(change))).toThrow(message);
});

test('any changed or missing byte is refused', () => {
  const property = fc.property(
    fc.nat(bytes.length - 1),
    fc.integer({ min: 64, max: 255 }),
    (position, flip) => {
      const changed = Uint8Array.from(bytes);
      changed[position] ^= flip;
      expect(() => decodePipeline(changed)).toThrow(LintelError);
      expect(() => decodePipeline(bytes.subarray(0, position))).toThrow(LintelError);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 400 });
});
