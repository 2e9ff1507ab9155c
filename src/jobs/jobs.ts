import type { Catalog } from '../core/catalog.js';
import type { InputFile } from '../loaders/index.js';
import type { DatasetRecord, EvaluationRecord, Split, Store, VersionRecord } from '../store/index.js';
import type { FileOptions } from './operations/ingest.js';
import type { InputOf, OperationName, OutputOf } from './operations/operation.js';
import { ProcessPool, REQUESTS } from './processes/process-pool.js';
import { Queues } from './queues.js';
import { evaluationInput, storedData } from './stored-data.js';
import { Submissions } from './submissions.js';
import type {
  EvaluationRequest,
  ItemPage,
  ItemQuery,
  Job,
  Logger,
  Statistics,
  TrainingJobRequest,
} from './types.js';
import { watchJob } from './watch-job.js';

export interface JobsOptions {
  readonly store: Store;
  readonly catalog: Catalog;
  readonly logger: Logger;
}

export interface IngestOptions extends FileOptions {
  /** By default, that of the folder that holds all the files, or else of the first file. */
  readonly name?: string;
}

export async function openJobs({ store, catalog, logger }: JobsOptions): Promise<Jobs> {
  const { settings } = store;
  const queues = await Queues.open(settings, logger);
  // A caller waits for this work, so it comes before training.
  const priority = settings.trainingPriority === 'normal' ? 'normal' : 'low';
  const processes = new ProcessPool({ settings, logger, priority });
  return new Jobs(store, queues, new Submissions(store, queues, processes, catalog, logger), processes);
}

/** All the work of an API process that is too slow for its event loop: jobs for the workers, and the rest for a child. */
export class Jobs {
  constructor(
    private readonly store: Store,
    private readonly queues: Queues,
    private readonly submissions: Submissions,
    private readonly processes: ProcessPool,
  ) {}

  /** Refuses a pipeline that does not fit its data or the memory. A key that came with another request is a `conflict`. */
  submitTraining(request: TrainingJobRequest, idempotencyKey?: string): Promise<Job> {
    return this.submissions.training(request, idempotencyKey);
  }

  /** For an upload, first `ingest(files, { like: version.input })`. */
  submitEvaluation(
    version: VersionRecord,
    request: EvaluationRequest,
    idempotencyKey?: string,
  ): Promise<Job> {
    return this.submissions.evaluation(version, request, idempotencyKey);
  }

  get(id: string): Promise<Job> {
    return this.store.jobs.get(id) as Promise<Job>;
  }

  /** Gives a finished job as it is. */
  cancel(id: string): Promise<Job> {
    return this.store.jobs.cancel(id) as Promise<Job>;
  }

  /** The job now and after each change, until it has finished or `signal` fires. */
  watch(id: string, signal?: AbortSignal): AsyncGenerator<Job> {
    return watchJob(this.store, id, signal);
  }

  async ingest(
    files: readonly InputFile[],
    options: IngestOptions = {},
    signal?: AbortSignal,
  ): Promise<DatasetRecord> {
    const { name = nameOfUpload(files), ...rest } = options;
    const dataset = await this.run('ingest', { files, options: rest }, signal);
    return this.store.datasets.create({ ...dataset, name });
  }

  async evaluate(
    version: VersionRecord,
    request: EvaluationRequest,
    signal?: AbortSignal,
  ): Promise<EvaluationRecord> {
    const input = await evaluationInput(this.store, version, request);
    const evaluation = await this.run('evaluateVersion', input, signal);
    return this.store.evaluations.create({ ...evaluation, model: version.model, version: version.version });
  }

  /** The files are kept as a data set, which the evaluation names, so that its mistakes can be shown. */
  async evaluateFiles(
    version: VersionRecord,
    files: readonly InputFile[],
    { sample, seed, ...options }: IngestOptions & Pick<EvaluationRequest, 'sample' | 'seed'> = {},
    signal?: AbortSignal,
  ): Promise<EvaluationRecord> {
    const { id } = await this.ingest(files, { ...options, like: version.input }, signal);
    return this.evaluate(version, { dataset: id, sample, seed }, signal).catch(async (error: unknown) => {
      await this.store.datasets.delete(id).catch(() => undefined);
      throw error;
    });
  }

  async statistics(dataset: string, split: Split = 'train', signal?: AbortSignal): Promise<Statistics> {
    return this.run('statistics', await storedData(this.store, dataset, split), signal);
  }

  async items(dataset: string, query: ItemQuery = {}, signal?: AbortSignal): Promise<ItemPage> {
    const data = await storedData(this.store, dataset, query.split ?? 'train');
    return this.run('items', { data, query }, signal);
  }

  /** Checks the `.pipe` file at `path` in full, and registers it as the model's next version. */
  async importVersion(
    model: string,
    path: string,
    promote = false,
    signal?: AbortSignal,
  ): Promise<VersionRecord> {
    return this.store.versions.create({
      ...(await this.run('importModel', { path }, signal)),
      model,
      promote,
    });
  }

  /** Runs any function that operations/index.ts exports in a child process. */
  run<Name extends OperationName>(
    name: Name,
    input: InputOf<Name>,
    signal?: AbortSignal,
  ): Promise<OutputOf<Name>> {
    return this.processes.use(REQUESTS, (process) => process.run(name, input, { signal }));
  }

  async close(): Promise<void> {
    await Promise.all([this.processes.close(), this.queues.close()]);
  }
}

function nameOfUpload(files: readonly InputFile[]): string {
  const paths = files.map(({ name = '' }) => name.split(/[/\\]/).filter(Boolean));
  const [first = []] = paths;
  const isOneFolder = paths.length > 1 && paths.every(([top]) => top === first[0]);
  return (isOneFolder ? first[0] : first.at(-1)) ?? 'upload';
}
