import { Catalog } from '../core/catalog.js';
import * as builtins from './builtins.js';

export const builtinCatalog: Catalog = Catalog.of(builtins);

export interface CatalogOptions {
  /** Custom nodes: their factories, or the modules that export them. */
  readonly nodes?: readonly object[];
  /** Stands in for the built-in nodes, such as the result of `loadCatalog`. */
  readonly catalog?: Catalog;
}

export function catalogOf({ catalog = builtinCatalog, nodes = [] }: CatalogOptions = {}): Catalog {
  return nodes.length === 0
    ? catalog
    : catalog.with(...nodes.map((entry) => (typeof entry === 'function' ? [entry] : entry)));
}
