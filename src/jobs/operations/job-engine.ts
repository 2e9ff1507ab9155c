import type { Engine } from '../../core/engine/engine.js';
import { FlowEngine } from '../flow/flow-engine.js';
import { JobFiles } from '../flow/job-files.js';
import type { OperationContext } from './operation.js';

/** A job's work may spread over the workers; a request's stays in its process. */
export function engineFor(
  job: string | undefined,
  { engine, cluster, blobs, settings }: OperationContext,
): Engine {
  return job === undefined
    ? engine
    : new FlowEngine(engine, cluster, new JobFiles(blobs, job), settings.spreadCost);
}
