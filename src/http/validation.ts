import type { FastifySchemaCompiler } from 'fastify';
import { z } from 'zod';
import { HttpError } from './problem.js';

const PLACES: Record<string, string> = {
  body: 'The body',
  querystring: 'The query',
  params: 'The path',
  headers: 'A header',
};
const MOST_ISSUES = 5;

/** `place` opens the message, as in "The body". */
export function parseInput<T>(schema: z.ZodType<T>, given: unknown, place: string): T {
  const parsed = schema.safeParse(given, {
    error: (issue) => (issue.input === undefined ? 'is required' : undefined),
  });
  if (parsed.success) return parsed.data;
  const issues = parsed.error.issues.slice(0, MOST_ISSUES).map((issue) => describeIssue(issue, schema));
  throw new HttpError(400, `${place} is not valid: ${issues.join('; ')}.`);
}

/** A missing body counts as `{}`, so that the error names the fields that it needs. */
export const validatorCompiler: FastifySchemaCompiler<z.ZodType> =
  ({ schema, httpPart = 'body' }) =>
  (given) => {
    try {
      return { value: parseInput(schema, given ?? {}, PLACES[httpPart]) };
    } catch (error) {
      return { error: error as Error };
    }
  };

function describeIssue(issue: z.core.$ZodIssue, schema: z.ZodType): string {
  const path = z.core.toDotPath(issue.path);
  if (issue.code === 'unrecognized_keys' && !path && schema instanceof z.ZodObject) {
    return `"${issue.keys.join('", "')}" is unknown (it takes: ${Object.keys(schema.shape).join(', ')})`;
  }
  if (!path) return issue.message;
  return /^[a-z]/.test(issue.message) ? `${path} ${issue.message}` : `${path}: ${issue.message}`;
}
