import { z } from 'zod';
import { type DenseBatch, denseBatch, type SparseBatch, type VectorBatch } from '../../../core/data/batch.js';
import { defineTransformer } from '../../../core/define.js';
import { scoreShape } from '../linear-model.js';
import { checkTrees, childOf, LEAF, startsOf, type Trees, treeArrays } from './flat-trees.js';

/** The rows that meet one tree before the next are about this many values, so that both stay in the cache. */
const TILE_VALUES = 2 ** 17;
const STEPS_PER_TREE = 200;

/** `shape` runs whenever a graph is rebuilt, and a forest has millions of nodes. */
const checked = new WeakMap<Trees, string>();

export const TreeModel = defineTransformer({
  kind: 'TreeModel',
  summary: "Each class's share of the leaf that a row reaches, averaged over the trees.",
  internal: true,
  input: 'vector',
  output: 'vector',
  sparse: true,
  params: { classes: z.array(z.string()).readonly().describe('The label of each output') },
  weights: treeArrays,
  shape({ input, params: { classes }, weights }) {
    const sizes = `${input.width} ${classes.length}`;
    if (checked.get(weights) !== sizes) checkTrees(weights, input.width, classes.length);
    checked.set(weights, sizes);
    return scoreShape({ kind: 'label', classes }, 'probability');
  },
  cost: ({ weights }) => STEPS_PER_TREE * weights.treeSizes.length,
  batch({ input, params, weights }) {
    const voter = new Voter(weights, input.width, params.classes.length);
    return (batch) => voter.score(batch);
  },
});

class Voter {
  private readonly starts: Int32Array;
  private readonly tileRows: number;
  /** Sparse rows are spread out here, and wiped again. */
  private spread: Float32Array | undefined;

  constructor(
    private readonly trees: Trees,
    private readonly width: number,
    private readonly classCount: number,
  ) {
    this.starts = startsOf(trees);
    this.tileRows = Math.ceil(TILE_VALUES / width);
  }

  score(batch: VectorBatch): DenseBatch {
    const { width, classCount, tileRows } = this;
    const votes = new Float64Array(batch.count * classCount);
    for (let first = 0; first < batch.count; first += tileRows) {
      const end = Math.min(batch.count, first + tileRows);
      const tile =
        batch.kind === 'dense' ? batch.data.subarray(first * width) : this.write(batch, first, end, 1);
      this.vote(tile, end - first, votes.subarray(first * classCount));
      if (batch.kind === 'sparse') this.write(batch, first, end, 0);
    }
    const scores = denseBatch(batch.count, classCount);
    for (let entry = 0; entry < votes.length; entry++)
      scores.data[entry] = votes[entry] / this.trees.treeSizes.length;
    return scores;
  }

  private write(
    { offsets, indices, values }: SparseBatch,
    first: number,
    end: number,
    factor: number,
  ): Float32Array {
    this.spread ??= new Float32Array(this.tileRows * this.width);
    const { spread, width } = this;
    for (let row = first; row < end; row++) {
      for (let entry = offsets[row]; entry < offsets[row + 1]; entry++)
        spread[(row - first) * width + indices[entry]] = factor * values[entry];
    }
    return spread;
  }

  private vote(tile: Float32Array, rows: number, votes: Float64Array): void {
    const { trees, starts, width, classCount } = this;
    const { columns, sizes, classes, masses, treeSizes } = trees;
    for (let tree = 0, root = 0; tree < treeSizes.length; root += treeSizes[tree++]) {
      for (let row = 0; row < rows; row++) {
        let node = root;
        while (columns[node] !== LEAF) node = childOf(trees, starts, node, tile[row * width + columns[node]]);
        const end = starts[node] + sizes[node];
        let total = 0;
        for (let entry = starts[node]; entry < end; entry++) total += masses[entry];
        for (let entry = starts[node]; entry < end; entry++)
          votes[row * classCount + classes[entry]] += masses[entry] / total;
      }
    }
  }
}
