import { LintelError } from '../../core/errors.js';
import { type ByteSource, readStart } from '../bytes/data-file.js';
import { isReadableImage, isZip, otherFileFormat, otherImageFormat } from '../bytes/signatures.js';
import { measureImage, type PictureShape } from '../images/decode-image.js';
import type { Reading } from '../reading.js';
import { looksLikeText } from '../text/encodings.js';
import {
  type Archive,
  type Entry,
  entryAsFile,
  isLitter,
  isNotice,
  pathParts,
  readEntry,
} from './archive.js';
import { folderKey } from './layout.js';

export type ItemKind = 'image' | 'text';
export type EntryKind = ItemKind | 'litter' | 'other';

/** What one pass over an archive's names and first bytes shows. */
export interface ArchiveSurvey {
  readonly archive: Archive;
  /** For each entry, in order. */
  readonly kinds: readonly EntryKind[];
  readonly counts: Readonly<Record<EntryKind, number>>;
  readonly folders: Readonly<Record<ItemKind, ReadonlySet<string>>>;
  /** The shapes of some of the pictures of each folder. */
  readonly samples: readonly (PictureShape & { readonly folder: string })[];
  /** Entries whose names say that each is a data set itself, such as `train.csv`. */
  readonly dataFiles: readonly ByteSource[];
}

const IMAGE_ENDING = /\.(jpe?g|jfif|png|webp|gif|tiff?|bmp|hei[cf]|avif)$/i;
export const DATA_ENDING =
  /(\.(csv|tsv|jsonl?|ndjson|libsvm|svm|data|bin|idx)|[-.]ubyte|batches\.meta\.txt)(\.gz)?$/i;
const ALWAYS_SAMPLED = 256;
const SAMPLE_STEP = 101;

export async function surveyArchive(archive: Archive, reading: Reading): Promise<ArchiveSurvey> {
  const kinds: EntryKind[] = [];
  const counts = { image: 0, text: 0, litter: 0, other: 0 };
  const folders = { image: new Set<string>(), text: new Set<string>() };
  const samples: ArchiveSurvey['samples'][number][] = [];
  const dataFiles: ByteSource[] = [];
  for await (const entry of archive.entries()) {
    const parts = pathParts(entry.name);
    const folder = folderKey(parts.slice(0, -1));
    const isSampled =
      samples.length < ALWAYS_SAMPLED || counts.image % SAMPLE_STEP === 0 || !folders.image.has(folder);
    const { kind, bytes } =
      parts.some(isLitter) || isNotice(entry.name) ? LITTER : await inspect(entry, isSampled, reading);
    if (kind !== 'litter' && DATA_ENDING.test(entry.name) && dataFiles.length <= reading.limits.uploadParts)
      dataFiles.push(entryAsFile(archive, kinds.length, entry));
    kinds.push(kind);
    counts[kind]++;
    if (kind === 'image' || kind === 'text') folders[kind].add(folder);
    const shape = bytes && (await measureImage(bytes, reading.limits).catch(ignoreBadPicture));
    if (shape) samples.push({ ...shape, folder });
  }
  return { archive, kinds, counts, folders, samples, dataFiles };
}

interface Inspection {
  readonly kind: EntryKind;
  /** All of a sampled picture. */
  readonly bytes?: Buffer;
}

const LITTER: Inspection = { kind: 'litter' };

async function inspect(entry: Entry, isSampled: boolean, reading: Reading): Promise<Inspection> {
  if (IMAGE_ENDING.test(entry.name))
    return { kind: 'image', bytes: isSampled ? await readEntry(entry, reading) : undefined };
  const isWhole = isSampled && entry.size <= reading.limits.lineBytes;
  const bytes = await readStart(entry.chunks(), isWhole ? entry.size : 1024);
  if (isReadableImage(bytes) || otherImageFormat(bytes))
    return { kind: 'image', bytes: isWhole ? bytes : undefined };
  return { kind: looksLikeText(bytes) && !otherFileFormat(bytes) && !isZip(bytes) ? 'text' : 'other' };
}

/** The second pass reports it, by name. */
function ignoreBadPicture(error: unknown): undefined {
  if (error instanceof LintelError) return undefined;
  throw error;
}
