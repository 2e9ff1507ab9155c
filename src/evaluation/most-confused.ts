/** The positions of at most `limit` classes, in order: all of them, or those with the most mistakes. */
export function mostConfused(confusion: readonly (readonly number[])[], limit: number): number[] {
  const mistakes = confusion.map(() => 0);
  for (const [actual, row] of confusion.entries()) {
    for (let predicted = 0; predicted < row.length; predicted++) {
      if (predicted === actual) continue;
      mistakes[actual] += row[predicted];
      mistakes[predicted] += row[predicted];
    }
  }
  return [...confusion.keys()]
    .sort((a, b) => mistakes[b] - mistakes[a])
    .slice(0, limit)
    .sort((a, b) => a - b);
}

/** How strongly to shade a cell, from 0 to 1. The root keeps rare mistakes visible. */
export function shadeOf(count: number, support: number): number {
  return support > 0 ? Math.sqrt(count / support) : 0;
}
