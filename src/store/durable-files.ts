import { mkdir, open, rename } from 'node:fs/promises';
import { dirname } from 'node:path';

/** Brings a file, or a folder's list of entries, to the disk. */
export async function syncPath(path: string): Promise<void> {
  const handle = await open(path, 'r');
  try {
    await handle.sync();
  } catch (error) {
    // Windows and some network file systems cannot sync a folder.
    if (!(await handle.stat()).isDirectory()) throw error;
  } finally {
    await handle.close();
  }
}

/** After a crash, `target` is whole or absent. */
export async function moveIntoPlace(temporary: string, target: string): Promise<void> {
  await syncPath(temporary);
  const created = await mkdir(dirname(target), { recursive: true });
  await rename(temporary, target);
  await syncPath(dirname(target));
  if (created) await syncPath(dirname(created));
}
