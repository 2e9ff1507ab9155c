import type { ResolveHook } from 'node:module';

/** A module hook by which the name `lintel` means this copy. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier === 'lintel' ? new URL('../index.js', import.meta.url).href : specifier, context);
