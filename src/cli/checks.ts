import { execFile } from 'node:child_process';
import { accessSync, constants, existsSync, statfsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { loadCatalog } from '../core/catalog.js';
import { messageOf } from '../core/errors.js';
import { packageRoot } from '../core/package-root.js';
import { openDevice } from '../devices/open-device.js';
import { requireKeyOffLoopback } from '../http/access/loopback.js';
import { connect } from '../store/database/connect.js';
import { findPrograms } from '../store/embedded/programs.js';
import type { Settings } from '../store/settings.js';
import { counted, sizeOf } from './terminal/text.js';

/** What is fine, or what works but should be mended. A check throws what does not work. */
export type Finding = string | { readonly warning: string };

const LITTLE_SPACE = 2 ** 30;
const SHIPPED_FILES = ['dist/console/index.html', 'prisma/migrations', 'models/news.pipe'];

/** What `lintel serve` needs of this machine. None of them makes a home or changes a database. */
export const machineChecks: Record<string, (settings: Settings) => Finding | Promise<Finding>> = {
  Node({ threads, memoryBytes }): Finding {
    const [major, minor] = process.versions.node.split('.').map(Number);
    if (major < 20 || (major === 20 && minor < 19))
      throw new Error(`Lintel needs Node 20.19 or later, and this is ${process.versions.node}.`);
    return `${process.versions.node} on ${process.platform} ${process.arch}, with ${counted(threads, 'thread')} and ${sizeOf(memoryBytes)}`;
  },
  Files(): Finding {
    const missing = SHIPPED_FILES.filter((path) => !existsSync(join(packageRoot, path)));
    if (missing.length > 0)
      throw new Error(`${packageRoot} lacks ${missing.join(', ')}. Install Lintel again.`);
    return packageRoot;
  },
  async Device({ device }): Promise<Finding> {
    const { name, warning } = await openDevice(device);
    return warning ? { warning } : name;
  },
  async Images(): Promise<Finding> {
    const { default: sharp } = await import('sharp');
    return `libvips ${sharp.versions.vips}`;
  },
  async Plugins({ plugins }): Promise<Finding> {
    await loadCatalog(plugins);
    return plugins.join(', ') || 'none';
  },
  Address(settings): Finding {
    requireKeyOffLoopback(settings);
    return `${settings.host}, port ${settings.port}, ${settings.apiKey ? 'with' : 'without'} a key`;
  },
  Home: ({ home }) => checkFolder(home, 'LINTEL_HOME'),
  Storage: ({ storage }) =>
    storage.startsWith('s3://') ? `${storage} (not tried)` : checkFolder(storage, 'LINTEL_STORAGE'),
  Postgres: ({ databaseUrl }) => (databaseUrl ? checkDatabase(databaseUrl) : checkEmbedded()),
};

function checkFolder(folder: string, variable: string): Finding {
  let existing = folder;
  while (!existsSync(existing)) existing = dirname(existing);
  try {
    accessSync(`${existing}/.`, constants.W_OK);
  } catch {
    throw new Error(`${existing} is no folder that this user may write to. Set ${variable} to another.`);
  }
  const { bavail, bsize } = statfsSync(existing);
  const detail = `${folder}, with ${sizeOf(bavail * bsize)} free`;
  return bavail * bsize < LITTLE_SPACE ? { warning: detail } : detail;
}

async function checkDatabase(url: string): Promise<Finding> {
  const client = await connect(url).catch((error: unknown) => {
    throw new Error(`The database of DATABASE_URL cannot be reached: ${messageOf(error)}`);
  });
  try {
    return `${(await client.query('SHOW server_version')).rows[0].server_version}, from DATABASE_URL`;
  } finally {
    await client.end();
  }
}

async function checkEmbedded(): Promise<Finding> {
  const { stdout } = await promisify(execFile)(join(await findPrograms(undefined), 'postgres'), [
    '--version',
  ]);
  return `${stdout.trim().split(' ').at(-1)}, embedded`;
}
