import type { DeviceName } from '../devices/device.js';
import { type Batch, shapeOf, type Vector } from './data/batch.js';
import { batchOf, itemsOf } from './data/items.js';
import { requireFinite } from './data/memory-source.js';
import type { InputDescription } from './data/shape.js';
import { Dataset, type Loose } from './dataset.js';
import type { DeviceSource } from './definition.js';
import { lazyDevice } from './engine/lazy-device.js';
import { resourcesOf } from './engine/resources.js';
import { LintelError } from './errors.js';
import { Executor } from './executor/executor.js';
import { withAllShapes } from './executor/trial-run.js';
import { type GraphNode, gatherNode } from './graph/graph.js';
import type { Stage } from './graph/stage.js';
import { inputOf } from './graph/walk.js';
import { hashOf } from './hash.js';
import { optimizeKernels, optimizeTransformers } from './optimizer/optimize.js';
import { planOf } from './plan/plan.js';
import { type Explanation, explanationOf } from './plan/render-plan.js';

export interface FittedOptions {
  /** What the loader chose for the training files; see `InputDescription`. */
  readonly hints?: InputDescription['hints'];
  /** JSON that is saved with the model, such as its recipe and scores. */
  readonly metadata?: Readonly<Record<string, unknown>>;
  /** Where `apply` runs single items. */
  readonly device?: DeviceName | 'auto';
  readonly optimize?: boolean;
}

/** A graph of transformers, which applies to one item or to a data set. It can stand in another pipeline. */
export class FittedPipeline<in A, out B> {
  declare readonly types?: (input: A) => B;
  private readonly executors = new Map<string, Promise<Executor>>();

  constructor(
    readonly graph: GraphNode,
    readonly options: FittedOptions = {},
  ) {}

  /** Applies several pipelines in one pass, in which the nodes that they share run once. */
  static gather<A, B>(pipelines: readonly FittedPipeline<A, B>[]): FittedPipeline<A, readonly B[]> {
    return new FittedPipeline(gatherNode(pipelines.map((pipeline) => pipeline.graph)));
  }

  get stages(): readonly Stage[] {
    return [{ type: 'fitted', graph: this.graph }];
  }

  /** Undefined when the pipeline has seen no data, and takes any shape that its nodes do. */
  get input(): InputDescription | undefined {
    const { shape } = inputOf(this.graph);
    return shape && { shape, hints: this.options.hints };
  }

  get metadata(): Readonly<Record<string, unknown>> {
    return this.options.metadata ?? {};
  }

  /** A classifier's labels, in the order of its scores. Empty for other pipelines. */
  get labels(): readonly string[] {
    const { shape } = this.graph;
    return ((shape?.kind === 'label' || shape?.kind === 'vector') && shape.classes) || [];
  }

  with(options: FittedOptions): FittedPipeline<A, B> {
    return new FittedPipeline(this.graph, { ...this.options, ...options });
  }

  /** The pipeline up to its score for each of `labels`. Its graph's shape says whether they are probabilities. */
  scores(): FittedPipeline<A, Vector> {
    const node = this.graph.shape?.kind === 'label' ? this.graph.inputs[0] : this.graph;
    if (node?.shape?.kind !== 'vector' || node.shape.width !== this.labels.length) {
      throw new LintelError(
        'invalid-pipeline',
        'The pipeline is not a classifier: it must end in a learner, or in MaxClassifier after one.',
      );
    }
    return new FittedPipeline(node, this.options);
  }

  /** A data set is transformed lazily. */
  apply(data: Dataset<A>): Dataset<B>;
  apply(item: Loose<A>): Promise<B>;
  apply(input: Dataset<A> | Loose<A>): Dataset<B> | Promise<B> {
    if (input instanceof Dataset) return input.through(this.graph);
    return this.applyAll([input]).then(([output]) => output);
  }

  /** Applies to a few items, in this thread. */
  async applyAll(items: readonly Loose<A>[]): Promise<B[]> {
    if (items.length === 0) return [];
    const batch = batchOf(items, this.input?.shape);
    requireFinite(batch);
    return itemsOf(await this.applyBatch(batch)) as B[];
  }

  /** `batch` must have the input's shape. */
  async applyBatch(batch: Batch): Promise<Batch> {
    const key = this.input ? '' : hashOf(shapeOf(batch));
    if (!this.executors.has(key)) {
      const executor = this.compile(lazyDevice(this.options.device), batch);
      this.executors.set(key, executor);
      executor.catch(() => this.executors.delete(key));
    }
    return (await (this.executors.get(key) as Promise<Executor>)).run(batch);
  }

  /** An executor that the caller owns and disposes. `example` is needed only while a shape is unknown. */
  async compile(device: DeviceSource, example?: Batch): Promise<Executor> {
    const graph = await withAllShapes(this.graph, async () => example ?? noExample(), device);
    return Executor.compile(this.optimized(graph), device);
  }

  explain(): Explanation {
    return explanationOf(planOf(this.optimized(this.graph), resourcesOf()));
  }

  /** Frees what `apply` holds on the device. The pipeline stays usable. */
  async dispose(): Promise<void> {
    const executors = [...this.executors.values()];
    this.executors.clear();
    await Promise.allSettled(executors.map(async (executor) => (await executor).dispose()));
  }

  private optimized(graph: GraphNode): GraphNode {
    return this.options.optimize === false ? graph : optimizeKernels(optimizeTransformers(graph));
  }
}

function noExample(): never {
  throw new LintelError('invalid-model', 'The pipeline does not know all its shapes. Fit it with data.');
}
