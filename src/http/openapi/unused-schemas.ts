import type { OpenAPIV3_1 } from 'openapi-types';

const REFERENCE = /"#\/components\/schemas\/([^"/#]+)/g;

/** Each named zod schema gives an input form and an output form, and most need only one. */
export function withoutUnusedSchemas(document: OpenAPIV3_1.Document): OpenAPIV3_1.Document {
  const all = document.components?.schemas ?? {};
  const used = new Set(referencesIn(document.paths));
  for (const name of used) for (const other of referencesIn(all[name])) used.add(other);
  const schemas = Object.fromEntries([...used].sort().map((name) => [name, all[name]]));
  return { ...document, components: { ...document.components, schemas } };
}

function referencesIn(part: unknown): string[] {
  return [...JSON.stringify(part ?? {}).matchAll(REFERENCE)].map(([, name]) => name);
}
