import type { Histograms } from './histograms.js';
import type { NodeRows } from './node-rows.js';

export interface CutRules {
  readonly impurity: 'gini' | 'entropy';
  readonly minLeafRows: number;
}

/** With more classes, categories are ordered by the share of each of this many, the commonest. */
const CATEGORY_ORDERS = 8;
/** Well above the best of a few hundred cuts of pure noise. */
const SIGNIFICANT = 30;

/**
 * The best way found so far to cut a node's rows in two. A side's purity is minus its weight times its impurity,
 * give or take a term that is the same for every cut.
 */
export class BestCut {
  /** -1 until a cut is found. */
  column = -1;
  /** The first `length` of `bins` hold rows, and of those the first `leftBins` go left. */
  readonly bins = new Uint8Array(256);
  length = 0;
  leftBins = 0;
  leftIsHeavier = false;
  private purity = 0;
  private weight = 0;
  private readonly totals: Float64Array;
  private readonly left: Float64Array;
  private readonly isGini: boolean;

  constructor(
    private readonly node: NodeRows,
    private readonly histograms: Histograms,
    private readonly rules: CutRules,
  ) {
    this.totals = new Float64Array(node.counts.length);
    this.left = new Float64Array(node.counts.length);
    this.isGini = rules.impurity === 'gini';
  }

  reset(): void {
    const { slots, counts, weights } = this.node;
    this.column = -1;
    this.purity = Number.NEGATIVE_INFINITY;
    this.weight = 0;
    for (let slot = 0; slot < slots; slot++) {
      this.totals[slot] = counts[slot] * weights[slot];
      this.weight += this.totals[slot];
    }
  }

  /** The fall in impurity, times the node's weight. */
  gain(): number {
    return Math.max(0, this.purity - this.uncutPurity());
  }

  /** Whether chance would hardly give so good a cut. Without a signal, the statistic is about chi-squared. */
  isSignificant(): boolean {
    const { rows, slots } = this.node;
    const impurity = (this.isGini ? this.weight : 0) - this.uncutPurity();
    return (this.gain() / impurity) * rows.length * (slots - 1) > SIGNIFICANT + 2 * slots;
  }

  /** Tries each cut between the first `length` bins of `order`. `member` is the column's place in the histograms. */
  tryInOrder(column: number, member: number, order: Uint8Array, length: number): void {
    const { totals, left, weight } = this;
    const { slots, weights, drawn } = this.node;
    const { counts, bins } = this.histograms;
    const { minLeafRows } = this.rules;
    for (let slot = 0; slot < slots; slot++) left[slot] = 0;
    let leftRows = 0;
    let improved = false;
    for (let position = 0; position < length - 1; position++) {
      const start = (member * bins + order[position]) * slots;
      let leftWeight = 0;
      let leftTerms = 0;
      let rightTerms = 0;
      for (let slot = 0; slot < slots; slot++) {
        left[slot] += counts[start + slot];
        const share = left[slot] * weights[slot];
        leftRows += counts[start + slot];
        leftWeight += share;
        leftTerms += this.term(share);
        rightTerms += this.term(totals[slot] - share);
      }
      const purity = this.purityOf(leftTerms, leftWeight) + this.purityOf(rightTerms, weight - leftWeight);
      if (purity > this.purity && leftRows >= minLeafRows && drawn - leftRows >= minLeafRows) {
        this.purity = purity;
        this.leftBins = position + 1;
        this.leftIsHeavier = 2 * leftWeight > weight;
        improved = true;
      }
    }
    if (!improved) return;
    this.column = column;
    this.length = length;
    for (let position = 0; position < length; position++) this.bins[position] = order[position];
  }

  /** For two classes the best subset of categories is a cut in the order of one class's share (Breiman et al.). */
  trySubsets(column: number, member: number, occupied: Uint8Array, length: number): void {
    const { slots, weights } = this.node;
    const { counts, bins } = this.histograms;
    const commonest = Array.from({ length: slots }, (_, slot) => slot).sort(
      (a, b) => this.totals[b] - this.totals[a],
    );
    const shares = new Float64Array(bins);
    for (const leading of commonest.slice(0, slots === 2 ? 1 : CATEGORY_ORDERS)) {
      const order = occupied.slice(0, length);
      for (const bin of order) {
        const start = (member * bins + bin) * slots;
        let weight = 0;
        for (let slot = 0; slot < slots; slot++) weight += counts[start + slot] * weights[slot];
        shares[bin] = counts[start + leading] / weight;
      }
      this.tryInOrder(
        column,
        member,
        order.sort((a, b) => shares[a] - shares[b]),
        length,
      );
    }
  }

  private uncutPurity(): number {
    let terms = 0;
    for (let slot = 0; slot < this.node.slots; slot++) terms += this.term(this.totals[slot]);
    return this.purityOf(terms, this.weight);
  }

  private term(weight: number): number {
    if (this.isGini) return weight * weight;
    return weight > 0 ? weight * Math.log(weight) : 0;
  }

  private purityOf(terms: number, weight: number): number {
    if (weight <= 0) return Number.NEGATIVE_INFINITY;
    return this.isGini ? terms / weight : terms - weight * Math.log(weight);
  }
}
