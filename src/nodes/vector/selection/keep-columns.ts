import { range } from '../../../core/data/arrays.js';
import type { Vector } from '../../../core/data/batch.js';
import { LintelError } from '../../../core/errors.js';
import type { Pipeline } from '../../../core/pipeline.js';
import { SelectColumns } from '../select-columns.js';

/** The fitted form of every selector. `refusal` is the error for when no column passes. */
export function keepColumns(
  width: number,
  passes: (column: number) => boolean,
  refusal: string,
): Pipeline<Vector, Vector> {
  const columns = range(width).filter(passes);
  if (columns.length === 0) throw new LintelError('invalid-data', refusal);
  return SelectColumns({}, { columns });
}
