import type { Resources } from '../../../core/definition.js';
import { Random } from '../../../core/random.js';
import { closeKernel, type KernelMemory, openKernel, reopenKernel } from '../../../wasm/open-kernel.js';
import type { BinnedRows } from './binned-rows.js';
import { hasKernelBins } from './kernel-binning.js';
import type { NodeClasses } from './node-rows.js';
import type { Split, SplitRules, TreeSample, TreeSplitter } from './splitter.js';

/** The exports of wasm/assembly/trees. Names that end in `At` give addresses. */
interface TreeKernel extends KernelMemory {
  open(rows: number, width: number, classes: number): void;
  startTree(): void;
  moveTo(address: number, rows: number): number;
  drawnRows(): number;
  split(columnsPerSplit: number, rowsPerSplit: number, minLeafRows: number): number;
  cutColumn(): number;
  cutBin(): number;
  gain(): number;
  cellsAt(): number;
  zeroBinsAt(): number;
  labelsAt(): number;
  drawsAt(): number;
  treeRowsAt(): number;
  classWeightsAt(): number;
  classOfSlotAt(): number;
  countsAt(): number;
  weightsAt(): number;
}

/** These keep all addresses below 2 GiB. */
const MOST = { cells: 1e9, rows: 2e7, classes: 8192 };
const BYTES = { perRow: 21, perClass: 8192 };

/** A kernel outlives a tree, and draws from the generator of the one that it is growing. */
let random = new Random(0);
const host = {
  nextRandom: (): number => random.next(),
  randomBelow: (bound: number): number => random.below(bound),
};

/** Each thread needs its own copy of the rows, for which there must be ample room. */
export function suitsKernel(
  { sparse, edges, bins, labels }: BinnedRows,
  { impurity, classWeights }: Pick<SplitRules, 'impurity' | 'classWeights'>,
  { threads, memoryBytes }: Resources,
): boolean {
  const isPlain = !sparse && impurity === 'gini' && hasKernelBins(edges);
  const fits = bins.length <= MOST.cells && labels.length <= MOST.rows && classWeights.length <= MOST.classes;
  const bytes = bins.length + BYTES.perRow * labels.length + BYTES.perClass * classWeights.length;
  return isPlain && fits && threads * bytes <= memoryBytes / 4;
}

/** Makes the splits of `Splitter`, in WebAssembly. A thread uses one at a time. */
export class KernelSplitter implements TreeSplitter {
  readonly root: Int32Array;
  private readonly kernel: TreeKernel;
  private readonly node: NodeClasses;
  private rows: Int32Array;

  constructor(
    private readonly binned: BinnedRows,
    private readonly rules: SplitRules,
    sample: TreeSample,
  ) {
    const classes = rules.classWeights.length;
    const kernel = reopenKernel<TreeKernel>('trees', binned.key) ?? loadKernel(binned, classes);
    const { buffer } = kernel.memory;
    this.kernel = kernel;
    this.root = new Int32Array(buffer, kernel.treeRowsAt(), sample.rows.length);
    this.rows = this.root;
    this.node = {
      slots: 0,
      drawn: 0,
      classOfSlot: new Int32Array(buffer, kernel.classOfSlotAt(), classes),
      counts: new Int32Array(buffer, kernel.countsAt(), classes),
      weights: new Float64Array(buffer, kernel.weightsAt(), classes),
    };
    this.root.set(sample.rows);
    new Uint8Array(buffer, kernel.drawsAt()).set(sample.draws);
    new Float64Array(buffer, kernel.classWeightsAt(), classes).set(rules.classWeights);
    random = sample.random;
    kernel.startTree();
  }

  moveTo(rows: Int32Array): NodeClasses {
    this.rows = rows;
    this.node.slots = this.kernel.moveTo(rows.byteOffset, rows.length);
    this.node.drawn = this.kernel.drawnRows();
    return this.node;
  }

  split(columns: Int32Array): Split | undefined {
    const { kernel, rows, rules } = this;
    const middle = kernel.split(rules.columnsPerSplit, rules.rowsPerSplit, rules.minLeafRows);
    if (middle === 0) return undefined;
    const column = kernel.cutColumn();
    const { starts, edges } = this.binned.edges;
    return {
      column,
      threshold: edges[starts[column] + kernel.cutBin()],
      categories: [],
      gain: kernel.gain(),
      left: rows.subarray(0, middle),
      right: rows.subarray(middle),
      columns,
    };
  }

  close(): void {
    closeKernel('trees', this.kernel, this.binned.key);
  }
}

function loadKernel({ labels, zeroBins, bins }: BinnedRows, classes: number): TreeKernel {
  const kernel = openKernel<TreeKernel>('trees', { host });
  kernel.open(labels.length, zeroBins.length, classes);
  const { buffer } = kernel.memory;
  new Uint8Array(buffer, kernel.cellsAt()).set(bins);
  new Uint8Array(buffer, kernel.zeroBinsAt()).set(zeroBins);
  new Int32Array(buffer, kernel.labelsAt(), labels.length).set(labels);
  return kernel;
}
