import type { Catalog } from '../catalog.js';
import type { Kind, ShapeOf } from '../data/shape.js';
import type { DeviceSource, Params, Resources } from '../definition.js';
import type { ScatterTask } from '../engine/task.js';
import type { Stage } from '../graph/stage.js';
import type { TrainingData } from './training-data.js';

/** Results that outlive a process, so that an interrupted job resumes. Values survive `structuredClone`. */
export interface Checkpoints {
  load(key: string): Promise<unknown | undefined>;
  save(key: string, value: unknown): Promise<void>;
}

/** What an estimator's `fit` has besides its data. */
export interface FitContext<P = Params, I extends Kind = Kind> {
  readonly params: P;
  /** The shape that the fitted nodes will get. */
  readonly input: ShapeOf<I>;
  readonly resources: Resources;
  /** For the steps between passes. It may use all cores. */
  readonly device: DeviceSource;
  catalog(): Promise<Catalog>;
  /** Runs `task` for each item, on all cores. `cost` is roughly the operations in all. Use `toShared` on large arrays. */
  scatter<Shared, Item, Result>(
    task: ScatterTask<Shared, Item, Result>,
    items: readonly Item[],
    shared: Shared,
    cost: number,
  ): Promise<Result[]>;
  /** Fits another pipeline, as a wrapper does its learner. The result has only transformers. */
  fit<K extends Kind>(
    pipeline: { readonly stages: readonly Stage[] },
    data: TrainingData<K>,
  ): Promise<{ readonly stages: readonly Stage[] }>;
  /** Says that the fit is `from` done, and that the next pass or scatter takes it to `to`. Throws when cancelled. */
  progress(from: number, to?: number): void;
  /** Computes a value, or finds it from an interrupted run of this same fit. */
  checkpoint<T>(name: string, compute: () => Promise<T>): Promise<T>;
  /** Shares a value between the candidates of a tuning run. `key` must include `data.key`; the value must not be changed. */
  memo<T>(key: string, compute: () => Promise<T>): Promise<T>;
}
