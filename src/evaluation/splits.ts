import type { LabelBatch } from '../core/data/batch.js';
import { Random } from '../core/random.js';

/** Ascending row numbers. */
export interface Split {
  readonly train: Int32Array;
  readonly held: Int32Array;
}

/** A seeded share of the rows that keeps the classes' proportions, and at least one row of each. */
export function stratifiedSample(labels: LabelBatch, fraction: number, seed = 0): Int32Array {
  return ascending(
    shuffledClasses(labels, seed).map((rows) =>
      rows.slice(0, Math.max(1, Math.round(fraction * rows.length))),
    ),
  );
}

/** Holds out a share of each class, but never its last row. At least one row is held if any can be spared. */
export function holdOut(labels: LabelBatch, fraction: number, seed = 0): Split {
  const classes = shuffledClasses(labels, seed);
  // The remainder carries over, so that many small classes still give the share that was asked for.
  let owed = 0.5;
  const counts = classes.map((rows) => {
    owed += fraction * rows.length;
    const count = Math.min(rows.length - 1, Math.floor(owed));
    owed -= count;
    return count;
  });
  const spare = classes.findIndex((rows) => rows.length > 1);
  if (spare >= 0 && !counts.some(Boolean)) counts[spare] = 1;
  return {
    train: ascending(classes.map((rows, index) => rows.slice(counts[index]))),
    held: ascending(classes.map((rows, index) => rows.slice(0, counts[index]))),
  };
}

/** Up to `folds` splits that together hold each row once. A class's only row always trains. */
export function kFold(labels: LabelBatch, folds: number, seed = 0): Split[] {
  const classes = shuffledClasses(labels, seed);
  const lone = classes.filter((rows) => rows.length === 1).flat();
  const dealt = classes.filter((rows) => rows.length > 1).flat();
  const count = Math.min(folds, dealt.length);
  return Array.from({ length: count }, (_, fold) => ({
    train: ascending([lone, dealt.filter((_, turn) => turn % count !== fold)]),
    held: ascending([dealt.filter((_, turn) => turn % count === fold)]),
  }));
}

function shuffledClasses({ classes, indices }: LabelBatch, seed: number): number[][] {
  const rows: number[][] = classes.map(() => []);
  for (let row = 0; row < indices.length; row++) rows[indices[row]].push(row);
  const random = new Random(seed);
  return rows.filter((members) => members.length > 0).map((members) => random.shuffle(members));
}

function ascending(groups: readonly number[][]): Int32Array {
  return Int32Array.from(groups.flat()).sort();
}
