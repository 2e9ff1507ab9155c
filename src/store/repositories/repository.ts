import type { Blobs } from '../blobs/blobs.js';
import type { Database } from '../database/database.js';

/** In every repository, `get` refuses an unknown id with the code `not-found`. Times are ISO 8601 strings. */
export abstract class Repository {
  constructor(
    protected readonly database: Database,
    protected readonly blobs: Blobs,
  ) {}
}
