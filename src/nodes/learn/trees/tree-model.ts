import { z } from 'zod';
import { type DenseBatch, denseBatch, type SparseBatch, type VectorBatch } from '../../../core/data/batch.js';
import { defineTransformer } from '../../../core/define.js';
import { scoreShape } from '../linear-model.js';
import { checkTrees, childOf, LEAF, startsOf, type Trees, treeArrays } from './flat-trees.js';

/** The rows that meet one tree before the next are about this many values, so that both stay in the cache. */
const TILE_VALUES = 2 ** 19;
const MOST_TILE_ROWS = 4096;
const FEWEST_WALKS = 64;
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
  /** For each walk of a row through a tree: where it stands, and where its row starts. */
  private readonly nodes: Int32Array;
  private readonly rowStarts: Int32Array;
  /** The walks that have not reached a leaf. */
  private readonly open: Int32Array;

  constructor(
    private readonly trees: Trees,
    private readonly width: number,
    private readonly classCount: number,
  ) {
    this.starts = startsOf(trees);
    this.tileRows = Math.min(MOST_TILE_ROWS, Math.ceil(TILE_VALUES / width));
    this.nodes = new Int32Array(this.tileRows + FEWEST_WALKS);
    this.rowStarts = new Int32Array(this.nodes.length);
    this.open = new Int32Array(this.nodes.length);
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

  /** Few rows go through several trees at once. */
  private vote(tile: Float32Array, rows: number, votes: Float64Array): void {
    const { nodes, rowStarts, width } = this;
    const { treeSizes } = this.trees;
    let walks = 0;
    for (let tree = 0, root = 0; tree < treeSizes.length; root += treeSizes[tree++]) {
      for (let row = 0; row < rows; row++, walks++) {
        nodes[walks] = root;
        rowStarts[walks] = row * width;
      }
      if (walks < FEWEST_WALKS && tree + 1 < treeSizes.length) continue;
      this.descend(tile, walks);
      this.addLeaves(walks, rows, votes);
      walks = 0;
    }
  }

  /** Takes all walks down a level at a time, so that the processor waits for many nodes at once. */
  private descend(tile: Float32Array, walks: number): void {
    const { trees, starts, nodes, rowStarts, open } = this;
    const { columns } = trees;
    let count = 0;
    for (let walk = 0; walk < walks; walk++) if (columns[nodes[walk]] !== LEAF) open[count++] = walk;
    while (count > 0) {
      let kept = 0;
      for (let turn = 0; turn < count; turn++) {
        const walk = open[turn];
        const child = childOf(trees, starts, nodes[walk], tile[rowStarts[walk] + columns[nodes[walk]]]);
        nodes[walk] = child;
        open[kept] = walk;
        kept += +(columns[child] !== LEAF);
      }
      count = kept;
    }
  }

  private addLeaves(walks: number, rows: number, votes: Float64Array): void {
    const { starts, nodes, classCount } = this;
    const { sizes, classes, masses } = this.trees;
    for (let walk = 0, row = 0; walk < walks; walk++, row = row + 1 === rows ? 0 : row + 1) {
      const start = starts[nodes[walk]];
      const end = start + sizes[nodes[walk]];
      let total = 0;
      for (let entry = start; entry < end; entry++) total += masses[entry];
      for (let entry = start; entry < end; entry++)
        votes[row * classCount + classes[entry]] += masses[entry] / total;
    }
  }
}
