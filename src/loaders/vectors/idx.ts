import { type Batch, denseBatch } from '../../core/data/batch.js';
import { requireFinite } from '../../core/data/memory-source.js';
import { describeShape, type ImageShape, numbersPerItem, type VectorShape } from '../../core/data/shape.js';
import { limitExceeded } from '../../core/limits.js';
import { blocksOf } from '../bytes/blocks.js';
import type { DataFile } from '../bytes/data-file.js';
import { partNamed } from '../labels.js';
import { invalid, plural } from '../messages.js';
import { rowsPerPartition } from '../partitions.js';
import type { Reading } from '../reading.js';
import type { Rows } from '../types.js';

interface ValueType {
  readonly bytes: number;
  read(block: Buffer, offset: number): number;
}

const UNSIGNED_BYTE: ValueType = { bytes: 1, read: (block, offset) => block[offset] };
const VALUE_TYPES = new Map<number, ValueType>([
  [0x08, UNSIGNED_BYTE],
  [0x09, { bytes: 1, read: (block, offset) => block.readInt8(offset) }],
  [0x0b, { bytes: 2, read: (block, offset) => block.readInt16BE(offset) }],
  [0x0c, { bytes: 4, read: (block, offset) => block.readInt32BE(offset) }],
  [0x0d, { bytes: 4, read: (block, offset) => block.readFloatBE(offset) }],
  [0x0e, { bytes: 8, read: (block, offset) => block.readDoubleBE(offset) }],
]);

interface IdxFile {
  readonly file: DataFile;
  readonly type: ValueType;
  readonly count: number;
  /** The dimensions of one item: none for labels. */
  readonly sizes: readonly number[];
}

export function isIdx(head: Buffer): boolean {
  const dimensions = head[3];
  const fits = dimensions >= 1 && dimensions <= 4 && head.length >= 4 + 4 * dimensions;
  return head[0] === 0 && head[1] === 0 && VALUE_TYPES.has(head[2]) && fits;
}

/** Files of items, each with a file of as many labels. */
export function readIdx(files: readonly DataFile[], reading: Reading): Rows {
  const pairs = pairUp(files.map(readHeader));
  const [shape, ...others] = pairs.map(([items]) => shapeOfItems(items, reading));
  const odd = others.find((other) => describeShape(other) !== describeShape(shape));
  if (odd)
    throw invalid(
      `The IDX files hold both ${describeShape(shape)} and ${describeShape(odd)}. Send them apart.`,
    );
  async function* batches(): AsyncGenerator<Batch> {
    for (const [items, labels] of pairs) {
      const part = partNamed(items.file.name);
      let row = reading.labels.count;
      for await (const block of itemBlocks(labels, 1, 65_536)) {
        for (let offset = 0; offset < block.length; offset += labels.type.bytes)
          reading.labels.add(String(labels.type.read(block, offset)), part);
      }
      for await (const block of itemBlocks(items, numbersPerItem(shape), rowsPerPartition(shape))) {
        const batch = toBatch(block, items.type, shape);
        requireFinite(batch, row);
        row += batch.count;
        yield batch;
      }
    }
  }
  return { input: { shape }, batches: batches() };
}

function readHeader(file: DataFile): IdxFile {
  const { head, name } = file;
  if (!isIdx(head))
    throw invalid(`${name} does not start with an IDX header. Leave out format to have it detected.`);
  const [count, ...sizes] = Array.from({ length: head[3] }, (_, axis) => head.readUInt32BE(4 + 4 * axis));
  return { file, type: VALUE_TYPES.get(head[2]) as ValueType, count, sizes };
}

/** By count, and among equal counts by the order of their names. */
function pairUp(files: readonly IdxFile[]): (readonly [IdxFile, IdxFile])[] {
  const sorted = files.toSorted(
    (a, b) => Number(a.file.name > b.file.name) - Number(a.file.name < b.file.name),
  );
  const [items, labels] = [true, false].map((wanted) =>
    sorted.filter(({ sizes }) => sizes.length > 0 === wanted),
  );
  const refuse = (): never => {
    const held = files.map(
      ({ file, count, sizes }) => `${file.name} holds ${plural(count, sizes.length > 0 ? 'item' : 'label')}`,
    );
    throw invalid(
      `IDX data is a file of images and a file of as many labels, sent together, but ${held.join(', and ')}.`,
    );
  };
  if (items.length !== labels.length) refuse();
  return items.map((file) => {
    const match = labels.findIndex(({ count }) => count === file.count);
    return match < 0 ? refuse() : [file, labels.splice(match, 1)[0]];
  });
}

function shapeOfItems({ file, sizes }: IdxFile, { limits }: Reading): ImageShape | VectorShape {
  const values = sizes.reduce((product, size) => product * size);
  if (values === 0)
    throw invalid(`The header of ${file.name} says that its items are empty. Make the file again.`);
  if (values > limits.featureIndex)
    throw limitExceeded(limits, 'featureIndex', `The items of ${file.name} have too many values (${values})`);
  const [height, width, channels = 1] = sizes;
  const isImage = sizes.length > 1 && (channels === 1 || channels === 3);
  return isImage ? { kind: 'image', height, width, channels } : { kind: 'vector', width: values };
}

async function* itemBlocks(
  { file, type, count, sizes }: IdxFile,
  values: number,
  rows: number,
): AsyncGenerator<Buffer> {
  const itemBytes = values * type.bytes;
  let bytes = 0;
  for await (const block of blocksOf(file, rows * itemBytes, 8 + 4 * sizes.length)) {
    bytes += block.length;
    if (bytes > count * itemBytes || bytes % itemBytes !== 0) break;
    yield block;
  }
  if (bytes === count * itemBytes) return;
  const found =
    bytes > count * itemBytes ? 'holds more' : `is cut short after ${Math.floor(bytes / itemBytes)}`;
  throw invalid(
    `The header of ${file.name} promises ${plural(count, 'item')}, but the file ${found}. Make or copy it again.`,
  );
}

function toBatch(block: Buffer, type: ValueType, shape: ImageShape | VectorShape): Batch {
  const count = block.length / type.bytes / numbersPerItem(shape);
  if (shape.kind === 'image' && type === UNSIGNED_BYTE)
    return { ...shape, count, data: new Uint8Array(block) };
  const data = new Float32Array(block.length / type.bytes);
  for (let index = 0; index < data.length; index++) data[index] = type.read(block, index * type.bytes);
  return shape.kind === 'image' ? { ...shape, count, data } : denseBatch(count, shape.width, data);
}
