export { type IngestOptions, Jobs, type JobsOptions, openJobs } from './jobs.js';
export type * from './types.js';
export { type RunningWorker, startWorker, type WorkerOptions } from './worker/start-worker.js';
