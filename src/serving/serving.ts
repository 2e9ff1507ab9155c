import type { Registry } from 'prom-client';
import type { Catalog } from '../core/catalog.js';
import type { Device, DeviceName } from '../devices/device.js';
import { openDevice } from '../devices/open-device.js';
import { decodePipeline } from '../format/pipe-file.js';
import type { Settings, Store } from '../store/index.js';
import type { Insights } from './explain/types.js';
import { LoadedModel } from './loaded-model.js';
import { ServingMetrics } from './metrics.js';
import { ModelCache } from './model-cache.js';
import { type ListedModel, ModelList } from './model-list.js';
import { ModelMeter } from './model-meter.js';
import { type Answer, type ItemReader, type PredictOptions, Predictor } from './predictor.js';
import type { Route, Target } from './route.js';
import { Routing } from './routing.js';
import { ServingThreads } from './threads/pool.js';

export interface ServingOptions {
  readonly store: Store;
  readonly settings: Pick<Settings, 'device' | 'plugins' | 'threads' | 'limits'>;
  /** The built-in nodes and those of `settings.plugins`. */
  readonly catalog: Catalog;
  readonly logger?: Record<'info' | 'warn', (fields: object, message: string) => void>;
  /** Runs before any version loads. The threads start meanwhile, instead of on first use. */
  prepare?(): Promise<void>;
}

export type ModelFacts = Pick<Target, 'model' | 'version'> &
  Pick<LoadedModel, 'input' | 'labels' | 'scoreKind'>;

/** Answers predictions from memory, and follows the registry. */
export class Serving {
  private readonly threads: ServingThreads;
  private readonly cache: ModelCache<Target, LoadedModel>;
  private readonly routing: Routing;
  private readonly models: ModelList;
  private readonly predictor: Predictor;
  private readonly meters: ServingMetrics;
  private readonly unsubscribe: () => void;
  private loads = 0;

  private constructor(
    private readonly options: ServingOptions,
    private readonly opened: Device,
  ) {
    const { store, settings, logger } = options;
    const { plugins, limits } = settings;
    const onFailure = (error: unknown, message: string): void => logger?.warn({ err: error }, message);
    // One thread keeps a GPU busy, and the weights are on it once.
    const isCpu = opened.name === 'cpu' || opened.name === 'tfjs-wasm';
    this.threads = new ServingThreads(isCpu ? settings.threads : 1, { device: opened.name, plugins, limits });
    this.cache = new ModelCache({
      maxBytes: limits.modelCacheBytes,
      load: (target: Target) => this.load(target),
      preferred: () =>
        new Set(this.routing.aliases().flatMap(({ targets }) => targets.map(({ key }) => key))),
      onFreeFailure: (error) => onFailure(error, 'A model could not be freed.'),
    });
    this.routing = new Routing(store, {
      whileLoaded: (targets, work) => this.cache.use(targets, work),
      onDeleted: ({ key }) => this.cache.drop(key),
      onFailure,
    });
    this.models = new ModelList(store, this.routing);
    this.predictor = new Predictor(this.cache, limits);
    this.meters = new ServingMetrics({
      device: opened.name,
      cache: this.cache,
      maxCacheBytes: limits.modelCacheBytes,
      loaded: () =>
        this.cache.all().flatMap(({ value, users }) => (value ? [{ meter: value.meter, users }] : [])),
      aliases: () => this.routing.aliases(),
    });
    this.unsubscribe = store.events.subscribe((event) => {
      if (event.type === 'model') void this.routing.refresh(event.model);
      if (event.type === 'resync') void this.routing.resync();
    });
  }

  /** Opens the device, and loads the versions that have an alias. */
  static async start(options: ServingOptions): Promise<Serving> {
    const device = await openDevice(options.settings.device, { threads: 1 });
    if (device.warning) options.logger?.warn({ device: device.name }, device.warning);
    const serving = new Serving(options, device);
    try {
      if (options.prepare) serving.threads.all();
      await options.prepare?.();
      await serving.routing.refreshAll();
    } catch (error) {
      await serving.close();
      throw error;
    }
    options.logger?.info({ device: device.name, loaded: serving.cache.all().length }, 'Serving is ready.');
    return serving;
  }

  get device(): DeviceName {
    return this.opened.name;
  }

  get metrics(): Registry {
    return this.meters.registry;
  }

  /** `ref` is `name`, `name@3`, `name@latest` or `name@<alias>`. */
  predict(ref: string, read: ItemReader, options: PredictOptions): Promise<Answer> {
    const route = this.routing.get(ref);
    if (route) return this.predictor.predict(route, read, options);
    return this.routing.find(ref).then((found) => this.predictor.predict(found, read, options));
  }

  knows(ref: string): boolean {
    return this.routing.get(ref) !== undefined;
  }

  route(ref: string): Promise<Route> {
    return this.routing.find(ref);
  }

  /** Oldest first, as this replica knows them. */
  versionsOf(name: string): number[] {
    return this.routing.versions(name).map(({ version }) => version);
  }

  list(): Promise<ListedModel[]> {
    return this.models.read();
  }

  /** Loads the version. */
  async describe(ref: string): Promise<ModelFacts> {
    const { target } = await this.routing.find(ref);
    const { model, version } = target;
    return this.cache.use([target], ([{ input, labels, scoreKind }]) => ({
      model,
      version,
      input,
      labels,
      scoreKind,
    }));
  }

  /** What the version has learnt. Each list but the selection holds at most `limit` entries. */
  async insights(ref: string, limit: number): Promise<Pick<Target, 'model' | 'version'> & Insights> {
    const { target } = await this.routing.find(ref);
    const { model, version } = target;
    return { model, version, ...(await this.cache.use([target], ([loaded]) => loaded.insights(limit))) };
  }

  /** Loads `versions`, and only then lets `change` move an alias in the store. This replica follows before it returns. */
  async rollOut<T>(name: string, versions: readonly number[], change: () => Promise<T>): Promise<T> {
    const routes = await Promise.all(versions.map((version) => this.routing.find(`${name}@${version}`)));
    return this.cache.use(
      routes.map(({ target }) => target),
      async () => {
        const result = await change();
        await this.refresh(name);
        return result;
      },
    );
  }

  /** Follows a change to a model now, without waiting for its notification. It never fails. */
  refresh(name: string): Promise<void> {
    return this.routing.refresh(name);
  }

  /** Waits for the predictions under way. */
  async close(): Promise<void> {
    this.unsubscribe();
    await this.routing.close();
    await this.cache.close();
    await this.threads.close();
  }

  private async load(target: Target): Promise<LoadedModel> {
    const { store, settings, catalog } = this.options;
    const file = await store.blobs.get(target.artifact);
    const model = decodePipeline(file, { catalog, limits: settings.limits });
    return LoadedModel.load(model, file, {
      id: ++this.loads,
      device: async () => this.opened,
      threads: this.threads,
      meter: new ModelMeter(target, model.labels),
      onGrowth: () => this.cache.trim(),
    });
  }
}
