import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../src/loaders/index.js';
import { meanDifference, read, refusal, tally } from './helpers.js';

const folder = join(process.env.LINTEL_TEST_DATA ?? '', '..', 'inputs');
const isThere = Boolean(process.env.LINTEL_TEST_DATA) && existsSync(join(folder, 'cases.json'));
const cases = isThere ? JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8')) : [];
const isPicture = ({ file }) => /\.(png|jpg)$/.test(file);

describe.skipIf(!isThere)('the sample files beside LINTEL_TEST_DATA', () => {
  test('are listed', () => expect(cases.length).toBeGreaterThan(0));

  test.each(cases.filter((entry) => !isPicture(entry)))('$file: $why', async (entry) => {
    const reading = read(join(folder, entry.file), entry.options);
    if (entry.refused) {
      const message = (await refusal(reading)).replace(entry.file, '');
      for (const word of entry.refused) expect(message).toContain(word);
      return;
    }
    const { items, names, shape, said } = await reading;
    for (const word of entry.warns ?? []) expect(said).toContain(word);
    if (entry.sameAs) {
      const reference = await read(join(folder, entry.sameAs));
      expect([shape, items, names]).toEqual([reference.shape, reference.items, reference.names]);
    } else
      expect({ kind: entry.kind && shape.kind, count: items.length, labels: tally(names) }).toEqual({
        kind: entry.kind,
        count: entry.count,
        labels: entry.labels,
      });
  });

  test.each(cases.filter(isPicture))('$file: $why', async ({ file, samePixelsAs }) => {
    for (const channels of [1, 3]) {
      const pixels = async (name) =>
        (await decodeImage(readFileSync(join(folder, name)), { height: 48, width: 48, channels })).data;
      const difference = meanDifference(await pixels(file), await pixels(samePixelsAs ?? 'picture.png'));
      expect(difference).toBeLessThan(samePixelsAs ? 2 : 20);
    }
  });
});
