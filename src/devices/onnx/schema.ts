import { createRequire } from 'node:module';

/** Not imported, as Node would scan all of the large CommonJS file for its exports, in every thread. */
export const { onnx: schema }: typeof import('onnx-proto') = createRequire(import.meta.url)('onnx-proto');
