import { type Store, StoreError, type VersionRecord } from '../store/index.js';

/** The version that `production` names, if the model and the alias exist. */
export async function inProduction(store: Store, model: string): Promise<VersionRecord | undefined> {
  try {
    return await store.versions.get(model);
  } catch (error) {
    if (error instanceof StoreError && error.code === 'not-found') return undefined;
    throw error;
  }
}
