/** The rows that a header, titles and the separator are found from. */
export const SAMPLE_ROWS = 100;

export interface Row {
  readonly line: number;
  /** By the position of their column. Those at the end may be absent. */
  readonly cells: readonly string[];
}

/** The rows of one file, whichever format holds them. */
export interface Table {
  readonly name: string;
  /** Distinct. Those of JSON records are complete only once all rows have been read. */
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  /** Whether a column that it lacks is merely empty, as with JSON records. */
  readonly isOpen?: boolean;
  /** Whether `1,234` is more likely a fraction, as between semicolons. */
  readonly suggestsDecimalComma?: boolean;
  /** The data rows, some at a time. It can be called again. */
  rows(): AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
}
