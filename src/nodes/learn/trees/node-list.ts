import { LEAF, type Nodes } from './flat-trees.js';
import type { NodeClasses } from './node-rows.js';
import type { Split } from './splitter.js';

/** Collects a tree's nodes in depth-first order. */
export class NodeList {
  private readonly columns: number[] = [];
  private readonly thresholds: number[] = [];
  private readonly links: number[] = [];
  private readonly sizes: number[] = [];
  private readonly gains: number[] = [];
  private readonly classes: number[] = [];
  private readonly masses: number[] = [];
  private readonly categories: number[] = [];

  /** Returns the node's position. */
  addSplit({ column, threshold, categories, gain }: Split): number {
    this.categories.push(...categories);
    return this.add(column, threshold, categories.length, gain);
  }

  /** Makes the next node the right child of `parent`. */
  linkFrom(parent: number): void {
    this.links[parent] = this.columns.length - parent;
  }

  /** With `winnerTakesAll`, the heaviest class gets the whole weight of the leaf. */
  addLeaf({ slots, classOfSlot, counts, weights }: NodeClasses, winnerTakesAll: boolean): void {
    let [winner, total] = [0, 0];
    for (let slot = 0; slot < slots; slot++) {
      const mass = counts[slot] * weights[slot];
      total += mass;
      if (mass > counts[winner] * weights[winner]) winner = slot;
      if (!winnerTakesAll) this.addClass(classOfSlot[slot], mass);
    }
    if (winnerTakesAll) this.addClass(classOfSlot[winner], total);
    this.add(LEAF, 0, winnerTakesAll ? 1 : slots, 0);
  }

  build(): Nodes {
    return {
      columns: new Int32Array(this.columns),
      thresholds: new Float32Array(this.thresholds),
      links: new Int32Array(this.links),
      sizes: new Int32Array(this.sizes),
      gains: new Float32Array(this.gains),
      classes: new Int32Array(this.classes),
      masses: new Float32Array(this.masses),
      categories: new Float32Array(this.categories),
    };
  }

  private addClass(label: number, mass: number): void {
    this.classes.push(label);
    this.masses.push(mass);
  }

  private add(column: number, threshold: number, size: number, gain: number): number {
    this.thresholds.push(threshold);
    this.links.push(0);
    this.sizes.push(size);
    this.gains.push(gain);
    return this.columns.push(column) - 1;
  }
}
