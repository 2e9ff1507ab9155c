import { describeShape, type Shape } from '../data/shape.js';
import { LintelError } from '../errors.js';
import { type TrainingSet, trainingSetOf } from '../fit/training-set.js';
import {
  createFit,
  expandNode,
  type Fit,
  fitNode,
  type GraphNode,
  gatherNode,
  inputNode,
  transformNode,
} from './graph.js';
import { dataAtStart, type FitStage, type Stage } from './stage.js';
import { attach } from './walk.js';

/** The ends of a graph under construction. Expanders extend `training` alone. */
interface Ends {
  readonly applied: readonly GraphNode[];
  readonly training: GraphNode;
}

/** Turns stages into a checked graph. Estimators without data of their own learn from `set`. */
export function lower(
  stages: readonly Stage[],
  set?: TrainingSet,
  shape: Shape | undefined = set?.shape ?? dataAtStart(stages)?.shape,
): GraphNode {
  return lowerOnto(stages, inputNode(shape), set);
}

export function lowerOnto(stages: readonly Stage[], input: GraphNode, set?: TrainingSet): GraphNode {
  return new Lowering().extend(stages, { applied: [input], training: input }, set).applied[0];
}

class Lowering {
  // A binding's prefix repeats the stages before it, so without this the work would double with each bound fit.
  private readonly boundFits = new Map<FitStage, Fit>();

  extend(stages: readonly Stage[], start: Ends, set: TrainingSet | undefined): Ends {
    return stages.reduce((ends, stage) => this.add(stage, ends, set), start);
  }

  private add(stage: Stage, ends: Ends, set: TrainingSet | undefined): Ends {
    switch (stage.type) {
      case 'transform':
        return extendEach(ends, (end) => transformNode(stage.step, end));
      case 'fitted':
        return extendEach(ends, (end) => attach(stage.graph, end));
      case 'fit': {
        const fit = stage.binding ? this.boundFit(stage) : this.fit(stage, ends.training, set);
        return extendEach(ends, (end) => fitNode(fit, end));
      }
      case 'expand': {
        const training = expandNode(stage.step, ends.training);
        if (ends.applied.length > 0)
          requireSameShape(stage.step.definition.kind, ends.training.shape, training.shape);
        return { ...ends, training };
      }
      case 'gather': {
        // An expander in a branch serves that branch's fits alone: the branches must end with the same rows.
        const applied = [...new Set([...ends.applied, ends.training])];
        const branches = stage.branches.map(
          (branch) => this.extend(branch, { ...ends, applied }, set).applied,
        );
        return extendEach(ends, (end) => gatherNode(branches.map((branch) => branch[applied.indexOf(end)])));
      }
    }
  }

  private fit({ step, fitOn }: FitStage, training: GraphNode, set: TrainingSet | undefined): Fit {
    if (!set) {
      throw new LintelError(
        'invalid-pipeline',
        `${step.definition.kind} has no data to learn from. Pass it to fit(), or to andThen(estimator, data).`,
      );
    }
    return createFit(step, this.extend(fitOn, { applied: [], training }, set).training, set);
  }

  private boundFit(stage: FitStage): Fit {
    const { data, labels, prefix } = stage.binding as NonNullable<FitStage['binding']>;
    let fit = this.boundFits.get(stage);
    if (!fit) {
      const set = trainingSetOf(data, labels);
      fit = this.fit(
        stage,
        this.extend(prefix, { applied: [], training: inputNode(set.shape) }, set).training,
        set,
      );
      this.boundFits.set(stage, fit);
    }
    return fit;
  }
}

function extendEach({ applied, training }: Ends, extend: (end: GraphNode) => GraphNode): Ends {
  const extended = new Map([...new Set([...applied, training])].map((end) => [end, extend(end)]));
  return {
    applied: applied.map((end) => extended.get(end) as GraphNode),
    training: extended.get(training) as GraphNode,
  };
}

function requireSameShape(kind: string, input: Shape | undefined, output: Shape | undefined): void {
  if (!input || !output || describeShape(input) === describeShape(output)) return;
  throw new LintelError(
    'invalid-pipeline',
    `${kind} turns ${describeShape(input)} into ${describeShape(output)}, but it runs only while fitting, so later nodes would get another shape when predicting. Put it in an estimator's fitOn.`,
  );
}
