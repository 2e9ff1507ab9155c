import { afterAll, afterEach, expect } from 'vitest';
import { bodyOf, startApp } from '../support/app.js';
import { schemaCompiler } from './schema-compiler.js';

/** A service for one test file. A test fails if an answer is not as the OpenAPI document says. */
export async function checkedService(env?, options?) {
  const faults = [];
  let compile;
  const prepare = (app) =>
    app.addHook('onSend', async ({ method, routeOptions: { url } }, reply, payload) => {
      const document = app.swagger();
      const operation = document.paths[url?.replace(/:(\w+)/g, '{$1}')]?.[method.toLowerCase()];
      if (!operation) return;
      const type = String(reply.getHeader('content-type')).split(';')[0];
      const response = operation.responses[reply.statusCode];
      const schema = response?.content?.[type]?.schema;
      const place = `${method} ${url} ${reply.statusCode}`;
      if (!response || (payload && !schema)) faults.push(`${place} ${type} is not documented: ${payload}`);
      if (!schema || !type.endsWith('json')) return;
      compile ??= schemaCompiler(document);
      const fits = compile(schema);
      if (!fits(JSON.parse(payload))) faults.push(`${place}: ${JSON.stringify(fits.errors)}`);
    });
  const service = await startApp(env, { ...options, prepare });
  afterEach(() => expect([...new Set(faults.splice(0))]).toEqual([]));
  afterAll(() => service.close());
  return service;
}

/** The `detail` of a refusal with this status. */
export async function refusal(request, status) {
  const problem = await bodyOf(request, status);
  expect(problem.status).toBe(status);
  return problem.detail;
}

export const TICKETS = `text,label
I was charged twice,billing
Refund my invoice,billing
The invoice is charged wrong,billing
Where is my parcel,shipping
The parcel arrived late,shipping
Late delivery of my parcel,shipping
I forgot my password,__proto__
Reset the password please,__proto__
My password login fails,__proto__
`;

export const POINTS = Array.from({ length: 20 }, (_, row) =>
  row % 2 ? `1 1:${1 + row / 20} 2:0.1` : `0 1:0.1 2:${1 + row / 20}`,
).join('\n');
