import type { GraphNode } from '../../core/graph/graph.js';
import { nameOf } from '../../core/graph/node-info.js';

export const WORD = /[\p{L}\p{M}\p{N}_]+/gu;
/** What the runs of only spaces and signs count as. */
const NO_WORD = '(punctuation)';

/** The node whose text was cut into the character runs that `vocabulary` knows. Undefined when it knows words. */
export function fragmentedText(vocabulary: GraphNode): GraphNode | undefined {
  for (let node = vocabulary; node.op === 'transform'; [node] = node.inputs)
    if (nameOf(node) === 'CharacterNGrams') return node.inputs[0];
  return undefined;
}

/** `ref…` starts a word, `…und` ends one, and `…efu…` stands anywhere. */
export function showFragment(fragment: string): string {
  return `${fragment.startsWith(' ') ? '' : '…'}${fragment.trim()}${fragment.endsWith(' ') ? '' : '…'}`;
}

/** Shares each run's value evenly among its places in the text, and in each place among the letters. The total stays. */
export function sumIntoWords(values: ReadonlyMap<string, number>, text: string): Map<string, number> {
  // As CharacterNGrams spaces it.
  const spaced = ` ${text} `.replace(/\s+/g, ' ');
  const wordAt = new Array<string | undefined>(spaced.length);
  for (const { 0: word, index } of spaced.matchAll(WORD)) wordAt.fill(word, index, index + word.length);
  const places = placesOf(values, spaced);
  const sums = new Map<string, number>();
  for (const [fragment, value] of values) {
    const starts = places.get(fragment) ?? [];
    // A tree can also count a run for being absent.
    if (starts.length === 0) sums.set(showFragment(fragment), value);
    for (const start of starts) {
      const letters = wordAt.slice(start, start + fragment.length).filter((word) => word !== undefined);
      const owners = letters.length > 0 ? letters : [NO_WORD];
      for (const word of owners)
        sums.set(word, (sums.get(word) ?? 0) + value / starts.length / owners.length);
    }
  }
  return sums;
}

function placesOf(fragments: ReadonlyMap<string, unknown>, text: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const length of new Set([...fragments.keys()].map((fragment) => fragment.length))) {
    for (let start = 0; start + length <= text.length; start++) {
      const run = text.slice(start, start + length);
      if (!fragments.has(run)) continue;
      if (!places.has(run)) places.set(run, []);
      places.get(run)?.push(start);
    }
  }
  return places;
}
