import multipart from '@fastify/multipart';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { LintelError, messageOf } from '../../core/errors.js';
import { type Limits, limitExceeded } from '../../core/limits.js';
import { HttpError } from '../problem.js';
import type { Services } from '../services.js';
import { parseInput } from '../validation.js';
import { saysJson } from './json-request.js';
import { requireUploadSize, Spool, type SpooledFile } from './spool.js';

export interface Upload<Options> {
  readonly files: readonly SpooledFile[];
  /** The query parameters, and over them the form fields. */
  readonly options: Options;
}

export const RAW_BODY_NAME = 'upload';
const FIELD_BYTES = 64 * 1024;

/** Leaves every body of these routes unread, whatever its type, for `withUpload`. */
export async function acceptUploads(app: FastifyInstance, limits: Limits): Promise<void> {
  app.removeAllContentTypeParsers();
  app.addHook('onRequest', async ({ headers }) => {
    // Fastify refuses a malformed type, such as "csv", and the content says what a file is.
    if (!/^multipart\//i.test(headers['content-type'] ?? '') && !saysJson(headers))
      delete headers['content-type'];
  });
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  await app.register(multipart, {
    limits: { parts: limits.uploadParts, fileSize: Number.POSITIVE_INFINITY, fieldSize: FIELD_BYTES },
    // Folders in the names of parts are labels. No name is ever opened.
    preservePath: true,
    isPartAFile: (field, _type, fileName) => field === 'file' || fileName !== undefined,
  });
}

/** Streams the multipart files or the raw body to disk. They are gone when `use` has finished. */
export async function withUpload<Options, T>(
  request: FastifyRequest,
  { settings }: Services,
  schema: z.ZodType<Options>,
  use: (upload: Upload<Options>) => Promise<T>,
): Promise<T> {
  requireUploadSize(Number(request.headers['content-length'] ?? 0), settings.limits);
  const spool = await Spool.open(settings.scratch, settings.limits);
  try {
    const fields = await receive(request, spool).catch((error: unknown) => {
      request.raw.unpipe().resume();
      throw readingError(error, settings.limits);
    });
    if (spool.files.length === 0) {
      throw new HttpError(
        400,
        'The form has no file. Send it in a part named "file", as curl -F file=@data.csv does.',
      );
    }
    const options = parseInput(
      schema,
      { ...(request.query as object), ...Object.fromEntries(fields) },
      'The form',
    );
    return await use({ files: spool.files, options });
  } finally {
    await spool.remove();
  }
}

async function receive(request: FastifyRequest, spool: Spool): Promise<[string, unknown][]> {
  if (!request.isMultipart()) return spool.add(RAW_BODY_NAME, request.raw).then(() => []);
  const fields: [string, unknown][] = [];
  for await (const part of request.parts()) {
    if (part.type === 'file') await spool.add(part.filename || RAW_BODY_NAME, part.file);
    else if (part.valueTruncated) {
      throw new Error(
        `the field "${part.fieldname}" is over ${FIELD_BYTES} bytes, and data belongs in a part named "file"`,
      );
    }
    // Browsers send the fields that were left blank.
    else if (part.value !== '') fields.push([part.fieldname, part.value]);
  }
  return fields;
}

/** All that goes wrong while reading is the sender's doing, except what the disk reports. */
function readingError(error: unknown, limits: Limits): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === 'FST_PARTS_LIMIT')
    return limitExceeded(limits, 'uploadParts', 'The upload has too many parts');
  if (error instanceof LintelError || syscall) return error;
  return new HttpError(
    400,
    `The upload could not be read: ${messageOf(error)}. Send a whole multipart form, with the boundary that its Content-Type names, or the file as the raw body.`,
  );
}
