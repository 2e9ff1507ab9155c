import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { limitExceeded } from '../core/limits.js';
import type { Archive, Entry } from './archives/archive.js';
import { itemKindOf, readClassFolders } from './archives/class-folders.js';
import { placeFolders } from './archives/layout.js';
import { entryOnDisk, plainFolder } from './archives/plain-folder.js';
import { type ArchiveSurvey, DATA_ENDING, surveyArchive } from './archives/survey.js';
import { tarArchive } from './archives/tar.js';
import { zipArchive } from './archives/zip.js';
import { type ByteSource, type DataFile, fileOnDisk, openDataFile } from './bytes/data-file.js';
import { isReadableImage, isTar, isZip } from './bytes/signatures.js';
import { detectFormat } from './detect-format.js';
import { readCifar10 } from './images/cifar10.js';
import { inTurn } from './in-turn.js';
import { invalid, listNames, shorten } from './messages.js';
import type { Reading } from './reading.js';
import { readCsv, readJson, readXlsx } from './tables/index.js';
import { isWorkbook } from './tables/xlsx.js';
import { readFastText } from './text/fasttext.js';
import { openText, type TextFile } from './text/text-file.js';
import type { DataFormat, InputFile, Rows } from './types.js';
import { readIdx } from './vectors/idx.js';
import { readLibsvm } from './vectors/libsvm.js';

type Reader<F> = (files: readonly F[], reading: Reading) => Promise<Rows> | Rows;
type Opened = Rows & { readonly format: DataFormat };

const readers: Record<Exclude<DataFormat, 'folders'>, Reader<DataFile>> = {
  cifar10: readCifar10,
  idx: readIdx,
  xlsx: readXlsx,
  libsvm: ofText(readLibsvm),
  csv: ofText(readCsv),
  jsonl: ofText(readJson),
  fasttext: ofText(readFastText),
};

/** Finds out what the files are, and has their reader survey them. */
export async function openRows(inputs: readonly InputFile[], reading: Reading): Promise<Opened> {
  const archives: Archive[] = [];
  const files: DataFile[] = [];
  for (const { path, name: given } of inputs) {
    const name = shorten(given || basename(path), 300);
    const facts = await stat(path).catch(() => undefined);
    if (!facts) throw invalid(`There is no file or folder at ${given ?? path}.`);
    if (facts.isDirectory()) {
      archives.push(plainFolder(path, name, reading));
      continue;
    }
    const file = await openDataFile(fileOnDisk(path, name, facts.size), reading);
    if (isTar(file.head)) archives.push(tarArchive(file, reading));
    else if (isZip(file.head) && !(await isWorkbook(file, reading))) archives.push(zipArchive(file, reading));
    else files.push(file);
  }
  if (areLooseItems(files, reading)) archives.push(asArchive(files.splice(0)));
  if (archives.length === 0) return readDataFiles(files, reading);
  if (files.length > 0)
    throw invalid(`${archives[0].name} is an archive, but ${files[0].name} is not. Send them apart.`);
  return readArchives(archives, reading);
}

async function readArchives(archives: readonly Archive[], reading: Reading): Promise<Opened> {
  const surveys = await inTurn(archives, (archive) => surveyArchive(archive, reading));
  const { format } = reading.options;
  if (format === 'folders' || !surveys.every(holdsDataFiles)) {
    if (format && format !== 'folders')
      throw invalid(`${archives[0].name} is an archive of folders, not ${format}. Leave out format.`);
    return { format: 'folders', ...readClassFolders(surveys, reading) };
  }
  const sources: ByteSource[] = surveys.flatMap(({ dataFiles }) => dataFiles);
  if (sources.length > reading.limits.uploadParts)
    throw limitExceeded(reading.limits, 'uploadParts', `${archives[0].name} holds too many data files`);
  reading.warnings.add(`Read only ${listNames(sources.map(({ name }) => name))} from the archive.`);
  return readDataFiles(await inTurn(sources, (source) => openDataFile(source, reading)), reading);
}

/** A zipped CSV, say, and not a folder for each class. */
function holdsDataFiles(survey: ArchiveSurvey): boolean {
  const labels = new Set(
    [...placeFolders(survey.folders[itemKindOf([survey])]).values()].map(({ label }) => label),
  );
  return survey.dataFiles.length > 0 && labels.size < 2 && survey.counts.image <= survey.dataFiles.length;
}

/** Pictures or texts sent one by one, as a browser sends a folder. Tables stay tables, whatever folders they come from. */
function areLooseItems(files: readonly DataFile[], { options }: Reading): boolean {
  if (options.format) return options.format === 'folders' && files.length > 0;
  const folders = new Set(files.map(({ name }) => name.replace(/[^/\\]*$/, '')));
  return (
    files.some(({ head }) => isReadableImage(head)) ||
    (!files.every(({ name }) => DATA_ENDING.test(name) || /\.xlsx$/i.test(name)) &&
      placeFolders([...folders].map((key) => key.slice(0, -1))).size > 1)
  );
}

function asArchive(files: readonly DataFile[]): Archive {
  const list = files.map(({ path, name, size }) => {
    if (path === undefined || size === undefined)
      throw invalid(`${name} is gzipped but is no tar archive. Send it unpacked.`);
    return entryOnDisk(path, name, size);
  });
  async function* entries(): AsyncGenerator<Entry> {
    yield* list;
  }
  return { name: files.length === 1 ? files[0].name : 'The upload', entries };
}

async function readDataFiles(files: readonly DataFile[], reading: Reading): Promise<Opened> {
  const empty = files.find(({ head }) => head.length === 0);
  if (empty) throw invalid(`${empty.name} is empty. Expected labelled rows.`);
  const formats = files.map(
    (file) => reading.options.format ?? (isZip(file.head) ? 'xlsx' : detectFormat(file)),
  );
  const odd = formats.findIndex((format) => format !== formats[0]);
  if (odd > 0)
    throw invalid(
      `${files[0].name} is ${formats[0]}, but ${files[odd].name} is ${formats[odd]}. Send files of one format.`,
    );
  return { format: formats[0], ...(await readers[formats[0] as keyof typeof readers](files, reading)) };
}

function ofText(read: Reader<TextFile>): Reader<DataFile> {
  return async (files, reading) => read(await inTurn(files, (file) => openText(file, reading)), reading);
}
