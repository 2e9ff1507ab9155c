import { existsSync } from 'node:fs';
import { readFile, symlink } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { ifMissing } from '../errors.js';

/** Both are paths within the folder of the programs. */
interface LibraryLink {
  readonly link: string;
  readonly file: string;
}

/** An npm package cannot hold links, so that of Postgres lists them for its install script. */
export async function libraryLinks(folder: string): Promise<LibraryLink[]> {
  const list = await readFile(join(folder, 'pg-symlinks.json'), 'utf8').catch(ifMissing);
  const links: { source: string; target: string }[] = JSON.parse(list ?? '[]');
  return links.map(({ source, target }) => ({
    link: relative('native', target),
    file: relative('native', source),
  }));
}

/** Makes the links, as the install script may not have been allowed to run. False if the folder is read-only and lacks some. */
export async function linkLibraries(folder: string): Promise<boolean> {
  const links = await libraryLinks(folder);
  await Promise.allSettled(
    links.map(({ link, file }) => symlink(relative(dirname(link), file), join(folder, link))),
  );
  return links.every(({ link }) => existsSync(join(folder, link)));
}
