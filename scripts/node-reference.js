// Writes docs/nodes.md from the nodes' schemas.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { loadCatalog, z } from '../dist/index.js';

const GROUPS = {
  Images: ({ input }) => input === 'image',
  Text: ({ input }) => ['text', 'tokens', 'terms'].includes(input),
  Tables: ({ input }) => input === 'table',
  'Learning from labels': ({ labels }) => labels?.length > 0,
  Vectors: ({ input }) => input === 'vector' || input === 'list',
  Others: () => true,
};

const INTRODUCTION = `# Node reference

<!-- Written by \`npm run docs\` from the nodes' schemas. -->

Each node is a function of [the library](library.md), and a step of a [JSON pipeline](library.md#json-pipelines).
\`GET /nodes\` gives the same list, with plugins, as JSON schemas.`;

export async function nodeReference() {
  const groupOf = (node) => Object.keys(GROUPS).find((title) => GROUPS[title](node));
  const nodes = (await loadCatalog()).list();
  const sections = Object.keys(GROUPS).flatMap((title) => [
    `## ${title}`,
    ...nodes.filter((node) => groupOf(node) === title).map(describeNode),
  ]);
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}

function describeNode({ kind, role, input, output, summary, params }) {
  const { properties, required = [] } = z.toJSONSchema(params, { io: 'input' });
  const rows = Object.entries(properties).map(([name, schema]) => {
    const absent = required.includes(name) ? 'required' : '';
    const fallback = 'default' in schema ? `\`${JSON.stringify(schema.default)}\`` : absent;
    return `| \`${name}\` | ${typeOf(schema)} | ${fallback} | ${schema.description.replaceAll('|', '\\|')} |`;
  });
  const table = ['', '| Parameter | Type | Default | Meaning |', '| --- | --- | --- | --- |', ...rows];
  const heading = `### ${kind}\n\n*${role}*, \`${input}\` → \`${output}\`. ${summary}`;
  return [heading, ...(rows.length > 0 ? table : [])].join('\n');
}

function typeOf(schema) {
  const values = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  if (values) return values.map((value) => `\`${JSON.stringify(value)}\``).join(', ');
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(' or ');
  if (schema.type === 'array') return `list of ${typeOf(schema.prefixItems?.[0] ?? schema.items)}s`;
  return schema.type ?? 'JSON value';
}

if (import.meta.url === pathToFileURL(process.argv[1]).href)
  writeFileSync(new URL('../docs/nodes.md', import.meta.url), await nodeReference());
