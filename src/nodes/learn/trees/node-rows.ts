import type { Random } from '../../../core/random.js';

/** A sample of a node keeps this many rows of each class that has them. */
const FEWEST_OF_CLASS = 16;

export type NodeClasses = Pick<NodeRows, 'slots' | 'drawn' | 'classOfSlot' | 'counts' | 'weights'>;

/** The training rows that have reached one node of a tree. One object serves every node in turn. */
export class NodeRows {
  rows: Int32Array = new Int32Array(0);
  /** The sum of the rows' `draws`. */
  drawn = 0;
  /** Histograms have a slot only for the classes that are present, which deep in a tree are few. */
  slots = 0;
  readonly slotOfClass: Int32Array;
  readonly classOfSlot: Int32Array;
  /** By slot: the drawn rows, and what each weighs. */
  readonly counts: Int32Array;
  readonly weights: Float64Array;

  /** `draws` says how often the tree's sample holds each row. */
  constructor(
    readonly labels: Int32Array,
    readonly draws: Uint8Array,
    private readonly classWeights: Float64Array,
  ) {
    this.slotOfClass = new Int32Array(classWeights.length).fill(-1);
    this.classOfSlot = new Int32Array(classWeights.length);
    this.counts = new Int32Array(classWeights.length);
    this.weights = new Float64Array(classWeights.length);
  }

  moveTo(rows: Int32Array): void {
    const { labels, draws, slotOfClass, classOfSlot, counts } = this;
    for (let slot = 0; slot < this.slots; slot++) slotOfClass[classOfSlot[slot]] = -1;
    let slots = 0;
    let drawn = 0;
    for (let position = 0; position < rows.length; position++) {
      const label = labels[rows[position]];
      if (slotOfClass[label] < 0) {
        slotOfClass[label] = slots;
        classOfSlot[slots] = label;
        this.weights[slots] = this.classWeights[label];
        counts[slots++] = 0;
      }
      counts[slotOfClass[label]] += draws[rows[position]];
      drawn += draws[rows[position]];
    }
    this.rows = rows;
    this.slots = slots;
    this.drawn = drawn;
  }

  /** Keeps about `wanted` of the rows, evenly spaced within each class. Every class keeps its total weight. */
  thin(wanted: number, random: Random): void {
    const { rows, slots, counts, weights } = this;
    const rates = new Float64Array(slots);
    const owed = new Float64Array(slots);
    for (let slot = 0; slot < slots; slot++) {
      rates[slot] = Math.max(wanted / rows.length, FEWEST_OF_CLASS / counts[slot]);
      owed[slot] = random.next();
      weights[slot] *= counts[slot];
      counts[slot] = 0;
    }
    this.rows = new Int32Array(this.keep(rates, owed));
    this.drawn = 0;
    for (let slot = 0; slot < slots; slot++) {
      weights[slot] /= Math.max(1, counts[slot]);
      this.drawn += counts[slot];
    }
  }

  private keep(rates: Float64Array, owed: Float64Array): number[] {
    const { rows, labels, draws, slotOfClass, counts } = this;
    const kept: number[] = [];
    for (let position = 0; position < rows.length; position++) {
      const row = rows[position];
      const slot = slotOfClass[labels[row]];
      owed[slot] += rates[slot];
      if (owed[slot] < 1) continue;
      owed[slot] -= 1;
      kept.push(row);
      counts[slot] += draws[row];
    }
    return kept;
  }
}
