import { densifyDefinition } from '../core-nodes.js';
import { shapeOf } from '../data/batch.js';
import type { Kind, Shape } from '../data/shape.js';
import { rowsIn } from '../data/source.js';
import { withShapesFrom } from '../engine/create-flow.js';
import type { Engine, Work } from '../engine/engine.js';
import { cacheKeysOf } from '../engine/flow-runner.js';
import type { ScatterTask } from '../engine/task.js';
import type { RunOptions } from '../engine/thread-engine.js';
import { LintelError, throwIfCancelled } from '../errors.js';
import { createFit, type Fit, fitNode, type GraphNode, transformNode, withInputs } from '../graph/graph.js';
import { lower, lowerOnto } from '../graph/lower.js';
import { receivedShape, rowsAt } from '../graph/node-info.js';
import type { Stage } from '../graph/stage.js';
import { attach, nodesWithTraining } from '../graph/walk.js';
import { hashOf } from '../hash.js';
import { dropCaches } from '../optimizer/cache-reused.js';
import { mergeEqual } from '../optimizer/merge-equal.js';
import { optimizeFits } from '../optimizer/optimize.js';
import { planOf, requireRoom } from '../plan/plan.js';
import { createStep } from '../step.js';
import type { Checkpoints, FitContext } from './fit-context.js';
import { FitProgress, type Progress, progressSpans } from './progress.js';
import { type Runner, TrainingData } from './training-data.js';
import type { OpenedSet, TrainingSet } from './training-set.js';

export interface FitOptions extends RunOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly checkpoints?: Checkpoints;
  /** Shares fits, caches and Gram matrices with the other pipelines fitted in it. It brings its own engine. */
  readonly session?: FitSession;
}

type Fitted = { readonly stages: readonly Stage[] };

/** Fits graphs on one engine. It must be closed, which frees the rows that it has cached. */
export class FitSession {
  private readonly fits = new Map<string, Promise<Fitted>>();
  private readonly sets = new Map<string, Promise<OpenedSet>>();
  private readonly memos = new Map<string, Promise<unknown>>();
  private readonly cacheKeys = new Set<string>();

  /** `shared` says that similar pipelines will follow, so that what they may read again is kept. */
  constructor(
    readonly engine: Engine,
    private readonly shared: boolean = true,
  ) {}

  /** Replaces each estimator of `graph` by the transformers that it learns. */
  async fit(graph: GraphNode, options: FitOptions = {}): Promise<GraphNode> {
    const optimized = options.optimize === false ? graph : optimizeFits(graph, this.shared);
    requireRoom(planOf(optimized, this.engine.resources));
    const spans = progressSpans(optimized);
    const resolved = new Map<GraphNode, GraphNode>();
    for (const node of nodesWithTraining(optimized)) {
      const inputs = node.inputs.map((input) => resolved.get(input) as GraphNode);
      if (node.op !== 'fit') {
        resolved.set(node, withInputs(node, inputs));
        continue;
      }
      const { from, to } = spans.get(node.fit.key) ?? { from: 0, to: 1 };
      const stage = `Fitting ${node.fit.step.definition.kind}`;
      const progress = new FitProgress((fraction) =>
        options.onProgress?.({ stage, fraction: from + fraction * (to - from) }),
      );
      const training = resolved.get(node.fit.training) as GraphNode;
      const fitted = await once(this.fits, node.fit.key, () =>
        this.fitOne(node.fit, training, inputs[0], progress, options),
      );
      resolved.set(node, lowerOnto(fitted.stages, inputs[0]));
    }
    const fitted = dropCaches(resolved.get(optimized) as GraphNode);
    return options.optimize === false ? fitted : mergeEqual(fitted);
  }

  async close(): Promise<void> {
    const cacheKeys = [...this.cacheKeys];
    for (const held of [this.cacheKeys, this.memos, this.fits, this.sets]) held.clear();
    await this.engine.evict(cacheKeys);
  }

