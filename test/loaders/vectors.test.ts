import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readFiles } from '../../src/loaders/index.js';
import { cifarRecord, idxOf, tarOf, temporaryFiles } from '../support/files.js';
import { read, refusal } from './helpers.js';

const write = temporaryFiles();

describe('LIBSVM', () => {
  test('with comments, qid, and labels spelled in several ways', async () => {
    const { items, names } = await read(
      write('a', '# made by hand\n+1 3:2e-1 1:.5\r\n\n-1 qid:7 2:1 # note\n1.0\n'),
    );
    expect([items, names]).toEqual([
      [
        [0.5, 0, 0.2],
        [0, 1, 0],
        [0, 0, 0],
      ],
      ['1', '-1', '1'],
    ]);
  });

  test('the last row can set the width and the index base of the first partition', async () => {
    const batches = [];
    const summary = await readFiles(
      [{ path: write('a', `${'1 1:1\n'.repeat(1030)}0 0:1 9:1\n`) }],
      {},
      (batch) => void batches.push(batch),
    );
    expect(summary).toMatchObject({ format: 'libsvm', count: 1031, input: { hints: { indexBase: 0 } } });
    expect(batches.map(({ count, width, indices }) => [count, width, indices[0]])).toEqual([
      [1024, 10, 1],
      [7, 10, 1],
    ]);
  });

  test('shape pads rows to an image', async () => {
    const { items } = await read(write('a', '1 2:9\n'), { shape: '2x2' });
    expect(items[0].data).toEqual(Uint8Array.of(0, 9, 0, 0));
  });

  test.each([
    '0 1:nan',
    '0 1:1e39',
    '0 1:',
    '0 1:2x',
    '0 -1:2',
    '0 1.5:2',
    '0 2:1 2:1',
    '0 7',
    '1:1 2:1',
    '0,1 1:1',
  ])('"%s" is refused by its line', async (line) => {
    expect(await refusal(read(write('a', `1 1:1\n${line}\n1 2:1\n`)))).toContain('line 2');
  });
});

describe('IDX', () => {
  const images = idxOf([2, 1, 3], [1, 2, 3, 4, 5, 6]);
  const labels = idxOf([2], [7, 0]);

  test('images and labels, in any order, plain or gzipped', async () => {
    const { items, names } = await read([write('a', gzipSync(labels)), write('b', images)]);
    expect(names).toEqual(['7', '0']);
    expect(items[1]).toEqual({ height: 1, width: 3, channels: 1, data: Uint8Array.of(4, 5, 6) });
  });

  test('all four files give a split', async () => {
    const files = {
      't10k-images': idxOf([1, 1, 3], [9, 9, 9]),
      't10k-labels': idxOf([1], [3]),
      'train-images': images,
      'train-labels': labels,
    };
    const { split } = await read(Object.entries(files).map(([name, bytes]) => write(name, bytes)));
    expect([await split?.train.labels.collect(), await split?.test.labels.collect()]).toEqual([
      ['7', '0'],
      ['3'],
    ]);
  });

  test.each([
    [[images], /file of as many labels/],
    [[images, idxOf([3], [1, 2, 3])], /2 items.*3 labels/],
    [[images.subarray(0, -1), labels], /promises 2 items.*cut short after 1/],
    [[idxOf([4e9, 28, 28], []), idxOf([4e9], [])], /cut short after 0/],
  ])('a misfit is refused (%#)', async (files, message) => {
    expect(await refusal(read(files.map((bytes) => write('a', bytes))))).toMatch(message);
  });
});

describe('CIFAR-10 records', () => {
  const records = Buffer.concat([cifarRecord(0, [1, 2, 3]), cifarRecord(9, [200, 100, 50])]);

  test('are detected, and their planes interleaved', async () => {
    const { items, names } = await read([write('a', records), write('b', gzipSync(records))]);
    expect(names).toEqual(['0', '9', '0', '9']);
    expect([...items[1].data.subarray(-6)]).toEqual([200, 100, 50, 200, 100, 50]);
  });

  test('come as an archive with class names and a test batch', async () => {
    const files = {
      'c/data_batch_1.bin': records,
      'c/test_batch.bin': cifarRecord(1, [0, 0, 0]),
      'c/readme.html': '<p>',
      'c/batches.meta.txt': 'zero\none\n\n',
    };
    const { names, split } = await read(write('a', gzipSync(await tarOf(files))));
    expect([names, split?.test.data.count]).toEqual([['zero', '9', 'one'], 1]);
  });

  test('are refused when cut short or mislabelled', async () => {
    expect(await refusal(read(write('a', records.subarray(0, 4000))))).toContain('3073');
    expect(await refusal(read(write('a', cifarRecord(10, [0, 0, 0])), { format: 'cifar10' }))).toContain(
      'record 1',
    );
  });
});

test('a cancelled read stops before the next partition', async () => {
  const controller = new AbortController();
  let partitions = 0;
  const reading = readFiles(
    [{ path: write('a', '1 1:1\n'.repeat(5000)) }],
    { signal: controller.signal },
    () => {
      partitions++;
      controller.abort();
    },
  );
  await expect(reading).rejects.toMatchObject({ code: 'cancelled' });
  expect(partitions).toBe(1);
});
