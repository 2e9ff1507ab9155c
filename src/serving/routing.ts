import type { AliasRecord, ModelRecord, Store } from '../store/index.js';
import {
  LATEST,
  PRODUCTION,
  unknownAlias,
  unknownModel,
  unknownVersion,
} from '../store/repositories/model-rows.js';
import { Route, type Target } from './route.js';

/** Light models load on the event loop while heavy ones wait for their threads. */
const READS_AT_ONCE = 6;

const RETRY_MS = 2000;

export interface RoutingHooks {
  /** Runs `work` once the targets are loaded, and keeps them loaded until it returns. */
  whileLoaded(targets: readonly Target[], work: () => void): Promise<void>;
  onDeleted(target: Target): void;
  onFailure(error: unknown, message: string): void;
}

interface Model {
  readonly versions: readonly Target[];
  readonly aliases: Map<string, Route>;
}

/** This replica's copy of the registry, so that a prediction needs no database. */
export class Routing {
  /** By `{ref}`, in each of its spellings. */
  private readonly routes = new Map<string, Route>();
  private readonly models = new Map<string, Model>();
  private readonly reads = new Map<string, { readonly done: Promise<void>; hasStarted: boolean }>();
  private readonly retries = new Map<string | undefined, NodeJS.Timeout>();
  private isClosed = false;

  constructor(
    private readonly store: Store,
    private readonly hooks: RoutingHooks,
  ) {}

  get(ref: string): Route | undefined {
    return this.routes.get(ref);
  }

  /** A reference that is unknown here may be newer than the last notification, so the database is asked. */
  async find(ref: string): Promise<Route> {
    const [name, given = PRODUCTION] = ref.split('@');
    const selector = given.replace(/^0+(?=\d+$)/, '');
    if (!this.routes.has(`${name}@${selector}`)) await this.read(name);
    const route = this.routes.get(`${name}@${selector}`);
    if (route) return route;
    if (!this.models.has(name)) throw unknownModel(name);
    throw /^\d+$/.test(selector) ? unknownVersion(name, selector) : unknownAlias(name, selector);
  }

  names(): string[] {
    return [...this.models.keys()].sort();
  }

  versions(name: string): readonly Target[] {
    return this.models.get(name)?.versions ?? [];
  }

  aliases(): Route[] {
    return [...this.models.values()].flatMap(({ aliases }) => [...aliases.values()]);
  }

  /** Never fails: it tries again later. */
  async refresh(name: string): Promise<void> {
    await this.read(name).catch((error: unknown) => this.retryLater(error, name));
  }

  async refreshAll(): Promise<void> {
    const stored = await this.store.models.all();
    const names = new Set([...stored.map((model) => model.name), ...this.models.keys()]).values();
    const lane = async (): Promise<void> => {
      for (const name of names) await this.refresh(name);
    };
    await Promise.all(Array.from({ length: READS_AT_ONCE }, lane));
  }

  /** Never fails: it tries again later. */
  async resync(): Promise<void> {
    await this.refreshAll().catch((error: unknown) => this.retryLater(error));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const timer of this.retries.values()) clearTimeout(timer);
    await Promise.allSettled([...this.reads.values()].map(({ done }) => done));
  }

  /** The reads of one model take turns, so that an old state never replaces a newer one. Callers share a read that has not started. */
  private read(name: string): Promise<void> {
    const last = this.reads.get(name);
    if (last && !last.hasStarted) return last.done;
    const run = async (): Promise<void> => {
      await last?.done.catch(() => undefined);
      read.hasStarted = true;
      try {
        if (!this.isClosed) await this.apply(name, await this.store.models.find(name));
      } finally {
        if (this.reads.get(name) === read) this.reads.delete(name);
      }
    };
    const read = { done: run(), hasStarted: false };
    this.reads.set(name, read);
    return read.done;
  }

  private async apply(name: string, record: ModelRecord | undefined): Promise<void> {
    const before = this.models.get(name);
    const versions = (record?.versions ?? []).map(
      ({ version, artifact }): Target => ({ key: `${name}@${version}`, model: name, version, artifact }),
    );
    const byNumber = new Map(versions.map((target) => [target.version, target]));
    const aliases = before?.aliases ?? new Map<string, Route>();
    if (record) this.models.set(name, { versions, aliases });
    else this.models.delete(name);

    for (const target of versions) this.routes.set(target.key, new Route(target));
    this.setRoute(name, LATEST, record && new Route(versions[versions.length - 1]));
    for (const alias of aliases.keys()) {
      if (record?.aliases.some((kept) => kept.name === alias)) continue;
      aliases.delete(alias);
      this.setRoute(name, alias, undefined);
    }
    for (const alias of record?.aliases ?? []) await this.moveAlias(alias, byNumber, aliases);
    for (const target of before?.versions.filter(({ version }) => !byNumber.has(version)) ?? []) {
      this.routes.delete(target.key);
      this.hooks.onDeleted(target);
    }
  }

  /** The old route answers until the new one's versions are loaded, and goes on if they cannot be. */
  private async moveAlias(
    { model, name, version, canary, shadow }: AliasRecord,
    versions: ReadonlyMap<number, Target>,
    aliases: Map<string, Route>,
  ): Promise<void> {
    const targetOf = (number: number): Target => versions.get(number) as Target;
    const route = new Route(
      targetOf(version),
      name,
      canary && { target: targetOf(canary.version), share: canary.share },
      shadow === undefined ? undefined : targetOf(shadow),
    );
    const old = aliases.get(name);
    if (old?.equals(route)) return;
    const move = (): void => {
      aliases.set(name, route);
      this.setRoute(model, name, route);
    };
    await this.hooks.whileLoaded(route.targets, move).catch((error: unknown) => {
      if (old?.targets.every((target) => versions.has(target.version))) return this.retryLater(error, model);
      this.hooks.onFailure(error, `${model}@${name} could not be loaded.`);
      move();
    });
  }

  private setRoute(name: string, selector: string, route: Route | undefined): void {
    for (const ref of selector === PRODUCTION ? [name, `${name}@${selector}`] : [`${name}@${selector}`]) {
      if (route) this.routes.set(ref, route);
      else this.routes.delete(ref);
    }
  }

  /** Without a name, for every model. */
  private retryLater(error: unknown, name?: string): void {
    if (this.isClosed || this.retries.has(name)) return;
    this.hooks.onFailure(
      error,
      `The routes of ${name ?? 'the models'} are out of date, and will be read again.`,
    );
    const retry = (): void => {
      this.retries.delete(name);
      void (name === undefined ? this.resync() : this.refresh(name));
    };
    this.retries.set(name, setTimeout(retry, RETRY_MS).unref());
  }
}
