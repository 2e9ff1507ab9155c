import { createHash } from 'node:crypto';
import { type LintelClient, type Schemas, unwrap } from '../../client/index.js';
import { replaceFile } from '../../format/replace-file.js';

type Version = Schemas['Version'];

export function fetchVersion(client: LintelClient, ref: string, signal?: AbortSignal): Promise<Version> {
  return unwrap(client.GET('/models/{ref}', { params: { path: { ref } }, signal }));
}

export function refOf({ model, version }: Pick<Version, 'model' | 'version'>): string {
  return `${model}@${version}`;
}

export async function download(
  client: LintelClient,
  version: Version,
  path: string,
  signal: AbortSignal,
): Promise<void> {
  const params = { path: { ref: refOf(version) } };
  const bytes = new Uint8Array(
    await unwrap(client.GET('/models/{ref}/artifact', { params, parseAs: 'arrayBuffer', signal })),
  );
  if (createHash('sha256').update(bytes).digest('hex') !== version.sha256)
    throw new Error(`The download of ${refOf(version)} is damaged. Try again.`);
  await replaceFile(path, bytes);
}
