import { randomUUID } from 'node:crypto';
import { identityDefinition } from './core-nodes.js';
import type { Label } from './data/batch.js';
import type { InputDescription } from './data/shape.js';
import { asDataset, asLabels, type Data } from './dataset.js';
import type {
  EstimatorDefinition,
  ExpanderDefinition,
  Resources,
  TransformerDefinition,
} from './definition.js';
import { withShapesFrom } from './engine/create-flow.js';
import { resourcesOf } from './engine/resources.js';
import { withEngine } from './engine/thread-engine.js';
import { LintelError } from './errors.js';
import { hasAllShapes } from './executor/trial-run.js';
import { type FitOptions, FitSession } from './fit/fit-session.js';
import { type DataSummary, plannedSet, type TrainingSet, trainingSetOf } from './fit/training-set.js';
import { FittedPipeline } from './fitted-pipeline.js';
import { lower } from './graph/lower.js';
import { bindStages, dataAtStart, type FitStage, type Stage } from './graph/stage.js';
import { optimizeFits, optimizeKernels, optimizeTransformers } from './optimizer/optimize.js';
import { planOf } from './plan/plan.js';
import { type Explanation, explanationOf } from './plan/render-plan.js';
import { createStep, type Step } from './step.js';

/** The data for the estimators that `andThen` gave none. */
export interface Training<A> {
  readonly data?: Data<A>;
  readonly labels?: Data<unknown>;
  /** From `loadDataset`. The model keeps it, so that later files line up by column name and index base. */
  readonly input?: InputDescription;
}

export interface ExplainOptions<A> extends Training<A>, Partial<Resources> {
  /** Stands in for `data` and `labels`. */
  readonly summary?: DataSummary;
}

/** Anything that can stand in a pipeline from `A` to `B`. */
export interface Chainable<in A, out B> {
  readonly stages: readonly Stage[];
  /** Only for the type checker. */
  readonly types?: (input: A) => B;
}

/** An immutable recipe for turning an `A` into a `B`. Nothing runs until `fit`. */
export class Pipeline<in A, out B> implements Chainable<A, B> {
  declare readonly types?: (input: A) => B;
  readonly stages: readonly Stage[];

  constructor(stages: readonly Stage[]) {
    this.stages = Object.freeze(stages.map((stage) => Object.freeze(stage)));
  }

  /** Sends each item through every branch, and gives the list of their outputs. */
  static gather<A, B>(branches: readonly Chainable<A, B>[]): Pipeline<A, readonly B[]> {
    if (branches.length === 0)
      throw new LintelError('invalid-pipeline', 'A gather needs at least one branch.');
    return new Pipeline([{ type: 'gather', branches: branches.map((branch) => branch.stages) }]);
  }

  /** `data` passes through this pipeline, and the estimator is fitted on what comes out. */
  andThen<C>(estimator: Estimator<B, C>, data: Data<A>): Pipeline<A, C>;
  andThen<C, L>(estimator: LabelEstimator<B, C, L>, data: Data<A>, labels: Data<NoInfer<L>>): Pipeline<A, C>;
  andThen<C>(next: Chainable<B, C> | ((item: B) => C)): Pipeline<A, C>;
  andThen<C>(
    next: Chainable<B, C> | ((item: B) => C),
    data?: Data<A>,
    labels?: Data<unknown>,
  ): Pipeline<A, C> {
    if (typeof next === 'function' && 'definition' in next) {
      const { kind } = next.definition as TransformerDefinition;
      throw new LintelError('invalid-pipeline', `${kind} makes a node when it is called: write ${kind}().`);
    }
    const stages = [...this.stages, ...(typeof next === 'function' ? Transformer.from(next) : next).stages];
    return new Pipeline(
      data
        ? bindStages(stages, { data: asDataset(data), labels: labels && asLabels(labels), prefix: [] })
        : stages,
    );
  }

  async fit(options: Training<A> & FitOptions = {}): Promise<FittedPipeline<A, B>> {
    const data = options.data && asDataset(options.data);
    const graph = lower(this.stages, setOf({ ...options, data }));
    const example = data ?? dataAtStart(this.stages);
    return withEngine({ ...options, engine: options.session?.engine ?? options.engine }, async (engine) => {
      const session = options.session ?? new FitSession(engine, false);
      try {
        const fitted = await session.fit(graph, options);
        const canTry = !hasAllShapes(fitted) && example?.graph.op === 'input';
        return new FittedPipeline(
          canTry ? await withShapesFrom(example.source, fitted, engine.device) : fitted,
          { hints: options.input?.hints, device: options.device, optimize: options.optimize },
        );
      } finally {
        if (!options.session) await session.close();
      }
    });
  }

  /** Checks types and shapes, and shows what will run, with its memory, as text and as Mermaid. */
  explain(options: ExplainOptions<A> = {}): Explanation {
    const graph = optimizeFits(
      lower(this.stages, options.summary ? plannedSet(options.summary) : setOf(options)),
    );
    return explanationOf(planOf(optimizeKernels(optimizeTransformers(graph)), resourcesOf(options)));
  }
}

function setOf<A>({ data, labels }: Training<A>): TrainingSet | undefined {
  return data && trainingSetOf(asDataset(data), labels && asLabels(labels));
}

/** A function from one item to one item. */
export class Transformer<in A, out B> extends Pipeline<A, B> {
  constructor(readonly step: Step<TransformerDefinition>) {
    super([{ type: 'transform', step }]);
  }

  /** An inline function. It runs in the calling thread and cannot be saved; `defineTransformer` has neither limit. */
  static from<A, B>(
    apply: (item: A) => B,
    name: string = apply.name || 'an inline function',
  ): Transformer<A, B> {
    const { role, params, weights } = identityDefinition;
    const item = (value: unknown): B => apply(value as A);
    return new Transformer(
      createStep({
        role,
        params,
        weights,
        kind: name,
        closureId: randomUUID(),
        input: 'any',
        output: 'any',
        item,
      }),
    );
  }
}

/** Turns one training item into many, or none. Predictions pass it by. */
export class Expander<in A, out B> extends Pipeline<A, B> {
  constructor(readonly step: Step<ExpanderDefinition>) {
    super([{ type: 'expand', step }]);
  }
}

abstract class Learner<in A, out B> extends Pipeline<A, B> {
  constructor(
    readonly step: Step<EstimatorDefinition>,
    fitOn: FitStage['fitOn'] = [],
  ) {
    super([{ type: 'fit', step, fitOn }]);
  }

  /** Learns from what `preparation` makes of the input, such as sampled patches. The result applies to the input itself. */
  fitOn(preparation: Chainable<A, unknown>): this {
    const Self = this.constructor as new (step: Step<EstimatorDefinition>, fitOn: FitStage['fitOn']) => this;
    return new Self(this.step, preparation.stages);
  }
}

/** Learns a transformer from data. */
export class Estimator<in A, out B> extends Learner<A, B> {
  declare readonly needsLabels: false;
}

/** Learns a transformer from data and a label for each item. */
export class LabelEstimator<in A, out B, L = Label> extends Learner<A, B> {
  declare readonly needsLabels: true;
  declare readonly labelType?: L;
}
