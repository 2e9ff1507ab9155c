import type { InputDescription } from '../../core/data/shape.js';
import { alignTo } from '../../loaders/align/align-to.js';
import { converterFor } from '../../loaders/align/converter.js';
import { type OpenedRows, openRows } from '../../store/blobs/stored-rows.js';
import type { Blobs } from '../../store/index.js';
import type { StoredData } from './operation.js';

/** The rows, lined up with the model input `like`; it throws when they cannot be. It reads nothing yet. */
export function openData(
  blobs: Blobs,
  { rows, input }: StoredData,
  like: InputDescription = input,
): OpenedRows & { readonly warnings: readonly string[] } {
  const { data, labels } = openRows(blobs, rows, input);
  const warnings: string[] = [];
  converterFor(input, like, (warning) => warnings.push(warning));
  return { data: alignTo(data, input, like), labels, input: like, warnings };
}
