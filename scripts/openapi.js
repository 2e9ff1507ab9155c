// Writes openapi.yaml and the typed client's schema from the routes. It needs a build, and no database.
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { stringify } from 'yaml';

const NOTICE = 'Generated from the routes in src/http by `npm run openapi`.';

/** The text of each generated file, by its path in the package. */
export async function generatedFiles(document) {
  const yaml = stringify(document, { aliasDuplicateObjects: false, lineWidth: 0 });
  const types = await openapiTS(yaml, {
    defaultNonNullable: false,
    transform: ({ format }) => (format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined),
  });
  return {
    'openapi.yaml': `# ${NOTICE}\n${yaml}`,
    'src/client/schema.ts': `// ${NOTICE}\n${astToString(types)}`,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { staticDocument } = await import('../dist/http/openapi/static-document.js');
  for (const [path, text] of Object.entries(await generatedFiles(await staticDocument()))) {
    await writeFile(new URL(`../${path}`, import.meta.url), text);
  }
}
