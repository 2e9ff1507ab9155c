import { setImmediate } from 'node:timers/promises';
import type { Batch, TextBatch, VectorBatch } from '../../core/data/batch.js';
import { batchOf, itemAt } from '../../core/data/items.js';
import { toDense } from '../../core/data/sparse.js';
import type { DeviceSource } from '../../core/definition.js';
import type { Executor } from '../../core/executor/executor.js';
import { FittedPipeline } from '../../core/fitted-pipeline.js';
import type { GraphNode } from '../../core/graph/graph.js';
import { rounded } from '../ranking.js';
import type { Model } from '../scorer.js';
import { type ServedShape, servedShape } from '../served-shape.js';
import { explainTerms, splitterOf } from './additive.js';
import { columnNames, type FeatureNamer, featureNamer, withColumnName } from './feature-names.js';
import { learnerFor, learnerOf, valueFor } from './learner.js';
import { occlusionsOf } from './occlusion.js';
import type { Contribution, Explanation } from './types.js';

const MOST_CONTRIBUTIONS = 64;
const VARIANTS_AT_ONCE = 8;

/** Says why a model gave a label. It compiles the parts of the model that it needs on first use. */
export class Explainer {
  private readonly shape: ServedShape;
  private readonly columns: readonly string[] | undefined;
  private readonly scores: GraphNode;
  private readonly executors = new Map<string, Promise<Executor>>();
  private readonly namers = new Map<string, FeatureNamer | undefined>();

  constructor(
    model: Model,
    private readonly device: DeviceSource,
  ) {
    this.shape = servedShape(model.input);
    this.columns = columnNames(model.input);
    this.scores = model.scores().graph;
  }

  /** `row` holds one item; `column` is the label's position. */
  async explain(row: Batch, column: number): Promise<Explanation> {
    const explanation = (await this.split(row, column)) ?? (await this.occlude(itemAt(row, 0), column));
    return summarise(explanation, this.columns);
  }

  async dispose(): Promise<void> {
    await Promise.allSettled(
      [...this.executors.values()].map(async (executor) => (await executor).dispose()),
    );
  }

  /** Single pixels say little, so an image is always occluded. */
  private async split(row: Batch, column: number): Promise<Explanation | undefined> {
    const learner = learnerFor(this.scores, column);
    const split = this.shape.kind === 'image' ? undefined : splitterOf(learner);
    if (!split) return undefined;
    const [features] = learner.node.inputs;
    if (!this.namers.has(features.key)) this.namers.set(features.key, featureNamer(features));
    const name = this.namers.get(features.key);
    const textOf = async (node: GraphNode): Promise<string> =>
      (await this.run<TextBatch>(node, row)).items[0];
    return name && explainTerms(split(await this.run(features, row)), name, textOf);
  }

  private async occlude(item: unknown, column: number): Promise<Explanation> {
    const { node, isCentred } = learnerOf(this.scores);
    const scoresOf = async (items: unknown[]): Promise<number[]> => {
      const { data, width } = toDense(await this.run(node, batchOf(items, this.shape)));
      return items.map((_, row) => valueFor(data, row * width, width, { column, isCentred }));
    };
    const [score] = await scoresOf([item]);
    const occlusions = occlusionsOf(item, this.shape);
    const contributions: Contribution[] = [];
    for (let start = 0; start < occlusions.length; start += VARIANTS_AT_ONCE) {
      const some = occlusions.slice(start, start + VARIANTS_AT_ONCE);
      const without = await scoresOf(some.map(({ hide }) => hide()));
      contributions.push(
        ...some.map(({ hide: _, ...part }, at) => ({ ...part, contribution: score - without[at] })),
      );
      // Predictions on this thread get their turn.
      await setImmediate();
    }
    const image =
      this.shape.kind === 'image' ? { width: this.shape.width, height: this.shape.height } : undefined;
    return { method: 'occlusion', score, contributions, image };
  }

  private async run<B extends Batch = VectorBatch>(node: GraphNode, batch: Batch): Promise<B> {
    const executor = this.executors.get(node.key) ?? new FittedPipeline(node).compile(this.device);
    this.executors.set(node.key, executor);
    return (await (await executor).run(batch)) as B;
  }
}

function summarise(
  { score, baseline, contributions, ...others }: Explanation,
  columns: readonly string[] | undefined,
): Explanation {
  const sorted = contributions.toSorted((a, b) => Math.abs(b.contribution) - Math.abs(a.contribution));
  const rest = sorted.slice(MOST_CONTRIBUTIONS).reduce((sum, { contribution }) => sum + contribution, 0);
  return {
    ...others,
    score: rounded(score),
    ...(baseline !== undefined && { baseline: rounded(baseline), rest: rounded(rest) }),
    contributions: sorted
      .slice(0, MOST_CONTRIBUTIONS)
      .map((part) => ({ ...withColumnName(part, columns), contribution: rounded(part.contribution) })),
  };
}
