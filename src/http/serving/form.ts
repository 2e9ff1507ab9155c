import { Busboy, type BusboyHeaders } from '@fastify/busboy';
import { messageOf } from '../../core/errors.js';
import { type Limits, limitExceeded } from '../../core/limits.js';
import { HttpError } from '../problem.js';
import { SentFile } from './file-instance.js';

/** The parts that are read although they have no file name. */
const FIELDS = ['file', 'text', 'image'];

export class Form {
  private constructor(readonly files: readonly SentFile[]) {}

  /** The form is in memory already, as a prediction never touches the disk. */
  static async read(body: Buffer, contentType: string, limits: Limits): Promise<Form> {
    const files = await partsOf(body, { 'content-type': contentType }, limits.predictInstances).catch(
      (error: unknown) => {
        throw new HttpError(
          400,
          `The form could not be read: ${messageOf(error)}. Send a whole multipart form, with the boundary that its Content-Type names.`,
        );
      },
    );
    if (!files) throw limitExceeded(limits, 'predictInstances', 'The form has too many parts');
    if (files.length > 0) return new Form(files);
    throw new HttpError(
      400,
      'The form has no file. Send it in a part named "file", as curl -F file=@photo.jpg does.',
    );
  }
}

/** Undefined when there are more than `parts`. */
function partsOf(body: Buffer, headers: BusboyHeaders, parts: number): Promise<SentFile[] | undefined> {
  return new Promise((resolve, reject) => {
    const files: SentFile[] = [];
    let count = 0;
    const parser = new Busboy({
      headers,
      limits: { parts },
      isPartAFile: (field = '', _type, name) => name !== undefined || FIELDS.includes(field),
    });
    parser.on('file', (_field, stream, name, _encoding, type) => {
      const position = count++;
      const chunks: Buffer[] = [];
      stream.on('error', reject).on('data', (chunk: Buffer) => chunks.push(chunk));
      stream.on('end', () => {
        // A part without a type counts as text/plain, which says nothing.
        files[position] = new SentFile(Buffer.concat(chunks), type === 'text/plain' ? '' : type, name);
      });
    });
    parser.on('partsLimit', () => resolve(undefined)).on('error', reject);
    parser.on('finish', () => resolve(files)).end(body);
  });
}
