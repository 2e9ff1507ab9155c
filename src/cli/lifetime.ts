import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger, pino } from 'pino';
import { messageOf } from '../core/errors.js';
import { isOutage } from '../store/database/database-errors.js';
import { openStore } from '../store/open-store.js';
import type { Settings } from '../store/settings.js';
import type { Store } from '../store/store.js';
import { startUpkeep } from '../store/upkeep.js';
import { ECHO_MS } from './interruptible.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LONGEST_STOP_MS = 28_000;
const START_TRIES = 30;
const RETRY_MS = 1000;

interface Part {
  close(): unknown;
}

/** The parts of a long-running process, which are closed in the reverse order of their start. */
export class Lifetime {
  readonly logger: Logger;
  private readonly parts: Promise<Part | undefined>[] = [];

  private constructor(private readonly settings: Settings) {
    // A log that cannot be written, as on a full disk, must not end the service.
    const stderr = pino.destination({ dest: 2, sync: true, maxLength: 2 ** 20 }).on('error', () => {});
    this.logger = pino({ level: settings.logLevel }, stderr);
  }

  /** Prints the line that `start` gives, waits for a signal, closes all parts and ends the process. */
  static async run(settings: Settings, start: (lifetime: Lifetime) => Promise<string>): Promise<never> {
    const lifetime = new Lifetime(settings);
    const { logger } = lifetime;
    process.on('unhandledRejection', (err) => logger.error({ err }, 'A background task failed.'));
    const signalled = stopSignal();
    try {
      console.log(await start(lifetime));
      logger.info({ signal: await signalled }, 'Stopping.');
    } finally {
      await lifetime.close();
    }
    process.exit(0);
  }

  /** A part that is still starting when another fails is closed too. */
  keep<P extends Part>(starting: Promise<P> | P): Promise<P> {
    const part = Promise.resolve(starting);
    this.parts.push(part.catch(() => undefined));
    return part;
  }

  /** Keeps the part that `open` gives. A Postgres that restarts meanwhile is waited for. */
  start<P extends Part>(open: () => Promise<P>, tries: number = START_TRIES): Promise<P> {
    return this.keep(this.retry(open, tries));
  }

  async openStore(): Promise<Store> {
    // A DATABASE_URL that has never answered may just be wrong.
    const tries = this.settings.databaseUrl ? 1 : START_TRIES;
    const store = await this.start(() => openStore(this.settings, this.logger), tries);
    await this.keep({ close: startUpkeep(store, this.logger) });
    return store;
  }

  private async retry<P>(open: () => Promise<P>, tries: number): Promise<P> {
    try {
      return await open();
    } catch (error) {
      if (tries <= 1 || !isOutage(error)) throw error;
      this.logger.warn(`Starting failed, and will be tried again: ${messageOf(error)}`);
      await sleep(RETRY_MS);
      return this.retry(open, tries - 1);
    }
  }

  private async close(): Promise<void> {
    for (const starting of this.parts.toReversed()) {
      try {
        await (await starting)?.close();
      } catch (err) {
        this.logger.warn({ err }, 'A part did not close cleanly.');
      }
    }
  }
}

/** A second signal, or a stop that takes too long, ends the process at once. That loses nothing acknowledged. */
function stopSignal(): Promise<string> {
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) {
      process.on(signal, () => {
        firstAt ??= Date.now();
        if (Date.now() - firstAt > ECHO_MS) process.exit(1);
        setTimeout(() => process.exit(1), LONGEST_STOP_MS);
        resolve(signal);
      });
    }
  });
}
