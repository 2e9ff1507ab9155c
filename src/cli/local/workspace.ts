import { type Catalog, loadCatalog } from '../../core/catalog.js';
import type { InputDescription } from '../../core/data/shape.js';
import { ThreadEngine } from '../../core/engine/thread-engine.js';
import { LintelError } from '../../core/errors.js';
import type { Limits } from '../../core/limits.js';
import { loadPipeline } from '../../format/save-load.js';
import { type LoadedDataset, loadDataset } from '../../loaders/index.js';
import type { Model } from '../../serving/scorer.js';
import { type DataOptions, dataOptionsOf, type PluginOptions, settingsWith } from '../options.js';
import { modelNameOf, requireFile } from '../paths.js';
import { note, warn } from '../terminal/output.js';

/** The library, set up by the same variables as the service. */
export class Workspace {
  private constructor(
    readonly engine: ThreadEngine,
    readonly catalog: Catalog,
    readonly limits: Limits,
  ) {}

  static async use<T>(options: PluginOptions, work: (workspace: Workspace) => Promise<T>): Promise<T> {
    const { device, plugins, threads, memoryBytes, limits } = settingsWith(options);
    const catalog = await loadCatalog(plugins);
    // This thread stays free to draw the bar and to hear Ctrl-C.
    const engine = new ThreadEngine({ device, plugins, threads, memoryBytes, alwaysUseThreads: true });
    try {
      const { warning } = await engine.device();
      if (warning) warn([warning]);
      return await work(new Workspace(engine, catalog, limits));
    } finally {
      await engine.close();
    }
  }

  async openModel(path: string): Promise<Model> {
    requireFile(path);
    return loadPipeline(path, { catalog: this.catalog, limits: this.limits }).catch((cause: unknown) => {
      if (!(cause instanceof LintelError)) throw cause;
      throw new LintelError(cause.code, `${path}: ${cause.message}`, { cause });
    });
  }

  async read(
    paths: readonly string[],
    { options, signal }: { options: DataOptions; signal: AbortSignal },
    like?: InputDescription,
  ): Promise<LoadedDataset<unknown>> {
    note(`Reading ${paths[0]}${paths.length > 1 ? ` and ${paths.length - 1} more` : ''}`);
    const loaded = await loadDataset(paths, { ...dataOptionsOf(options), like, limits: this.limits, signal });
    warn(loaded.warnings);
    return loaded;
  }
}

/** How the API's answers name a file: as the version that importing it into a new registry would make. */
export function versionOfFile(path: string): { model: string; version: number } {
  return { model: modelNameOf(path), version: 1 };
}
