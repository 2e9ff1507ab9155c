import { type Schemas, unwrap } from '../../client/index.js';
import type { Scoring } from '../commands/evaluate.js';
import { dataOptionsOf } from '../options.js';
import { warn } from '../terminal/output.js';
import { withProgress } from '../terminal/progress.js';
import { connect } from './connect.js';
import { fetchEvaluation, followJob } from './follow-job.js';
import { uploadOf } from './upload.js';
import { fetchVersion, refOf } from './versions.js';

export async function evaluateOnServer(
  model: string,
  { data, options, signal }: Scoring,
): Promise<Schemas['Evaluation']> {
  const client = connect(options);
  const params = {
    path: { ref: refOf(await fetchVersion(client, model, signal)) },
    query: { ...dataOptionsOf(options), sample: options.sample, seed: options.seed },
    header: { prefer: 'respond-async' },
  };
  const job = await withProgress('Uploading', (report) =>
    unwrap(client.POST('/models/{ref}/evaluate', { ...uploadOf(data, report), params, signal })),
  );
  const result = await followJob(client, job as Schemas['Job'], signal);
  const evaluation = await fetchEvaluation(client, result.evaluation as string);
  const path = { id: evaluation.dataset as string };
  warn((await unwrap(client.GET('/datasets/{id}', { params: { path } }))).warnings);
  return evaluation;
}
