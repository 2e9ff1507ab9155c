import { concatArrays, type NumberArray } from '../../../core/data/arrays.js';
import { expectIndices, expectLength, type WeightsOf } from '../../../core/step.js';

/** Nodes stand in depth-first order, so a split's left child follows it. No array holds a position, so trees join end to end. */
export const nodeArrays = {
  /** The column that a split reads, or `LEAF`. */
  columns: 'int32',
  /** A value up to this goes left, unless the split lists categories. */
  thresholds: 'float32',
  /** How far behind a split its right child stands. */
  links: 'int32',
  /** How many of `classes` and `masses` belong to a leaf, or how many of `categories` to a split. */
  sizes: 'int32',
  classes: 'int32',
  /** The weight of a leaf's training rows in each of its classes. */
  masses: 'float32',
  /** The values that go left. */
  categories: 'float32',
} as const;

export const treeArrays = { ...nodeArrays, treeSizes: 'int32', importances: 'float32' } as const;
export type Trees = WeightsOf<typeof treeArrays>;

/** Nodes while they are grown, with the fall in impurity at each. */
export type Nodes = WeightsOf<typeof nodeArrays> & { readonly gains: Float32Array };

export const LEAF = -1;

export function joinNodes(pieces: readonly Nodes[]): Nodes {
  const names = Object.keys(pieces[0]) as (keyof Nodes)[];
  const joined = names.map((name) => [name, concatArrays<NumberArray>(pieces.map((piece) => piece[name]))]);
  return Object.fromEntries(joined) as Nodes;
}

/** Where each node's classes or categories start. */
export function startsOf({ columns, sizes }: Trees): Int32Array {
  const starts = new Int32Array(columns.length);
  for (let node = 0, classes = 0, categories = 0; node < columns.length; node++) {
    starts[node] = columns[node] === LEAF ? classes : categories;
    if (columns[node] === LEAF) classes += sizes[node];
    else categories += sizes[node];
  }
  return starts;
}

/** The child of the split `node` that `value` leads to. */
export function childOf(trees: Trees, starts: Int32Array, node: number, value: number): number {
  const size = trees.categories.length === 0 ? 0 : trees.sizes[node];
  // Without a branch, as it could not be predicted.
  if (size === 0)
    return node + trees.links[node] - ((trees.links[node] - 1) & -(value <= trees.thresholds[node]));
  for (let entry = starts[node]; entry < starts[node] + size; entry++)
    if (trees.categories[entry] === value) return node + 1;
  return node + trees.links[node];
}

/** Throws unless every walk from a root ends in a leaf of its own tree, and reads only what exists. */
export function checkTrees(trees: Trees, width: number, classCount: number): void {
  const { columns, sizes, treeSizes, masses } = trees;
  for (const name of ['thresholds', 'links', 'sizes'] as const)
    expectLength(name, trees[name], columns.length);
  expectLength('importances', trees.importances, width);
  if (treeSizes.length === 0 || treeSizes.some((size) => size < 1))
    throw new Error('it has an empty tree, or none');
  expectLength(
    'columns',
    columns,
    treeSizes.reduce((sum, size) => sum + size, 0),
  );
  let root = 0;
  for (const size of treeSizes) {
    checkLinks(trees, root, root + size);
    root += size;
  }
  let [classes, categories] = [0, 0];
  for (let node = 0; node < columns.length; node++) {
    const isLeaf = columns[node] === LEAF;
    if (columns[node] < LEAF || columns[node] >= width)
      throw new Error(`its node ${node} reads a column outside 0 to ${width - 1}`);
    if (sizes[node] < +isLeaf) throw new Error(`its node ${node} has the size ${sizes[node]}`);
    if (isLeaf) classes += sizes[node];
    else categories += sizes[node];
  }
  expectLength('classes', trees.classes, classes);
  expectLength('masses', masses, classes);
  expectLength('categories', trees.categories, categories);
  expectIndices('classes', trees.classes, classCount);
  if (masses.some((mass) => mass <= 0)) throw new Error('its "masses" are not all above 0');
}

/** Each subtree must fill exactly the nodes that its parent leaves it, which rules out cycles and shared nodes. */
function checkLinks({ columns, links }: Trees, root: number, treeEnd: number): void {
  const ends = [treeEnd];
  for (let node = root; node < treeEnd; node++) {
    const end = ends[ends.length - 1];
    const isLeaf = columns[node] === LEAF;
    if (isLeaf ? node + 1 !== end : links[node] < 2 || node + links[node] >= end)
      throw new Error(`the links at its node ${node} do not form a tree`);
    if (isLeaf) ends.pop();
    else ends.push(node + links[node]);
  }
}
