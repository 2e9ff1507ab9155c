import type { Database, Transaction } from '../database/database.js';
import { LOCKS } from '../database/locks.js';
import { StoreError } from '../errors.js';
import type { Blobs } from './blobs.js';

export const NAMED_BLOBS = `SELECT unnest(blobs) AS hash FROM datasets
  UNION SELECT artifact FROM versions
  UNION SELECT outcomes FROM evaluations`;

const BATCH = 200;
const PARALLEL_CHECKS = 32;

/**
 * Call it in the transaction that writes a row which names `hashes`. No collection runs until that ends,
 * so a committed row never names a missing blob.
 */
export async function holdBlobs(tx: Transaction, blobs: Blobs, hashes: readonly string[]): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(${LOCKS.blobs}::bigint)`;
  for (let start = 0; start < hashes.length; start += PARALLEL_CHECKS) {
    const times = await Promise.all(
      hashes.slice(start, start + PARALLEL_CHECKS).map((hash) => blobs.writtenAt(hash)),
    );
    if (times.includes(undefined)) {
      throw new StoreError(
        'unavailable',
        'Some blobs were collected before they could be registered. Try again, or raise LINTEL_BLOB_GRACE_SECONDS.',
      );
    }
  }
}

/**
 * Deletes the blobs that no row names, and gives their number. It spares those written in the last `graceMs`, and
 * those written since the oldest unfinished job was submitted, which may be that job's checkpoints.
 */
export async function collectBlobs(database: Database, blobs: Blobs, graceMs: number): Promise<number> {
  const { named, before } = await database.transaction((tx) => readUses(tx, graceMs));
  const unused: string[] = [];
  for await (const { hash, writtenAt } of blobs.list()) {
    if (writtenAt < before && !named.has(hash)) unused.push(hash);
  }
  let deleted = 0;
  for (let start = 0; start < unused.length; start += BATCH) {
    await database.transaction(async (tx) => {
      // Waiting, as for a long backup, would hold up the writers that queue behind.
      const locked = await tx.$executeRaw`SELECT 1 WHERE pg_try_advisory_xact_lock(${LOCKS.blobs}::bigint)`;
      if (!locked) return;
      const now = await readUses(tx, graceMs);
      for (const hash of unused.slice(start, start + BATCH)) {
        if (now.named.has(hash) || ((await blobs.writtenAt(hash)) ?? now.before) >= now.before) continue;
        await blobs.delete(hash);
        deleted++;
      }
    });
  }
  return deleted;
}

async function readUses(tx: Transaction, graceMs: number): Promise<{ named: Set<string>; before: number }> {
  const { _min } = await tx.job.aggregate({
    where: { state: { in: ['queued', 'running'] } },
    _min: { createdAt: true },
  });
  const rows = await tx.$queryRawUnsafe<{ hash: string }[]>(NAMED_BLOBS);
  return {
    named: new Set(rows.map(({ hash }) => hash)),
    before: (_min.createdAt?.getTime() ?? Date.now()) - graceMs,
  };
}
