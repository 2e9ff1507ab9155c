import { mkdir } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../core/errors.js';
import { type Log, silentLog } from '../log.js';
import { choosePort, createCluster, dataFolderOf, urlOf } from './cluster.js';
import { startPostmaster, stopPostmaster } from './postmaster.js';
import { ProcessLock } from './process-lock.js';

const RETRY_MS = 1000;

/** Postgres as this process has it: its own, or another process's. */
interface Attachment {
  readonly lost: Promise<unknown>;
  leave(): unknown;
}

/**
 * The Postgres in a home folder. The process that holds the home's lock runs it, and starts it again if it dies.
 * Other processes join it, and one of them takes over when that process ends.
 */
export class EmbeddedPostgres {
  /** It stays the same across restarts. */
  url = '';
  private readonly lock: ProcessLock;
  private holdsLock = false;
  private port = 0;
  private closing = false;
  private attachment?: Attachment;
  private supervising?: Promise<void>;

  private constructor(
    private readonly home: string,
    private readonly log: Log,
  ) {
    this.lock = new ProcessLock(home, 'postgres.lock');
  }

  static async open(home: string, log: Log = silentLog): Promise<EmbeddedPostgres> {
    await mkdir(home, { recursive: true, mode: 0o700 });
    const postgres = new EmbeddedPostgres(home, log);
    try {
      while (!postgres.attachment) postgres.attachment = await postgres.attach();
      postgres.url = await urlOf(home, postgres.port);
    } catch (error) {
      await postgres.close();
      throw error;
    }
    postgres.supervising = postgres.supervise();
    return postgres;
  }

  async close(): Promise<void> {
    if (this.closing) return;
    this.closing = true;
    await this.attachment?.leave();
    await this.supervising;
    this.lock.release();
  }

  private async supervise(): Promise<void> {
    for (await this.attachment?.lost; !this.closing; await this.attachment?.lost) {
      if (this.holdsLock) this.log.warn('The embedded Postgres is not running. Starting it again.');
      this.attachment = await this.attach().catch((error: unknown) => {
        this.log.warn(messageOf(error));
        return sleep(RETRY_MS, undefined);
      });
      if (this.closing) await this.attachment?.leave();
    }
  }

  private async attach(): Promise<Attachment | undefined> {
    const holder = this.holdsLock ? undefined : await this.lock.take();
    if (holder) return this.join(holder);
    this.holdsLock = true;
    await createCluster(this.home, this.log);
    const folder = dataFolderOf(this.home);
    const postmaster = await startPostmaster(
      folder,
      async () => (this.port ||= await choosePort(this.home)),
      this.log,
    );
    this.lock.publish(String(this.port));
    return { lost: postmaster.ended, leave: () => stopPostmaster(postmaster) };
  }

  /** Undefined when the holder ends before its Postgres is ready. */
  private async join(holder: Socket): Promise<Attachment | undefined> {
    const lost = new Promise<undefined>((resolve) => holder.on('close', () => resolve(undefined)));
    const port = new Promise<number>((resolve) => holder.on('data', (message) => resolve(Number(message))));
    if (!this.port) {
      this.port = (await Promise.race([port, lost])) ?? 0;
      if (!this.port) return undefined;
      this.log.info(`Joined the Postgres that another process runs in ${this.home}.`);
    }
    return { lost, leave: () => holder.destroy() };
  }
}
