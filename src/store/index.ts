export type { Blobs, WorkArea } from './blobs/blobs.js';
export { openBlobs } from './blobs/open-blobs.js';
export { readOutcomes, writeOutcomes } from './blobs/stored-outcomes.js';
export {
  type OpenedRows,
  openRows,
  type RowsSummary,
  type StoredRows,
  writeRows,
} from './blobs/stored-rows.js';
export type { StoreEvent } from './database/events.js';
export type { Page, PageRequest } from './database/paging.js';
export { StoreError } from './errors.js';
export { openStore } from './open-store.js';
export type { AliasRecord, AliasTarget } from './repositories/alias-rows.js';
export type { AliasChangeRecord } from './repositories/aliases.js';
export type { DatasetRecord, NewDataset, Split } from './repositories/datasets.js';
export type { EvaluationRecord, NewEvaluation } from './repositories/evaluations.js';
export {
  isFinished,
  JOB_STATES,
  type JobError,
  type JobKind,
  type JobRecord,
  type JobState,
  type NewJob,
} from './repositories/job-rows.js';
export type { KeyRecord, KeyScope } from './repositories/keys.js';
export type { ModelRecord } from './repositories/models.js';
export type { NewVersion, VersionRecord } from './repositories/version-rows.js';
export { readSettings, type Settings } from './settings.js';
export type { Store } from './store.js';
