import { LintelError, toPlainError } from '../../core/errors.js';
import { StoreError } from '../../store/index.js';
import { isPassing } from '../failures.js';
import type { UnitOutcome, UnitReference } from '../flow/messages.js';
import type { ProcessPool } from '../processes/process-pool.js';
import type { Logger } from '../types.js';

/** How long the process that helps other workers' jobs keeps its caches between two passes. */
const HELPER_LINGER_MS = 20_000;

/** A fault of the work itself is the outcome, for its job to report. Any other rejects, for BullMQ to try again. */
export async function runUnit(
  unit: UnitReference,
  processes: ProcessPool,
  logger: Logger,
): Promise<UnitOutcome> {
  const isOwn = processes.has(unit.job);
  try {
    const outcome = await processes.use(
      isOwn ? unit.job : 'helper',
      (process) => process.run('runUnit', unit),
      isOwn ? 0 : HELPER_LINGER_MS,
    );
    if (outcome.bytes)
      logger.info({ job: unit.job, work: unit.work, unit: unit.position, ...outcome }, 'A task is done.');
    return outcome;
  } catch (error) {
    if (isPassing(error) || !(error instanceof LintelError || error instanceof StoreError)) throw error;
    return { error: toPlainError(error) };
  }
}
