import type { Store, VersionRecord } from '../store/index.js';
import type { Target } from './route.js';
import type { Routing } from './routing.js';

export interface ListedModel extends Pick<VersionRecord, 'model' | 'version' | 'input' | 'labels'> {
  /** The name, or `name@latest` for a model without a production version. */
  readonly ref: string;
}

/** What each model takes and gives, without loading any. Versions never change, so each is read once. */
export class ModelList {
  private known = new Map<string, Omit<ListedModel, 'ref'>>();

  constructor(
    private readonly store: Store,
    private readonly routing: Routing,
  ) {}

  /** While the database is down, the models that have not been read are left out. */
  async read(): Promise<ListedModel[]> {
    const known = new Map<string, Omit<ListedModel, 'ref'>>();
    const listed: ListedModel[] = [];
    let isReachable = true;
    for (const name of this.routing.names()) {
      const ref = this.routing.get(name) ? name : `${name}@latest`;
      const target = this.routing.get(ref)?.target;
      try {
        const facts = target && (this.known.get(target.key) ?? (isReachable && (await this.factsOf(target))));
        if (!facts) continue;
        known.set(target.key, facts);
        listed.push({ ...facts, ref });
      } catch (error) {
        isReachable = Object(error).code === 'not-found';
      }
    }
    this.known = known;
    return listed;
  }

  private async factsOf({ model, version }: Target): Promise<Omit<ListedModel, 'ref'>> {
    const { input, labels } = await this.store.versions.get(model, version);
    return { model, version, input, labels };
  }
}
