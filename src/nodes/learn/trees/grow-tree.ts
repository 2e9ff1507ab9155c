import { range } from '../../../core/data/arrays.js';
import { defineScatter, type ScatterTask, type TaskContext } from '../../../core/engine/task.js';
import { Random } from '../../../core/random.js';
import type { BinnedRows } from './binned-rows.js';
import type { Nodes } from './flat-trees.js';
import { KernelSplitter } from './kernel-splitter.js';
import { NodeList } from './node-list.js';
import { type SplitRules, Splitter, type TreeSplitter } from './splitter.js';

export interface GrowthRules extends SplitRules {
  readonly maxDepth: number;
  /** Grow each tree on rows drawn with replacement. */
  readonly bootstrap: boolean;
  readonly winnerTakesAll: boolean;
  /** Use the fast form of the splitter. */
  readonly usesKernel: boolean;
}

export interface Growth {
  readonly binned: BinnedRows;
  readonly rules: GrowthRules;
}

/** A tree to grow, or a part of one. */
export interface Branch {
  readonly seed: number;
  readonly depth: number;
  /** All rows, without it. */
  readonly rows?: Int32Array;
  /** Stop after one split, so that others can grow its sides. */
  readonly splitOnce?: boolean;
}

export interface Grown {
  readonly nodes: Nodes;
  /** After `splitOnce`: the rows of the left and right side, unless the node is a leaf. */
  readonly sides: readonly Int32Array[];
}

interface Pending {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly depth: number;
  /** Set for a right child. */
  readonly parent?: number;
}

export const growTree: ScatterTask<Growth, Branch, Grown> = defineScatter({ kind: 'growTree', run: grow });

function grow(branch: Branch, growth: Growth, context: TaskContext): Grown {
  const { binned, rules } = growth;
  const random = new Random(branch.seed);
  const draws = drawRows(binned.labels.length, rules.bootstrap, random);
  const sample = { rows: branch.rows?.slice() ?? drawnRows(draws), draws, random };
  const splitter: TreeSplitter = new (rules.usesKernel ? KernelSplitter : Splitter)(binned, rules, sample);
  const grown = growWith(splitter, branch, growth, context);
  splitter.close?.();
  return grown;
}

function growWith(
  splitter: TreeSplitter,
  branch: Branch,
  { binned, rules }: Growth,
  { checkCancelled }: TaskContext,
): Grown {
  const list = new NodeList();
  const pending: Pending[] = [
    { rows: splitter.root, columns: range(binned.zeroBins.length), depth: branch.depth, parent: undefined },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    checkCancelled();
    if (next.parent !== undefined) list.linkFrom(next.parent);
    const node = splitter.moveTo(next.rows);
    const maySplit = next.depth < rules.maxDepth && node.slots > 1 && node.drawn >= 2 * rules.minLeafRows;
    const split = maySplit ? splitter.split(next.columns) : undefined;
    if (!split) {
      list.addLeaf(node, rules.winnerTakesAll);
      continue;
    }
    const { left, right, columns } = split;
    const parent = list.addSplit(split);
    if (branch.splitOnce) return { nodes: list.build(), sides: [left.slice(), right.slice()] };
    const depth = next.depth + 1;
    pending.push({ rows: right, columns, depth, parent }, { rows: left, columns, depth, parent: undefined });
  }
  return { nodes: list.build(), sides: [] };
}

/** How often the tree sees each row. */
function drawRows(count: number, bootstrap: boolean, random: Random): Uint8Array {
  const draws = new Uint8Array(count);
  for (let row = 0; row < count; row++) draws[bootstrap ? random.below(count) : row]++;
  return draws;
}

function drawnRows(draws: Uint8Array): Int32Array {
  const rows = new Int32Array(draws.length);
  let count = 0;
  for (let row = 0; row < draws.length; row++) {
    rows[count] = row;
    count += +(draws[row] > 0);
  }
  return rows.subarray(0, count);
}
