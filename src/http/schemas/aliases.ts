import { z } from 'zod';
import { aliasName, modelName, timestamp, versionNumber } from './common.js';
import { EXAMPLE } from './examples.js';

export const aliasParams = z.object({ name: modelName, alias: aliasName });

const canary = z
  .strictObject({ version: versionNumber, share: z.number().min(0).max(1) })
  .describe('This share of the requests goes to this version instead');
const shadow = versionNumber.describe(
  'This version gets a copy of the requests, and its answers are compared',
);

export const aliasTarget = z
  .strictObject({ version: versionNumber, canary: canary.nullish(), shadow: shadow.nullish() })
  .meta({
    id: 'AliasTarget',
    description: 'A canary or shadow that is left out is removed',
    examples: [{ version: 2 }, { version: 1, canary: { version: 2, share: 0.1 }, shadow: 3 }],
  });

const target = { version: z.int(), canary: canary.optional(), shadow: shadow.optional() };

export const alias = z.object({ model: z.string(), name: z.string(), ...target, updatedAt: timestamp }).meta({
  id: 'Alias',
  description: 'An alias',
  examples: [{ model: 'tickets', name: 'production', version: 2, updatedAt: EXAMPLE.time }],
});

export const aliasChange = z
  .object({ action: z.enum(['set', 'rollback', 'delete']), ...target, createdAt: timestamp })
  .meta({ id: 'AliasChange', examples: [{ action: 'set', version: 2, createdAt: EXAMPLE.time }] });
