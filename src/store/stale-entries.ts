import { lstat, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMissing } from './errors.js';

/** Removes the entries of `folder` in which nothing has changed for `ageMs`: what killed processes left. */
export async function removeStaleEntries(folder: string, ageMs: number): Promise<void> {
  for (const name of (await readdir(folder).catch(ifMissing)) ?? []) {
    const path = join(folder, name);
    if (!(await changedSince(path, Date.now() - ageMs))) await rm(path, { recursive: true, force: true });
  }
}

async function changedSince(path: string, time: number): Promise<boolean> {
  const entry = await lstat(path).catch(ifMissing);
  if (!entry || entry.mtimeMs > time) return true;
  if (!entry.isDirectory()) return false;
  for (const name of (await readdir(path).catch(ifMissing)) ?? []) {
    if (await changedSince(join(path, name), time)) return true;
  }
  return false;
}
