import fc from 'fast-check';
import { expect, test } from 'vitest';
import { itemsOf } from '../../src/core/data/items.js';
import { decodePartition, encodePartition } from '../../src/core/data/partition-file.js';
import { concatBatches, pickBatch, sliceBatch } from '../../src/core/data/rows.js';
import { Random } from '../../src/core/random.js';
import { examplesOf } from '../support/examples.js';

const row = fc.integer({ min: 0, max: 19 });

test.each(['vector', 'sparse', 'image', 'text', 'tokens', 'table', 'label', 'list'])(
  '%s rows survive slicing, picking, joining and storing',
  async (kind) => {
    const batch = await examplesOf(kind, 20).data.toBatch();
    const items = itemsOf(batch);
    const property = fc.property(row, fc.array(row, { minLength: 1 }), (cut, picks) => {
      const tail = sliceBatch(batch, cut, 20);
      expect(itemsOf(concatBatches([sliceBatch(batch, 0, cut), tail]))).toEqual(items);
      expect(itemsOf(pickBatch(batch, Int32Array.from(picks)))).toEqual(picks.map((pick) => items[pick]));
      const stored = decodePartition(encodePartition(batch), Int32Array.from(picks));
      expect(itemsOf(stored)).toEqual(picks.map((pick) => items[pick]));
      expect(itemsOf(decodePartition(encodePartition(tail)))).toEqual(items.slice(cut));
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  },
);

test('the random sequence, on which saved models depend, is fixed', () => {
  const random = new Random(0, 1);
  expect([random.below(1e6), random.below(1e6), new Random(42).below(1e6)]).toMatchInlineSnapshot(`
    [
      754983,
      67983,
      897754,
    ]
  `);
});

test('every text survives storing', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom('\ufeff', '\0', '\udc00'), fc.string({ unit: 'binary' })),
  });
  const survives = (items) => {
    const batch = { kind: 'text', count: items.length, items };
    expect(decodePartition(encodePartition(batch))).toEqual(batch);
  };
  fc.assert(fc.property(fc.array(text, { maxLength: 3 }), survives), { seed: 1, numRuns: 100 });
});

test('texts that were stored as JSON, in partition format 1, still open', () => {
  const stored = Buffer.from(
    'aAAAAAAAAAB7Il9fbWV0YWRhdGFfXyI6eyJwYXJ0aXRpb25WZXJzaW9uIjoiMSJ9LCJiYXRjaCI6eyJkdHlwZSI6IlU4Iiwic2hhcGUiOls0Nl0sImRhdGFfb2Zmc2V0cyI6WzAsNDZdfX0gICAgIHsia2luZCI6InRleHQiLCJjb3VudCI6MiwiaXRlbXMiOlsiQ2Fmw6kiLCIiXX0=',
    'base64',
  );
  expect(decodePartition(stored)).toEqual({ kind: 'text', count: 2, items: ['Café', ''] });
});
