import { z } from 'zod';

const NAME = '[A-Za-z0-9][A-Za-z0-9._-]{0,99}';
const NAME_RULE =
  'must be 1 to 100 letters, digits, dots, dashes or underscores, starting with a letter or digit';

export const modelName = z
  .string()
  .regex(new RegExp(`^${NAME}$`), NAME_RULE)
  .meta({ description: "A model's name", examples: ['tickets'] });

export const aliasName = z
  .string()
  .regex(new RegExp(`^${NAME}$`), NAME_RULE)
  .refine((name) => !/^(latest|\d+)$/.test(name), 'must not be "latest" or a number, which name versions')
  .meta({ description: 'A name for a version', examples: ['production'] });

export const ref = z
  .string()
  .regex(new RegExp(`^${NAME}(@${NAME})?$`), 'must be name, name@3, name@latest or name@alias')
  .meta({
    description: '`name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`',
    examples: ['tickets'],
  });

export const id = z.string().regex(/^[\w.:-]{1,200}$/, 'must be an id that this service gave out');
export const versionNumber = z.int32().min(1);
export const timestamp = z.string().meta({ format: 'date-time' });
export const jsonObject = z.record(z.string(), z.unknown());

export const refParams = z.object({ ref });
export const nameParams = z.object({ name: modelName });
export const idParams = z.object({ id });

export const pageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(1000).default(100).describe('The most items in a page'),
  cursor: z
    .string()
    .regex(/^[\w.:-]{1,200}$/, 'must be the "next" of the page before')
    .optional()
    .describe('The `next` of the page before'),
});

/** For lists that never change, whose cursor is a position. */
export const offsetQuery = pageQuery.extend({
  cursor: z
    .string()
    .regex(/^\d{1,10}$/, 'must be the "next" of the page before')
    .transform(Number)
    .optional()
    .describe('The `next` of the page before'),
});

/** A page of a list. Its example is that of `item`. */
export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next: z.ZodNullable<z.ZodString> }> {
  return z
    .object({
      items: z.array(item),
      next: z.string().nullable().describe('Pass it as `cursor` for the next page; null on the last'),
    })
    .meta({ description: 'A page', examples: [{ items: item.meta()?.examples ?? [], next: null }] });
}

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe('The cause, the place and the remedy'),
    code: z.string().describe('For programs, such as `invalid-data` or `not-found`'),
    requestId: z.string(),
  })
  .meta({ id: 'Problem', description: 'An error, as RFC 9457 describes it' });

const MEANINGS = {
  400: 'The request is malformed',
  401: 'The key is missing or unknown',
  403: "The key's scope, the Host or the Origin is refused",
  404: 'There is no such thing',
  409: 'The present state does not allow it',
  413: 'A limit is exceeded',
  415: 'The format is not supported',
  422: 'The data, pipeline or model cannot be used',
  429: 'There are too many requests',
  503: 'Busy, or the database is down: try again after `Retry-After`',
  507: 'The disk is full',
};

type ProblemResponse = {
  description: string;
  content: { 'application/problem+json': { schema: typeof problem } };
};

/** The error responses of a route. Those of the access checks (401, 403, 429) are added to the document for it. */
export function problems<Status extends keyof typeof MEANINGS>(
  ...statuses: Status[]
): Record<Status, ProblemResponse> {
  return Object.fromEntries(
    statuses.map((status) => [
      status,
      { description: MEANINGS[status], content: { 'application/problem+json': { schema: problem } } },
    ]),
  ) as Record<Status, ProblemResponse>;
}

export const noContent = z.undefined().describe('Done');

/** Bytes, in a request or a response. */
export function bytes(description: string, example: string): z.ZodType {
  return z.unknown().meta({ type: 'string', format: 'binary', description, examples: [example] });
}

export const warnings = z.array(z.string()).readonly().describe('What was guessed, skipped or assumed');

/** A yes or no in a query. */
export const flag = z.union([z.boolean(), z.stringbool()], 'must be true or false');

/** A response of another type than JSON. */
export function contentOfType<Type extends string, Schema extends z.ZodType>(
  type: Type,
  schema: Schema,
): { description?: string; content: Record<Type, { schema: Schema }> } {
  return {
    description: schema.description,
    content: { [type]: { schema } } as Record<Type, { schema: Schema }>,
  };
}
