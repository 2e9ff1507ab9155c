import type { Batch, ImageBatch } from '../../core/data/batch.js';
import { batchOf, itemsOf } from '../../core/data/items.js';
import { describeShape, type ImageShape, type InputDescription } from '../../core/data/shape.js';
import { hintsOf } from '../hints.js';
import { resizeImage } from '../images/decode-image.js';
import { invalid, listNames, quote } from '../messages.js';
import { isPositionName } from '../tables/column-names.js';
import { byName, columnsOf } from './by-name.js';
import { byPosition } from './by-position.js';

export type Converter = (batch: Batch) => Promise<Batch> | Batch;
export type Warn = (warning: string) => void;

/** What turns batches of `from` into batches of `like`, or undefined when they are alike. It throws when nothing can. */
export function converterFor(
  from: InputDescription,
  like: InputDescription,
  warn: Warn = () => {},
): Converter | undefined {
  if (from === like) return undefined;
  const [given, wanted] = [from.shape, like.shape];
  const [givenColumns, wantedColumns] = [columnsOf(from), columnsOf(like)];
  requireSameLabel(from, like);
  if (given.kind === 'text' && wanted.kind === 'text') return undefined;
  if (given.kind === 'image' && wanted.kind === 'image')
    return describeShape(given) === describeShape(wanted)
      ? undefined
      : (batch) => resizeAll(batch as ImageBatch, wanted);
  if (givenColumns && wantedColumns) return byName(from, like, warn);
  if (given.kind === 'table' && wanted.kind === 'text') {
    const texts = given.columns.filter(({ type }) => type === 'text');
    if (texts.length === 1) return byName(from, { shape: wanted, hints: { columns: [texts[0].name] } }, warn);
  }
  if (isNumeric(from) && isNumeric(like)) return byPosition(from, like, warn);
  throw invalid(
    `The model takes ${describeInput(like)}, but the data is ${describeInput(from)}. Send data like that which trained it.`,
  );
}

export function describeInput(input: InputDescription): string {
  const { shape } = input;
  const names = columnsOf(input)?.map(({ name }) => name);
  if (shape.kind === 'image') return `an ${describeShape(shape)}`;
  if (shape.kind === 'vector')
    return `a vector of ${shape.width} numbers${names ? ` (${listNames(names)})` : ''}`;
  return shape.kind === 'table' ? `a table with the columns ${listNames(names ?? [])}` : describeShape(shape);
}

function isNumeric({ shape }: InputDescription): boolean {
  return shape.kind === 'image' || shape.kind === 'vector';
}

async function resizeAll(batch: ImageBatch, shape: ImageShape): Promise<Batch> {
  return batchOf(
    await Promise.all((itemsOf(batch) as ImageBatch[]).map((image) => resizeImage(image, shape))),
    shape,
  );
}

/** A data set that was read alone may have taken another column as its label. */
function requireSameLabel(from: InputDescription, like: InputDescription): void {
  const [given, wanted] = [hintsOf(from).label, hintsOf(like).label];
  if (given === undefined || wanted === undefined || given === wanted) return;
  const isFeature = isPositionName(wanted)
    ? isPositionName(given) && from.shape.kind === like.shape.kind && from.shape.kind !== 'text'
    : columnsOf(from)?.some(({ name }) => name === wanted);
  if (!isFeature) return;
  throw invalid(
    `The model's labels come from ${quote(wanted)}, but those of the data set from ${quote(given)}. Upload it with label set to the model's column.`,
  );
}
