import { type Batch, PARTITION_ROWS } from '../../core/data/batch.js';
import type { ImageShape } from '../../core/data/shape.js';
import { blocksOf } from '../bytes/blocks.js';
import type { DataFile } from '../bytes/data-file.js';
import { cleanName, partNamed } from '../labels.js';
import { invalid } from '../messages.js';
import type { Reading } from '../reading.js';
import { decodeText, looksLikeText } from '../text/encodings.js';
import type { Rows } from '../types.js';

const SHAPE: ImageShape = { kind: 'image', height: 32, width: 32, channels: 3 };
const PLANE = 32 * 32;
const RECORD_BYTES = 1 + 3 * PLANE;

/** The format has no signature: only a label from 0 to 9 at the start of each record. */
export function isCifar10({ head, size }: DataFile): boolean {
  if (head.length < RECORD_BYTES) return false;
  for (let start = 0; start < head.length; start += RECORD_BYTES) if (head[start] > 9) return false;
  // A text may start with a tab, whose code is 9.
  const isWhole = head[0] !== 9 && (size ?? head.length) % RECORD_BYTES === 0;
  return isWhole || !looksLikeText(head);
}

/** The file of class names that comes with CIFAR-10. */
export function isCifarNames({ name }: Pick<DataFile, 'name'>): boolean {
  return name.endsWith('batches.meta.txt');
}

/** Records of a label byte, then the red, green and blue planes of a 32x32 image. */
export function readCifar10(files: readonly DataFile[], reading: Reading): Rows {
  const namesFile = files.find(isCifarNames);
  const names = namesFile ? decodeText(namesFile.head).split('\n').map(cleanName) : [];
  async function* batches(): AsyncGenerator<Batch> {
    for (const file of files.filter((other) => other !== namesFile)) {
      const part = partNamed(file.name);
      let records = 0;
      for await (const block of blocksOf(file, PARTITION_ROWS * RECORD_BYTES)) {
        const count = Math.floor(block.length / RECORD_BYTES);
        if (block.length % RECORD_BYTES !== 0) {
          throw invalid(
            `${file.name} is cut short: a CIFAR-10 record has ${RECORD_BYTES} bytes, but record ${records + count + 1} has ${block.length % RECORD_BYTES}. Copy the file again.`,
          );
        }
        for (let start = 0; start < block.length; start += RECORD_BYTES) {
          const label = block[start];
          records++;
          if (label > 9)
            throw invalid(
              `${file.name}, record ${records}: a CIFAR-10 label is from 0 to 9, not ${label}. Is it another format?`,
            );
          reading.labels.add(names[label] || String(label), part);
        }
        yield { ...SHAPE, count, data: interleave(block, count) };
      }
    }
  }
  return { input: { shape: SHAPE }, batches: batches() };
}

function interleave(records: Buffer, count: number): Uint8Array {
  const pixels = new Uint8Array(count * 3 * PLANE);
  for (let record = 0, to = 0; record < count; record++) {
    const red = record * RECORD_BYTES + 1;
    for (let from = red; from < red + PLANE; from++) {
      pixels[to++] = records[from];
      pixels[to++] = records[from + PLANE];
      pixels[to++] = records[from + 2 * PLANE];
    }
  }
  return pixels;
}
