import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { staticDocument } from '../../dist/http/openapi/static-document.js';
import { generatedFiles } from '../../scripts/openapi.js';
import { schemaCompiler } from './schema-compiler.js';

const document = await staticDocument();
const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => [`${method.toUpperCase()} ${path}`, operation]),
);
const compile = schemaCompiler(document);

function examplesOf({ example, examples, schema }) {
  const target = document.components.schemas[schema.$ref?.split('/').at(-1)] ?? schema;
  if (example !== undefined) return [example];
  return examples ? Object.values(examples).map(({ value }) => value) : (target.examples ?? []);
}

test('openapi.yaml and the client schema are current (npm run openapi writes them)', async () => {
  for (const [path, text] of Object.entries(await generatedFiles(document))) {
    expect(readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text, `${path} is stale`).toBe(true);
  }
});

test('operation ids are unique', () => {
  expect(new Set(operations.map(([, { operationId }]) => operationId)).size).toBe(operations.length);
});

describe.each(operations)('%s', (_name, { summary, operationId, requestBody, responses }) => {
  test('has a summary, and examples that fit their schemas', () => {
    expect(summary).toBeTruthy();
    expect(operationId).toBeTruthy();
    const successes = Object.entries(responses).filter(([status]) => status < 300);
    expect(successes).not.toEqual([]);
    const bodies = [requestBody, ...successes.map(([, response]) => response)].filter(
      (body) => body?.content,
    );
    for (const { content } of bodies) {
      expect(Object.values(content).flatMap(examplesOf)).not.toEqual([]);
      for (const media of Object.values(content)) {
        const fits = compile(media.schema);
        for (const example of examplesOf(media)) expect(fits(example) || fits.errors).toBe(true);
      }
    }
  });
});
