import { lchown, readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMissing } from '../errors.js';

export interface Account {
  readonly uid: number;
  readonly gid: number;
}

const USUAL_NOBODY = 65_534;

/** Postgres refuses to run as root. Root runs it as the owner of its files, or else as `nobody`. */
export async function accountFor(dataFolder: string): Promise<Account | undefined> {
  if (process.geteuid?.() !== 0) return undefined;
  const owner = await stat(dataFolder).catch(ifMissing);
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const users = (await readFile('/etc/passwd', 'utf8').catch(ifMissing)) ?? '';
  const [, uid = USUAL_NOBODY, gid = USUAL_NOBODY] = /^nobody:[^:]*:(\d+):(\d+):/m.exec(users) ?? [];
  return { uid: Number(uid), gid: Number(gid) };
}

/** A folder that root has made or copied is root's. */
export async function handOver(folder: string, account: Account | undefined): Promise<void> {
  if (!account || (await stat(folder)).uid === account.uid) return;
  // The folder itself comes last, so that an interrupted run is made again.
  for (const entry of [...(await readdir(folder, { recursive: true })), '.']) {
    await lchown(join(folder, entry), account.uid, account.gid);
  }
}