  private async fitOne(
    fit: Fit,
    training: GraphNode,
    input: GraphNode,
    progress: FitProgress,
    options: FitOptions,
  ): Promise<Fitted> {
    const { definition, params } = fit.step;
    const { engine } = this;
    throwIfCancelled(options.signal);
    const set = await once(this.sets, fit.set.key, () => fit.set.open({ ...options, engine }));
    const labels = definition.labels.length > 0 ? set.labels : undefined;
    if (labels?.kind === 'label') requireTwoClasses(definition.kind, labels.indices, labels.classes);
    let graph = await withShapesFrom(set.source, attach(training, set.graph), engine.device);
    // Shapes that only the trial run has found are checked here.
    fitNode(
      createFit(fit.step, graph, { ...fit.set, labels: labels && shapeOf(labels) }),
      input.shape || definition.trainsOn ? input : graph,
    );
    if (receivedShape(definition, graph.shape as Shape) !== graph.shape)
      graph = transformNode(createStep(densifyDefinition), graph);
    const runner = this.runner(progress, options);
    const context: FitContext = {
      ...this.services(fit, runner, progress, options),
      params,
      input: receivedShape(definition, (input.shape ?? graph.shape) as Shape),
    };
    progress.nextPass()(0);
    const fitted = await definition.fit(
      new TrainingData({ source: set.source, graph, labels }, runner),
      context,
    );
    progress.set(1);
    return fitted;
  }

  private runner(progress: FitProgress, { signal, optimize = true }: FitOptions): Runner {
    return {
      optimize,
      run: <Args, Result>(work: Work<Args, Result>): Promise<Result> => {
        for (const key of work.flow ? cacheKeysOf(work.flow) : []) this.cacheKeys.add(key);
        return this.engine.run(work, { signal, onProgress: progress.nextPass() });
      },
      evict: (cacheKeys: readonly string[]): Promise<void> => this.engine.evict(cacheKeys),
    };
  }

  private services(
    fit: Fit,
    runner: Runner,
    progress: FitProgress,
    options: FitOptions,
  ): Omit<FitContext, 'params' | 'input'> {
    const { engine } = this;
    return {
      resources: engine.resources,
      device: engine.device,
      catalog: (): ReturnType<Engine['catalog']> => engine.catalog(),
      scatter: async <Shared, Item, Result>(
        task: ScatterTask<Shared, Item, Result>,
        items: readonly Item[],
        args: Shared,
        cost: number,
      ): Promise<Result[]> =>
        items.length === 0
          ? []
          : runner.run({
              task,
              args,
              cost,
              units: items.map((item, number) => ({ number, partitions: [], item })),
            }),
      fit: async <K extends Kind>({ stages }: Fitted, data: TrainingData<K>): Promise<Fitted> => {
        const advance = progress.nextPass();
        const onProgress = ({ fraction }: Progress): void => advance(fraction);
        return {
          stages: [
            { type: 'fitted', graph: await this.fit(lower(stages, setOf(data)), { ...options, onProgress }) },
          ],
        };
      },
      progress(from: number, to?: number): void {
        throwIfCancelled(options.signal);
        progress.set(from, to);
      },
      checkpoint: <T>(name: string, compute: () => Promise<T>): Promise<T> =>
        checkpointed(options.checkpoints, hashOf(fit.key, name), compute),
      memo: <T>(key: string, compute: () => Promise<T>): Promise<T> =>
        this.shared ? (once(this.memos, key, compute) as Promise<T>) : compute(),
    };
  }
}

export async function checkpointed<T>(
  checkpoints: Checkpoints | undefined,
  key: string,
  compute: () => Promise<T>,
): Promise<T> {
  const saved = await checkpoints?.load(key);
  if (saved !== undefined) return saved as T;
  const value = await compute();
  await checkpoints?.save(key, value);
  return value;
}

function setOf<K extends Kind>(data: TrainingData<K>): TrainingSet {
  const { graph, source } = data.set;
  return {
    key: data.key,
    shape: data.shape,
    rows: rowsAt(graph, rowsIn(source)),
    labels: data.labelShape,
    open: async (): Promise<OpenedSet> => data.set,
  };
}

function requireTwoClasses(kind: string, indices: Int32Array, classes: readonly string[]): void {
  if (indices.some((index) => index !== indices[0])) return;
  throw new LintelError(
    'invalid-data',
    `${kind} needs at least two classes, but every item has the label "${classes[indices[0]]}".`,
  );
}

/** A failure is not kept, as it may be a cancellation. */
function once<T>(known: Map<string, Promise<T>>, key: string, compute: () => Promise<T>): Promise<T> {
  let result = known.get(key);
  if (!result) {
    result = compute();
    known.set(key, result);
    result.catch(() => known.delete(key));
  }
  return result;
}
