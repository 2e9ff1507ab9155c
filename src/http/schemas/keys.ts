import { z } from 'zod';
import { timestamp, warnings } from './common.js';
import { EXAMPLE } from './examples.js';

const scope = z
  .enum(['predict', 'read', 'admin'])
  .describe('`predict` may predict; `read` may also look at everything but keys; `admin` may do all');

export const keyRequest = z
  .strictObject({ scope, name: z.string().max(200).default('').describe('Who or what holds it') })
  .meta({ id: 'KeyRequest', examples: [{ scope: 'predict', name: 'help desk' }] });

const KEY = {
  id: EXAMPLE.key,
  name: 'help desk',
  scope: 'predict',
  prefix: 'lintel_xxxx',
  createdAt: EXAMPLE.time,
};

export const key = z
  .object({
    id: z.string(),
    name: z.string(),
    scope,
    prefix: z.string().describe("The key's first characters"),
    createdAt: timestamp,
  })
  .meta({ id: 'Key', examples: [KEY] });

export const newKey = z
  .object({ ...key.shape, key: z.string().describe('Shown only now: the service keeps its hash'), warnings })
  .meta({
    id: 'NewKey',
    description: 'The new key',
    examples: [{ ...KEY, key: 'lintel_xxxx...', warnings: [] }],
  });
