import type { Random } from '../../../core/random.js';
import { BestCut, type CutRules } from './best-cut.js';
import type { BinnedRows } from './binned-rows.js';
import { DenseReader } from './dense-reader.js';
import { type BinReader, Histograms } from './histograms.js';
import { type NodeClasses, NodeRows } from './node-rows.js';
import { SparseReader } from './sparse-reader.js';

export interface SplitRules extends CutRules {
  /** How many columns each node draws and tries. */
  readonly columnsPerSplit: number;
  /** A node with more rows chooses its split on a sample of about this many. */
  readonly rowsPerSplit: number;
  readonly classWeights: Float64Array;
}

/** What one tree is grown on. */
export interface TreeSample {
  readonly rows: Int32Array;
  /** How often it sees each row. */
  readonly draws: Uint8Array;
  readonly random: Random;
}

/** A row goes left when its value is among `categories`, or, where there are none, at most `threshold`. */
export interface Split {
  readonly column: number;
  readonly threshold: number;
  readonly categories: readonly number[];
  readonly gain: number;
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** The columns that may still vary below. */
  readonly columns: Int32Array;
}

/** Visits the nodes of one tree, each of which is a stretch of `root`. */
export interface TreeSplitter {
  readonly root: Int32Array;
  /** The result holds until the next call, or a split. */
  moveTo(rows: Int32Array): NodeClasses;
  /** Reorders the node's rows, of which the two sides are views. */
  split(inherited: Int32Array): Split | undefined;
  close?(): void;
}

type Question = Pick<Split, 'threshold' | 'categories'>;

/** A sample that shows no clear split gives way to one this many times larger. */
const SAMPLE_GROWTH = 8;

/** The plain form, for any rows and rules. */
export class Splitter implements TreeSplitter {
  readonly root: Int32Array;
  private readonly node: NodeRows;
  private readonly random: Random;
  private readonly reader: BinReader;
  private readonly histograms: Histograms;
  private readonly best: BestCut;
  private readonly occupied = new Uint8Array(256);
  private readonly goesLeft = new Uint8Array(256);
  private readonly spare: Int32Array;
  private readonly sides: Uint8Array;
  private readonly varying: Int32Array;
  private varyingCount = 0;

  constructor(
    private readonly binned: BinnedRows,
    private readonly rules: SplitRules,
    { rows, draws, random }: TreeSample,
  ) {
    const node = new NodeRows(binned.labels, draws, rules.classWeights);
    this.root = rows;
    this.node = node;
    this.random = random;
    this.reader = binned.sparse ? new SparseReader(binned, binned.sparse) : new DenseReader(binned);
    this.histograms = new Histograms(binned.edges.mostBins, node.counts.length);
    this.best = new BestCut(node, this.histograms, rules);
    this.spare = new Int32Array(binned.labels.length);
    this.sides = new Uint8Array(binned.labels.length);
    this.varying = new Int32Array(binned.zeroBins.length);
  }

  moveTo(rows: Int32Array): NodeClasses {
    this.node.moveTo(rows);
    return this.node;
  }

  split(inherited: Int32Array): Split | undefined {
    const { node, best, rules } = this;
    const { rows } = node;
    for (let wanted = rules.rowsPerSplit; rows.length > wanted; wanted *= SAMPLE_GROWTH) {
      node.thin(wanted, this.random);
      if (this.search(inherited) && best.isSignificant()) break;
      node.moveTo(rows);
    }
    const sawAllRows = node.rows === rows;
    if (sawAllRows && !this.search(inherited)) return undefined;
    const { column } = best;
    const { threshold, categories } = this.binned.edges.isCategorical[column]
      ? this.askCategories()
      : this.askThreshold();
    const middle = this.partition(rows, column);
    const sawEverything = sawAllRows && rules.columnsPerSplit >= this.varying.length;
    return {
      column,
      threshold,
      categories,
      gain: best.gain(),
      left: rows.subarray(0, middle),
      right: rows.subarray(middle),
      columns: sawEverything ? this.varying.slice(0, this.varyingCount) : inherited,
    };
  }

