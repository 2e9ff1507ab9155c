import { bestOf, type Contest, type Entry, standardError } from './contest.js';
import type { Effort, Family } from './family.js';

// Shares of the budget.
const SCREENING = { planned: 0.12, most: 0.45 };
const RUNNER_UP = 0.15;
/** The share of the time left that one fit may be expected to take. The rest is for being wrong. */
const SAFE_SHARE = 0.7;
/** Time is left for scoring a test set of this many rows for each training row. */
const TYPICAL_TEST_SHARE = 0.2;

/** More rows seldom change which family is best by more than `CLOSE`. */
const MOST_SCREENED_ROWS = 10_000;
const CLOSE = 0.02;
/** With more than this share held out, a refit on all rows is worth its time. */
export const HELD_WORTH_REFIT = 0.11;

const PROGRESS = { screened: 0.3, enlarged: 0.8, challenged: 0.85 };

/** Tries each family at its smallest size, on one sample of the rows. The cheapest comes first. */
export async function screen(families: readonly Family[], contest: Contest): Promise<Entry[]> {
  const { clock, holding } = contest;
  const effortOf = (family: Family, rows: number): Effort => holding.effort(sizesOf(family, rows)[0], rows);
  const total = (rows: number): number =>
    families.reduce((sum, family) => sum + contest.predict(family, effortOf(family, rows)), 0);
  const counts = holding.rowCounts();
  const fits = (rows: number): boolean =>
    rows <= MOST_SCREENED_ROWS && total(rows) <= SCREENING.planned * clock.budget;
  const rows = counts.find(fits) ?? counts[counts.length - 1];
  const entries: Entry[] = [];
  for (const [index, family] of families.entries()) {
    const effort = effortOf(family, rows);
    if (entries.some(({ score }) => score === 1)) {
      contest.note(family, 'Skipped: a simpler candidate made no error.');
    } else if (entries.length > 0 && contest.predict(family, effort) > clock.until(SCREENING.most)) {
      contest.note(family, 'Skipped: it would not fit in the time budget.');
    } else {
      const entry = await contest.attempt(
        family,
        effort,
        (PROGRESS.screened * (index + 1)) / families.length,
      );
      if (entry) entries.push(entry);
    }
  }
  return entries;
}

/** Gives the leader as many rows and as large a size as the time allows, and a close second too if that is cheap. */
export async function enlarge(screened: readonly Entry[], contest: Contest): Promise<Entry> {
  const { clock, holding } = contest;
  const leader = bestOf(screened);
  const effort = largestEffort(leader, contest, SAFE_SHARE * clock.until(1));
  const larger = effort && (await contest.attempt(leader.family, effort, PROGRESS.enlarged));
  const best = larger && !isWorse(larger, leader) ? larger : leader;
  const close = screened.filter((entry) => entry !== leader && entry.score >= leader.score - CLOSE);
  if (close.length === 0 || best.score === 1 || best.effort.rows < holding.rows) return best;
  const second = close.reduce((most, entry) => (entry.score > most.score ? entry : most));
  const full = largestEffort(second, contest, Number.POSITIVE_INFINITY);
  if (!full || contest.predict(second.family, full) > Math.min(RUNNER_UP * clock.budget, clock.until(1) / 4))
    return best;
  const challenger = await contest.attempt(second.family, full, PROGRESS.challenged);
  return challenger ? bestOf([best, challenger]) : best;
}

/** All rows come before a larger size. Undefined when nothing more than the entry's own effort fits in `seconds`. */
function largestEffort(
  { family, effort, score }: Entry,
  contest: Contest,
  seconds: number,
): Effort | undefined {
  const { holding, examples } = contest;
  const needsRefit = holding.rows < (1 - HELD_WORTH_REFIT) * examples.count;
  const withRefit = 1 + (needsRefit ? examples.count / holding.rows / holding.folds : 0);
  const sizes = sizesOf(family, holding.rows).filter((size) => size > effort.size && score < 1);
  const efforts = [
    ...sizes.reverse().map((size) => holding.effort(size, holding.rows)),
    ...holding.rowCounts().flatMap((rows) => (rows > effort.rows ? [holding.effort(effort.size, rows)] : [])),
  ];
  return efforts.find((next) => {
    const withTest = { ...next, held: next.held + (TYPICAL_TEST_SHARE * examples.count) / holding.folds };
    return contest.predict(family, withTest) * (next.size > effort.size ? withRefit : 1) <= seconds;
  });
}

/** More rows are trusted unless they clearly do harm, as the two scores are not from the same held rows. */
function isWorse(larger: Entry, smaller: Entry): boolean {
  const allowance = larger.effort.rows > smaller.effort.rows ? CLOSE + 3 * standardError(smaller) : 0;
  return larger.score < smaller.score - allowance;
}

export function sizesOf(family: Family, rows: number): number[] {
  return family.sizes?.(rows) ?? [1];
}
