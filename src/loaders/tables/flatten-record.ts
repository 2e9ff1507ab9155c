import { type Limits, limitExceeded } from '../../core/limits.js';

import { invalid, quote } from '../messages.js';

const LONGEST_NAME = 1000;

export interface Field {
  readonly name: string;
  readonly cell: string;
  /** JSON numbers have a decimal point, whatever the file's strings have. */
  readonly isNumber: boolean;
}

/** A JSON record as cells. Nested values are named by their path, as in `user.age`; a list of strings is one text. */
export function flattenRecord(record: object, limits: Limits, place: string): Field[] {
  const fields: Field[] = [];
  const add = (name: string, value: unknown, depth: number): void => {
    if (name.length > LONGEST_NAME)
      throw invalid(
        `${place} has a field name of over ${LONGEST_NAME} characters, ${quote(name)}. Shorten it.`,
      );
    if (depth > limits.jsonDepth) throw limitExceeded(limits, 'jsonDepth', `${place} is nested too deeply`);
    if (fields.length >= limits.tableColumns)
      throw limitExceeded(limits, 'tableColumns', `${place} has too many fields`);
    if (typeof value !== 'object' || value === null)
      fields.push({ name, cell: String(value ?? ''), isNumber: typeof value === 'number' });
    else if (Array.isArray(value) && value.every((item) => typeof item === 'string'))
      fields.push({ name, cell: value.join(' '), isNumber: false });
    else for (const [key, inner] of Object.entries(value)) add(`${name}.${key}`, inner, depth + 1);
  };
  for (const [name, value] of Object.entries(record)) add(name, value, 1);
  return fields;
}
