import { createRequire } from 'node:module';

/** Where scripts/keep-runtime.js keeps a copy, for when npm has dropped the package. */
const SPARE = new URL('../../../spare/', import.meta.url);

export const runtime: typeof import('onnxruntime-node') = await import('onnxruntime-node').catch(
  (error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    return createRequire(SPARE)('onnxruntime-node');
  },
);
