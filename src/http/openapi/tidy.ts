import { STATUS_CODES } from 'node:http';

/** Takes out what the generators add and no reader needs: the bounds of a safe integer, and "Default Response". */
export function tidy<Document>(document: Document): Document {
  return JSON.parse(JSON.stringify(document), (key, value) => {
    if ((key === 'minimum' || key === 'maximum') && Math.abs(value) === Number.MAX_SAFE_INTEGER)
      return undefined;
    return value?.description === 'Default Response' ? { ...value, description: STATUS_CODES[key] } : value;
  });
}
