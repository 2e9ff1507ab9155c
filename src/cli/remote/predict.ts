import { type Schemas, unwrap } from '../../client/index.js';
import type { Answer, Predict, PredictOptions } from '../commands/predict.js';
import { connect } from './connect.js';
import { refOf } from './versions.js';

/** Needs only a key that may predict. */
export function predictOnServer(model: string, options: PredictOptions): Predict {
  const client = connect(options);
  const query = { top: options.top, explain: options.explain ? 'true' : undefined };
  let ref = model;
  return async (instances) => {
    const body = { instances } as Schemas['PredictRequestInput'];
    const answer = await unwrap(
      client.POST('/models/{ref}/predict', { params: { path: { ref }, query }, body }),
    );
    // One version answers all batches, also if the alias moves or has a canary.
    ref = refOf(answer);
    return answer as Answer;
  };
}
