import { printable, printableLines, widthOf } from './text.js';

/** A command's result is all that it writes to standard output. */
export function printResult(
  json: boolean | undefined,
  result: unknown,
  lines: () => readonly string[],
): void {
  console.log(json ? printableLines(JSON.stringify(result, null, 2)) : lines().map(printable).join('\n'));
}

export function note(line: string): void {
  console.error(printable(line));
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) note(`Warning: ${warning}`);
}

/** Lines up cells. `isRight` says which columns are set flush right. */
export function table(
  rows: readonly (readonly (string | number)[])[],
  isRight: (column: number) => boolean = () => false,
  gap: string = '  ',
): string[] {
  const cells = rows.map((row) => row.map((cell) => printable(String(cell))));
  const widths: number[] = [];
  for (const row of cells)
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  return cells.map((row) =>
    row
      .map((cell, column) => {
        const padding = ' '.repeat(widths[column] - widthOf(cell));
        return isRight(column) ? padding + cell : cell + padding;
      })
      .join(gap)
      .trimEnd(),
  );
}
