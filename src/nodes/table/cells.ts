const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;

// Saved models depend on these rules, so they must never change.

/** Spaces around a category and its Unicode form do not matter. A missing one is the empty string. */
export function categoryOf(cell: string | null): string {
  return cell === null ? '' : cell.trim().normalize();
}

/** The distinct words of a cell, in lower case. */
export function wordsOf(cell: string | null): Set<string> {
  return new Set(cell?.normalize().toLowerCase().match(WORD));
}
