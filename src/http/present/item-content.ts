import type { z } from 'zod';
import type { Image, SparseBatch, TableRow, Vector } from '../../core/data/batch.js';
import { bytesPerItem, type Shape } from '../../core/data/shape.js';
import { toDense } from '../../core/data/sparse.js';
import type { itemContent } from '../schemas/items.js';

type ItemContent = z.output<typeof itemContent>;

const WIDEST_WRITTEN_OUT = 4096;
const PAGE_BYTES = 16 * 2 ** 20;

/** A stored item in the form that /predict takes. */
export async function contentOf(item: unknown, { kind }: Shape): Promise<ItemContent> {
  switch (kind) {
    case 'image':
      return { image: (await encodePng(item as Image)).toString('base64') };
    case 'table':
      return { record: item as TableRow };
    case 'text':
      return { text: item as string };
    default:
      return vectorContent(item as Vector | SparseBatch);
  }
}

/** Large items come in shorter pages than were asked for. */
export function itemsInPage(shape: Shape, limit: number): number {
  return Math.min(limit, Math.ceil(PAGE_BYTES / bytesPerItem(shape)));
}

/** Images of more than four channels show their first. */
export async function encodePng({ height, width, channels, data }: Image): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const shown = channels <= 4 ? (channels as 1 | 2 | 3 | 4) : 1;
  const pixels = Uint8ClampedArray.from(
    shown === channels ? data : data.filter((_, at) => at % channels === 0),
  );
  return sharp(pixels, { raw: { height, width, channels: shown } })
    .toColourspace(shown < 3 ? 'b-w' : 'srgb')
    .png()
    .toBuffer();
}

function vectorContent(item: Vector | SparseBatch): ItemContent {
  if (!('indices' in item)) return { vector: Array.from(item, shortest) };
  const { width, indices, values } = item;
  if (width <= WIDEST_WRITTEN_OUT) return vectorContent(toDense(item).data);
  return { sparse: { width, indices: [...indices], values: Array.from(values, shortest) } };
}

/** A float32 as its user wrote it: 0.1, not 0.10000000149011612. */
function shortest(value: number): number {
  if (Number.isInteger(value)) return value;
  const short = Number(value.toPrecision(7));
  return Math.fround(short) === value ? short : value;
}
