import { z } from 'zod';
import { dataFormats } from '../../loaders/types.js';
import { bytes } from './common.js';
import { EXAMPLE } from './examples.js';

/** How to read uploaded files. Each comes as a query parameter or as a form field. */
export const loadOptions = z.object({
  format: z.enum(dataFormats).optional().describe('Detected from the content by default'),
  label: z.string().max(1000).optional().describe('The column that holds the labels'),
  encoding: z.string().max(100).optional().describe('Such as `windows-1252`; detected by default'),
  shape: z.string().max(100).optional().describe('Such as `28x28`: these vectors are images'),
});

/** The two ways to send files, for a route's `bodies`. Options stay out, or /docs would fill each with "string". */
export function uploadBodies(
  file: z.ZodType = bytes('A file. Its format is detected from its content', EXAMPLE.csv),
): Record<string, z.ZodType> {
  return {
    'application/octet-stream': file,
    'multipart/form-data': z.object({
      file: z.array(file).describe('One or more files. Each query parameter can also be sent as a field'),
    }),
  };
}
