import type { Family } from './family.js';

/** A guess counts as much as this many seconds of measured work. */
const WEIGHT_OF_GUESS = 1;

interface Tally {
  estimated: number;
  measured: number;
}

/** Keeps the time, and learns how estimates compare with what this machine really takes. */
export class Clock {
  private readonly start = performance.now();
  private readonly overall: Tally = { estimated: 0, measured: 0 };
  private readonly tallies = new Map<Family, Tally>();
  /** Not all of the work is shared among threads. */
  private readonly speedUp: number;

  constructor(
    readonly budget: number,
    threads: number,
  ) {
    this.speedUp = threads ** 0.8;
  }

  get elapsed(): number {
    return (performance.now() - this.start) / 1000;
  }

  /** The seconds until `share` of the budget is spent. */
  until(share: number): number {
    return share * this.budget - this.elapsed;
  }

  /** How long `coreSeconds` of a family's work will take. */
  predict(family: Family, coreSeconds: number): number {
    return (coreSeconds / this.speedUp) * paceOf(this.tallies.get(family), paceOf(this.overall, 1));
  }

  record(family: Family, coreSeconds: number, measured: number): void {
    const own = this.tallies.get(family) ?? { estimated: 0, measured: 0 };
    this.tallies.set(family, own);
    for (const tally of [own, this.overall]) {
      tally.estimated += coreSeconds / this.speedUp;
      tally.measured += measured;
    }
  }
}

function paceOf(tally: Tally | undefined, guess: number): number {
  return tally ? (tally.measured + WEIGHT_OF_GUESS * guess) / (tally.estimated + WEIGHT_OF_GUESS) : guess;
}
