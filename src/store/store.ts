import type { Blobs } from './blobs/blobs.js';
import { collectBlobs } from './blobs/collect-blobs.js';
import { Database } from './database/database.js';
import type { StoreEvents } from './database/events.js';
import type { Log } from './log.js';
import { Aliases } from './repositories/aliases.js';
import { Datasets } from './repositories/datasets.js';
import { Evaluations } from './repositories/evaluations.js';
import { Jobs } from './repositories/jobs.js';
import { Keys } from './repositories/keys.js';
import { Models } from './repositories/models.js';
import { Versions } from './repositories/versions.js';
import type { Settings } from './settings.js';

export interface StoreParts {
  readonly settings: Settings & { readonly databaseUrl: string };
  readonly installation: string;
  readonly blobs: Blobs;
  readonly events: StoreEvents;
  readonly log: Log;
  /** Lets go of what was opened for the store. */
  release(): Promise<void>;
}

/** All that Lintel keeps. */
export class Store {
  /** With the URL of the Postgres in use, also of the embedded one: give these to the queue and to child processes. */
  readonly settings: StoreParts['settings'];
  readonly blobs: Blobs;
  readonly events: StoreEvents;
  readonly database: Database;
  readonly datasets: Datasets;
  readonly jobs: Jobs;
  readonly models: Models;
  readonly versions: Versions;
  readonly aliases: Aliases;
  readonly evaluations: Evaluations;
  readonly keys: Keys;
  private closed?: Promise<void>;

  constructor(private readonly parts: StoreParts) {
    this.settings = parts.settings;
    this.blobs = parts.blobs;
    this.events = parts.events;
    this.database = new Database(parts.settings.databaseUrl);
    this.datasets = new Datasets(this.database, this.blobs);
    this.jobs = new Jobs(this.database, this.blobs);
    this.models = new Models(this.database, this.blobs);
    this.versions = new Versions(this.database, this.blobs);
    this.aliases = new Aliases(this.database, this.blobs);
    this.evaluations = new Evaluations(this.database, this.blobs);
    this.keys = new Keys(this.database, this.blobs);
  }

  /** Rejects with the code `unavailable` while Postgres is away. */
  async ping(): Promise<void> {
    await this.database.query((db) => db.$executeRaw`SELECT 1`);
  }

  /** Deletes the blobs that nothing needs, and gives their number. */
  async collectBlobs(graceSeconds: number = this.settings.blobGraceSeconds): Promise<number> {
    const { installation, log } = this.parts;
    const others = (await this.blobs.claim(installation)).filter((owner) => owner !== installation);
    if (others.length === 0) return collectBlobs(this.database, this.blobs, 1000 * graceSeconds);
    log.warn(
      `Unused blobs are kept, as another database has used ${this.settings.storage}. If that one is gone, delete owners/${others[0]} there.`,
    );
    return 0;
  }

  close(): Promise<void> {
    this.closed ??= this.database.close().finally(() => this.parts.release());
    return this.closed;
  }
}
