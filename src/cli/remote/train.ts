import { ApiError, type LintelClient, type Schemas, unwrap } from '../../client/index.js';
import type { Trained, Training } from '../commands/train.js';
import { dataOptionsOf } from '../options.js';
import { describeData } from '../terminal/describe.js';
import { note, warn } from '../terminal/output.js';
import { withProgress } from '../terminal/progress.js';
import { connect } from './connect.js';
import { fetchEvaluation, followJob } from './follow-job.js';
import { uploadOf } from './upload.js';
import { download, fetchVersion, refOf } from './versions.js';

export async function trainOnServer(model: string, training: Training): Promise<Trained> {
  const { options, signal } = training;
  const client = connect(options);
  await requireUsableName(client, model, signal);
  const result = await followJob(client, await submit(client, model, training), signal);
  if (options.out) await download(client, await fetchVersion(client, refOf(result)), options.out, signal);
  return {
    result,
    heldOut: result.evaluation ? await fetchEvaluation(client, result.evaluation) : undefined,
  };
}

/** Finds a wrong name, address or key before the upload. */
async function requireUsableName(client: LintelClient, name: string, signal: AbortSignal): Promise<void> {
  try {
    await unwrap(client.GET('/models/{name}/aliases', { params: { path: { name } }, signal }));
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
  }
}

async function submit(client: LintelClient, model: string, training: Training): Promise<Schemas['Job']> {
  const { data, request, options, signal } = training;
  const uploaded: string[] = [];
  try {
    for (const paths of options.test ? [data, options.test] : [data])
      uploaded.push(await uploadDataset(client, paths, training));
    signal.throwIfAborted();
    const [dataset, testDataset] = uploaded;
    const promote = options.promoteIfBetter ? 'if-better' : options.promote;
    // Not aborted, or there could be a job whose id nobody knows.
    return await unwrap(client.POST('/jobs', { body: { ...request, model, dataset, testDataset, promote } }));
  } catch (error) {
    await Promise.allSettled(
      uploaded.map((id) => client.DELETE('/datasets/{id}', { params: { path: { id } } })),
    );
    throw error;
  }
}

async function uploadDataset(
  client: LintelClient,
  paths: readonly string[],
  { options, signal }: Training,
): Promise<string> {
  const params = { query: dataOptionsOf(options) };
  const { id, kind, count, labels, warnings } = await withProgress('Uploading', (report) =>
    unwrap(client.POST('/datasets', { ...uploadOf(paths, report), params, signal })),
  );
  note(describeData(kind, count, Object.keys(labels).length));
  warn(warnings);
  return id;
}
