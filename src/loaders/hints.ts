import { z } from 'zod';
import type { InputDescription } from '../core/data/shape.js';
import { LintelError } from '../core/errors.js';

/** Stored with data sets and models: add fields, and never change the meaning of one. */
const hintsSchema = z.object({
  /** The index that a LIBSVM file gives to the first feature. */
  indexBase: z.literal([0, 1]).optional(),
  /** The name of the label column. */
  label: z.string().optional(),
  /** The column names of a vector, or the one name of a text. */
  columns: z.array(z.string()).optional(),
  /** For each of `columns`, the number that stands in for an empty cell. */
  means: z.array(z.number()).optional(),
  /** Set when numbers were written with decimal commas. */
  decimalComma: z.boolean().optional(),
  /** Columns that were left out because they hold nothing. */
  emptyColumns: z.array(z.string()).optional(),
  /** Number columns whose cells cannot be written again as they were, such as `1.50`. */
  respelledColumns: z.array(z.string()).optional(),
});

export type Hints = z.infer<typeof hintsSchema>;

const checked = new WeakMap<object, Hints>();

/** Checked, as they may come from an imported model; and only once, as each prediction asks. */
export function hintsOf(input: InputDescription | undefined): Hints {
  if (!input?.hints) return {};
  const hints = checked.get(input.hints) ?? hintsSchema.safeParse(input.hints).data;
  const width = input.shape.kind === 'vector' ? input.shape.width : 1;
  if (!hints || [hints.columns, hints.means].some((list) => list && list.length !== width))
    throw new LintelError('invalid-model', "The model's input description is damaged. Train it again.");
  checked.set(input.hints, hints);
  return hints;
}
