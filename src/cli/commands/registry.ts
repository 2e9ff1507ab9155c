import { basename } from 'node:path';
import { type LintelClient, type Schemas, unwrap } from '../../client/index.js';
import { usageError } from '../exit.js';
import { interruptible } from '../interruptible.js';
import type { ClientOptions } from '../options.js';
import { modelNameOf, requireFile, requireWritable } from '../paths.js';
import { connect } from '../remote/connect.js';
import { uploadOf } from '../remote/upload.js';
import { download, fetchVersion, refOf } from '../remote/versions.js';
import { printResult } from '../terminal/output.js';
import { sizeOf } from '../terminal/text.js';

export async function promote(
  ref: string,
  options: ClientOptions & { alias: string; rollback?: boolean },
): Promise<void> {
  const [name, selector] = ref.split('@');
  if (options.rollback && selector) throw usageError(`--rollback takes the name alone: ${name}.`);
  if (!options.rollback && !selector)
    throw usageError(`Name the version, as in ${name}@3 or ${name}@latest.`);
  const client = connect(options);
  const path = { name, alias: options.alias };
  const alias = options.rollback
    ? await unwrap(client.POST('/models/{name}/aliases/{alias}/rollback', { params: { path } }))
    : await move(client, path, ref);
  printResult(options.json, alias, () => [`${name}@${alias.name} is now version ${alias.version}.`]);
}

async function move(
  client: LintelClient,
  path: { name: string; alias: string },
  ref: string,
): Promise<Schemas['Alias']> {
  const { version } = await fetchVersion(client, ref);
  return unwrap(client.PUT('/models/{name}/aliases/{alias}', { params: { path }, body: { version } }));
}

export async function exportVersion(ref: string, options: ClientOptions & { out?: string }): Promise<void> {
  const client = connect(options);
  const version = await fetchVersion(client, ref);
  const path = options.out ?? basename(`${version.model}-${version.version}.pipe`);
  requireWritable(path);
  await interruptible((signal) => download(client, version, path, signal));
  printResult(options.json, version, () => [
    `Wrote ${refOf(version)} to ${path} (${sizeOf(version.bytes)}).`,
  ]);
}

export async function importVersion(
  file: string,
  options: ClientOptions & { model?: string; promote?: boolean },
): Promise<void> {
  requireFile(file);
  const params = { path: { name: options.model ?? modelNameOf(file) }, query: { promote: options.promote } };
  const version = await unwrap(
    connect(options).POST('/models/{name}/versions', { ...uploadOf([file], () => {}), params }),
  );
  const state = version.aliases.length > 0 ? ', which is in production' : '';
  printResult(options.json, version, () => [`Imported ${file} as ${refOf(version)}${state}.`]);
}
