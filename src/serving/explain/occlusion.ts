import type { Image, TableRow, Vector } from '../../core/data/batch.js';
import type { ServedShape } from '../served-shape.js';
import { vectorColumn } from './feature-names.js';
import { WORD } from './fragments.js';
import type { Feature, Region } from './types.js';

/** A part of an item, and how to make the item without it. */
export interface Occlusion extends Feature {
  hide(): unknown;
}

const GRID_CELLS = 8;
const MOST_PARTS = 1024;
/** The characters or numbers in all the variants of one item. */
const MOST_VALUES = 2 ** 23;

export function occlusionsOf(item: unknown, shape: ServedShape): Occlusion[] {
  switch (shape.kind) {
    case 'image':
      return hideRegions(item as Image);
    case 'text':
      return hideWords(item as string);
    case 'vector':
      return hideColumns(item as Vector);
    case 'table':
      return shape.columns.slice(0, MOST_PARTS).map(({ name }) => ({
        feature: name,
        column: name,
        hide: (): TableRow => ({ ...(item as TableRow), [name]: null }),
      }));
  }
}

/** Each cell of a grid takes the median colour, which is most often the background's. */
function hideRegions(image: Image): Occlusion[] {
  const { height, width, channels, data } = image;
  const colour = Array.from({ length: channels }, (_, channel) => {
    const values = data.filter((_, at) => at % channels === channel).sort();
    return values[values.length >> 1];
  });
  const hide = (region: Region): Image => {
    const hidden = data.slice();
    for (let y = region.y; y < region.y + region.height; y++)
      for (let x = region.x; x < region.x + region.width; x++) hidden.set(colour, (y * width + x) * channels);
    return { ...image, data: hidden };
  };
  return spans(height, GRID_CELLS).flatMap(([y, bottom]) =>
    spans(width, GRID_CELLS).map(([x, right]) => {
      const region = { x, y, width: right - x, height: bottom - y };
      return {
        feature: `x ${x}-${right - 1}, y ${y}-${bottom - 1}`,
        region,
        hide: (): Image => hide(region),
      };
    }),
  );
}

/** Each distinct word goes, in all its places and cases. Of a very long text only the first words are tried. */
function hideWords(text: string): Occlusion[] {
  const words = new Set<string>();
  for (const [word] of text.matchAll(WORD))
    if (words.add(word.toLowerCase()).size >= partsFor(text.length)) break;
  return [...words].map((feature) => ({
    feature,
    hide: (): string => text.replace(WORD, (word) => (word.toLowerCase() === feature ? '' : word)),
  }));
}

/** Each column that is not 0 becomes 0. When they are too many, neighbours go together. */
function hideColumns(vector: Vector): Occlusion[] {
  const columns: number[] = [];
  for (let column = 0; column < vector.length; column++) if (vector[column] !== 0) columns.push(column);
  return spans(columns.length, partsFor(vector.length)).map(([start, end]) => {
    const [first, last] = [columns[start], columns[end - 1]];
    return {
      ...(first === last ? vectorColumn(first) : { feature: `columns ${first}-${last}` }),
      hide: (): Vector => vector.slice().fill(0, first, last + 1),
    };
  });
}

function partsFor(size: number): number {
  return Math.max(GRID_CELLS, Math.min(MOST_PARTS, Math.floor(MOST_VALUES / size)));
}

/** Cuts `length` into at most `most` even runs. */
function spans(length: number, most: number): [start: number, end: number][] {
  const count = Math.min(length, most);
  const edge = (span: number): number => Math.round((span * length) / count);
  return Array.from({ length: count }, (_, span) => [edge(span), edge(span + 1)]);
}
