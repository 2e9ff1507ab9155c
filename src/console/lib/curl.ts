import { baseUrl, type Schemas, storedKey } from './api.js';

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** The same prediction for a POSIX shell. It names the key's variable, never the key. */
export function curlLine(ref: string, body: Schemas['PredictRequestInput'], fileName: string): string {
  const content = body.image
    ? `-H 'Content-Type: image/*' --data-binary ${quoted(`@${fileName}`)}`
    : `-H 'Content-Type: application/json' -d ${quoted(JSON.stringify(body))}`;
  const key = storedKey() ? ' -H "Authorization: Bearer $LINTEL_API_KEY"' : '';
  return `curl ${quoted(`${baseUrl}/models/${ref}/predict`)}${key} ${content}`;
}
