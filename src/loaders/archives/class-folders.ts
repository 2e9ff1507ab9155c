import { isUtf8 } from 'node:buffer';
import type { Image } from '../../core/data/batch.js';
import type { ImageShape } from '../../core/data/shape.js';
import { LintelError } from '../../core/errors.js';
import { chooseShape } from '../images/choose-shape.js';
import { decodeImage } from '../images/decode-image.js';
import { partNamed } from '../labels.js';
import { invalid } from '../messages.js';
import { imageBatches, textBatches } from '../partitions.js';
import type { Reading } from '../reading.js';
import { decodeText, statedEncoding } from '../text/encodings.js';
import type { Rows } from '../types.js';
import { pathParts, readEntry } from './archive.js';
import { folderKey, type Placement, placeFolders } from './layout.js';
import type { ArchiveSurvey, ItemKind } from './survey.js';

const DECODES_AT_ONCE = 8;
const FALLBACK_SAMPLE = { height: 64, width: 64, channels: 3 };

interface Item extends Placement {
  readonly name: string;
  readonly bytes: Buffer;
}

/** Pictures often come with a note or two each, and texts seldom with pictures. */
export function itemKindOf(surveys: readonly ArchiveSurvey[]): ItemKind {
  const lead = surveys.reduce((sum, { counts }) => sum + 3 * counts.image - counts.text, 0);
  return lead > 0 ? 'image' : 'text';
}

/** Archives with a folder of pictures or texts for each class. */
export function readClassFolders(surveys: readonly ArchiveSurvey[], reading: Reading): Rows {
  const kind = itemKindOf(surveys);
  const layouts = surveys.map(({ archive, folders }) => {
    const layout = placeFolders(folders[kind]);
    if (layout.size > 0) return layout;
    throw invalid(
      `${archive.name} has no class folders of pictures or texts. Put each file in a folder named for its label, as in cats/1.jpg and dogs/2.jpg.`,
    );
  });
  async function* items(): AsyncGenerator<Item> {
    for (const [index, survey] of surveys.entries()) yield* itemsOf(survey, kind, layouts[index], reading);
  }
  if (kind === 'text') return { input: { shape: { kind } }, batches: textBatches(texts(items(), reading)) };
  const samples = surveys.flatMap((survey, index) =>
    survey.samples.filter(({ folder }) => layouts[index].has(folder)),
  );
  const shape = chooseShape(samples.length > 0 ? samples : [FALLBACK_SAMPLE], reading);
  return { input: { shape }, batches: imageBatches(images(items(), shape, reading), shape) };
}

async function* itemsOf(
  { archive, kinds }: ArchiveSurvey,
  kind: ItemKind,
  layout: ReadonlyMap<string, Placement>,
  reading: Reading,
): AsyncGenerator<Item> {
  const archivePart = partNamed(archive.name);
  let position = 0;
  for await (const entry of archive.entries()) {
    const { name } = entry;
    const found = kinds[position++];
    const placement = layout.get(folderKey(pathParts(name).slice(0, -1)));
    if (found === 'litter') reading.warnings.tally('Skipped hidden, system and read-me files', name);
    else if (found !== kind) reading.warnings.tally(`Skipped files that are not ${kind}s`, name);
    else if (!placement) reading.warnings.tally('Skipped files outside the class folders', name);
    else
      yield {
        name,
        label: placement.label,
        part: placement.part ?? archivePart,
        bytes: await readEntry(entry, reading),
      };
  }
}

async function* texts(
  items: AsyncIterable<Item>,
  { labels, options, warnings }: Reading,
): AsyncGenerator<string> {
  for await (const { name, label, part, bytes } of items) {
    if (!isUtf8(bytes) && !statedEncoding(bytes, options.encoding))
      warnings.tally('Guessed the encoding of files that are not UTF-8', name);
    labels.add(label, part);
    yield decodeText(bytes, options.encoding);
  }
}

/** Decodes several pictures at once on sharp's threads, and gives them in order. */
async function* images(
  items: AsyncIterable<Item>,
  shape: ImageShape,
  reading: Reading,
): AsyncGenerator<Image> {
  const pending: { item: Item; outcome: Promise<{ image?: Image; error?: unknown }> }[] = [];
  async function* settle(keep: number): AsyncGenerator<Image> {
    for (const { item, outcome } of pending.splice(0, pending.length - keep)) {
      const { image, error } = await outcome;
      if (!image) skipOrRefuse(item, error, reading);
      else {
        reading.labels.add(item.label, item.part);
        yield image;
      }
    }
  }
  for await (const item of items) {
    const outcome = decodeImage(item.bytes, shape, reading.limits).then(
      (image) => ({ image }),
      (error) => ({ error }),
    );
    if (pending.push({ item, outcome }) > DECODES_AT_ONCE) yield* settle(DECODES_AT_ONCE);
  }
  yield* settle(0);
}

function skipOrRefuse({ name }: Item, error: unknown, { warnings }: Reading): void {
  if (!(error instanceof LintelError)) throw error;
  if (error.code === 'limit-exceeded') throw new LintelError(error.code, `${name}: ${error.message}`);
  warnings.tally('Skipped pictures that cannot be read', `${name}: ${error.message.replace(/\.$/, '')}`);
}
