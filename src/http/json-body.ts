import type { FastifyInstance } from 'fastify';
import { messageOf } from '../core/errors.js';
import { type Limits, limitExceeded } from '../core/limits.js';
import { HttpError } from './problem.js';

/** Reads bodies of this content type as JSON. An empty body is no body. */
export function readAsJson(app: FastifyInstance, contentType: string, limits: Limits): void {
  app.addContentTypeParser(contentType, { parseAs: 'buffer' }, (_request, body, done) => {
    let json: unknown;
    try {
      json = body.length === 0 ? undefined : parseJson(body.toString(), limits);
    } catch (error) {
      return done(error as Error);
    }
    done(null, json);
  });
}

/** `curl -d` calls its JSON a form, and so do some clients when they send no body at all. */
export function readFormsAsJson(app: FastifyInstance, limits: Limits): void {
  readAsJson(app, 'application/x-www-form-urlencoded', limits);
}

/** `__proto__` stays an ordinary key, as it may name a column. */
export function parseJson(text: string, limits: Limits): unknown {
  if (mayNestBeyond(text, limits.jsonDepth) && nestsBeyond(text, limits.jsonDepth)) {
    throw limitExceeded(limits, 'jsonDepth', 'The JSON body is nested too deeply');
  }
  try {
    return JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch (error) {
    throw new HttpError(400, `The body is not valid JSON: ${messageOf(error)}.`);
  }
}

/** Most bodies have too few brackets to be too deep, and `indexOf` finds that out far faster than a scan. */
function mayNestBeyond(text: string, limit: number): boolean {
  let count = 0;
  for (const bracket of '[{') {
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1)) {
      if (++count > limit) return true;
    }
  }
  return false;
}

function nestsBeyond(text: string, limit: number): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length && depth <= limit; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > limit;
}
