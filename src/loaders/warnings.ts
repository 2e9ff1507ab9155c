import { shorten } from './messages.js';

const MOST_NOTES = 100;
const MOST_EXAMPLES = 10;

/** What was guessed or skipped. It stays short however many rows it concerns. */
export class Warnings {
  private readonly notes = new Set<string>();
  private readonly tallies = new Map<string, { count: number; examples: string[] }>();

  add(note: string): void {
    if (this.notes.size < MOST_NOTES) this.notes.add(note);
  }

  /** Counts one more case of `what`, such as "Skipped rows without a label", and names the first few. */
  tally(what: string, example: string): void {
    const tally = this.tallies.get(what) ?? { count: 0, examples: [] };
    this.tallies.set(what, tally);
    if (tally.count++ < MOST_EXAMPLES) tally.examples.push(shorten(example, 200));
  }

  list(): string[] {
    const tallies = [...this.tallies].map(
      ([what, { count, examples }]) =>
        `${what} (${count}): ${examples.join('; ')}${count > examples.length ? '; …' : '.'}`,
    );
    return [...this.notes, ...tallies];
  }
}