  /** Draws more columns for as long as none can split the rows. */
  private search(inherited: Int32Array): boolean {
    const candidates = this.reader.candidates(this.node, inherited);
    this.best.reset();
    this.varyingCount = 0;
    for (
      let start = 0;
      this.best.column < 0 && start < candidates.length;
      start += this.rules.columnsPerSplit
    ) {
      const end = Math.min(candidates.length, start + this.rules.columnsPerSplit);
      if (end < candidates.length) this.draw(candidates, start, end);
      this.tryColumns(candidates.subarray(start, end));
    }
    return this.best.column >= 0;
  }

  private draw(columns: Int32Array, start: number, end: number): void {
    for (let position = start; position < end; position++) {
      const other = position + this.random.below(columns.length - position);
      const drawn = columns[other];
      columns[other] = columns[position];
      columns[position] = drawn;
    }
  }

  private tryColumns(columns: Int32Array): void {
    const { node, histograms, occupied, best } = this;
    const { isCategorical } = this.binned.edges;
    const groupSize = histograms.groupSize(node.slots);
    this.reader.prepare(node, columns);
    for (let first = 0; first < columns.length; first += groupSize) {
      const size = Math.min(groupSize, columns.length - first);
      this.reader.count(node, first, size, histograms);
      for (let member = 0; member < size; member++) {
        const column = columns[first + member];
        const found = histograms.occupiedBins(member, node.slots, occupied);
        if (found > 1) {
          this.varying[this.varyingCount++] = column;
          if (isCategorical[column]) best.trySubsets(column, member, occupied, found);
          else best.tryInOrder(column, member, occupied, found);
        }
        histograms.clear(member, node.slots, occupied, found);
      }
    }
  }

  /** Of the edges between the two sides, the middle one. */
  private askThreshold(): Question {
    const { column, bins, leftBins } = this.best;
    const { starts, edges } = this.binned.edges;
    const last = (bins[leftBins - 1] + bins[leftBins] - 1) >> 1;
    this.goesLeft.fill(1, 0, last + 1).fill(0, last + 1);
    return { threshold: edges[starts[column] + last], categories: [] };
  }

  /** What is not listed goes right: the categories too rare for a bin, or else the heavier side. */
  private askCategories(): Question {
    const { column, bins, leftBins, length, leftIsHeavier } = this.best;
    const { starts, edges } = this.binned.edges;
    const rare = bins.subarray(0, length).indexOf(starts[column + 1] - starts[column]);
    const swapped = rare < 0 ? leftIsHeavier : rare < leftBins;
    const listed = (swapped ? bins.slice(leftBins, length) : bins.slice(0, leftBins)).sort();
    this.goesLeft.fill(0);
    for (const bin of listed) this.goesLeft[bin] = 1;
    return { threshold: 0, categories: Array.from(listed, (bin) => edges[starts[column] + bin]) };
  }

  /** Both sides keep their order, so rows are always read forwards. Returns the size of the left one. */
  private partition(rows: Int32Array, column: number): number {
    this.readSides(rows, column);
    const left = moveLeft(rows, this.sides, this.spare);
    rows.set(this.spare.subarray(0, rows.length - left), left);
    return left;
  }

  /** A loop of its own, in which the processor can wait for many rows at once. */
  private readSides(rows: Int32Array, column: number): void {
    const { reader, goesLeft, sides } = this;
    for (let position = 0; position < rows.length; position++)
      sides[position] = goesLeft[reader.binAt(rows[position], column)];
  }
}

/** Packs the rows marked 1 at the front, and the others into `right`. */
function moveLeft(rows: Int32Array, sides: Uint8Array, right: Int32Array): number {
  let left = 0;
  for (let position = 0; position < rows.length; position++) {
    const row = rows[position];
    rows[left] = row;
    right[position - left] = row;
    left += sides[position];
  }
  return left;
}
