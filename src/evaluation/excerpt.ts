/** An item that is not a picture, as the API gives it. */
export interface Writable {
  readonly text?: string;
  readonly record?: Readonly<Record<string, unknown>>;
  readonly vector?: readonly number[];
  readonly sparse?: { readonly indices: readonly number[]; readonly values: readonly number[] };
}

const LONGEST = 600;

/** The start of an item as text, for galleries. */
export function excerptOf(item: Writable): string {
  const text = writeOut(item);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

function writeOut({ text, record, vector, sparse }: Writable): string {
  if (record)
    return Object.entries(record)
      .map(([name, value]) => `${name}: ${value ?? '–'}`)
      .join('\n');
  if (sparse) return sparse.indices.map((index, at) => `${index}:${sparse.values[at]}`).join(' ');
  return text ?? vector?.join(', ') ?? 'Its data set has been deleted.';
}
