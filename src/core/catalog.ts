import { pathToFileURL } from 'node:url';
import * as coreNodes from './core-nodes.js';
import type { Definition } from './definition.js';
import { collectRows } from './engine/collect-rows.js';
import type { Task } from './engine/task.js';
import { LintelError } from './errors.js';
import { builtFile } from './package-root.js';
import { importPlugin } from './plugins.js';

/** The nodes and tasks that JSON pipelines, threads and saved models can name. It never changes; `with` makes another. */
export class Catalog {
  private constructor(
    private readonly nodes: ReadonlyMap<string, Definition>,
    private readonly tasks: ReadonlyMap<string, Task>,
  ) {}

  /** Each of `modules` is a module's exports, or any object or array of node factories. */
  static of(...modules: object[]): Catalog {
    return new Catalog(new Map(), new Map()).with(coreNodes, [collectRows], ...modules);
  }

  with(...modules: object[]): Catalog {
    const nodes = new Map(this.nodes);
    const tasks = new Map(this.tasks);
    for (const entry of modules.flatMap((module) => Object.values(module).flatMap(entriesIn))) {
      if (entry.role === 'task') register(tasks, entry);
      else register(nodes, entry);
    }
    return new Catalog(nodes, tasks);
  }

  /** The nodes that JSON pipelines may use, by name. */
  list(): Definition[] {
    return this.all().filter((definition) => !definition.internal);
  }

  all(): Definition[] {
    return [...this.nodes.values()].sort((a, b) => (a.kind < b.kind ? -1 : 1));
  }

  /** Compares by content, as a module may have been loaded twice. */
  has(entry: Definition | Task): boolean {
    if (entry.role === 'task') return this.tasks.has(entry.kind);
    const known = this.nodes.get(entry.kind);
    return known !== undefined && !entry.closureId && known.summary === entry.summary;
  }

  node(kind: string): Definition {
    const definition = this.nodes.get(kind);
    if (definition) return definition;
    const similar = similarNames(
      kind,
      this.list().map((known) => known.kind),
    );
    const guess = similar.length > 0 ? `Did you mean ${similar.join(' or ')}? ` : '';
    const remedy = `${guess}GET /nodes lists the known ones; a custom node needs its plugin.`;
    throw new LintelError('invalid-pipeline', `There is no node named "${kind}". ${remedy}`);
  }

  task(kind: string): Task {
    const task = this.tasks.get(kind);
    if (!task)
      throw new LintelError(
        'invalid-pipeline',
        `There is no task named "${kind}". Its plugin must export it.`,
      );
    return task;
  }
}

/** The built-in nodes, and those that the modules at the paths `plugins` export. */
export async function loadCatalog(plugins: readonly string[] = []): Promise<Catalog> {
  // Found by path, as the nodes are a layer above this one.
  const built: { builtinCatalog: Catalog } = await import(pathToFileURL(builtFile('nodes/catalog.js')).href);
  return built.builtinCatalog.with(...(await importPlugins(plugins)));
}

export function importPlugins(paths: readonly string[]): Promise<object[]> {
  return Promise.all(
    paths.map(async (path): Promise<object> => {
      const module = await importPlugin(path);
      if (Object.values(module).flatMap(entriesIn).length > 0) return module;
      throw new LintelError(
        'invalid-pipeline',
        `The plugin ${path} exports no node. Export what defineTransformer or defineEstimator returns.`,
      );
    }),
  );
}

/** The name that differs only in case and dashes; failing that, a few that hold `given` or are held in it. */
function similarNames(given: string, names: readonly string[]): string[] {
  const plain = given.toLowerCase().replace(/[-_ ]/g, '');
  const same = names.filter((name) => name.toLowerCase() === plain);
  if (same.length > 0 || plain.length < 3) return same;
  return names
    .filter((name) => name.toLowerCase().includes(plain) || plain.includes(name.toLowerCase()))
    .slice(0, 3);
}

function entriesIn(value: unknown): (Definition | Task)[] {
  if (Array.isArray(value)) return value.flatMap(entriesIn);
  if (typeof value === 'function' && 'definition' in value) {
    return [value.definition as Definition, ...('companions' in value ? entriesIn(value.companions) : [])];
  }
  return typeof value === 'object' && value !== null && 'role' in value && 'kind' in value
    ? [value as Definition | Task]
    : [];
}

function register<Entry extends { readonly kind: string }>(entries: Map<string, Entry>, entry: Entry): void {
  if (entry.kind === 'gather' || (entries.get(entry.kind) ?? entry) !== entry) {
    throw new LintelError(
      'invalid-pipeline',
      `The name "${entry.kind}" is taken. Give the custom node another kind.`,
    );
  }
  entries.set(entry.kind, entry);
}
