import type { KeptFeatures } from '../../nodes/vector/selection/feature-origins.js';

/** In pixels of the model's input, from the top left. */
export interface Region {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A part of the input. */
export interface Feature {
  /** A word, a column or a place, for people. */
  readonly feature: string;
  /** A table's column, or a position in a vector from 0. */
  readonly column?: string | number;
  readonly region?: Region;
}

export interface Contribution extends Feature {
  /** Above 0 it speaks for the label, below 0 against it. */
  readonly contribution: number;
}

export interface Explanation {
  readonly method: 'linear' | 'paths' | 'occlusion';
  /** The label's score before any calibration. Without occlusion, it is `baseline` + the contributions + `rest`. */
  readonly score: number;
  readonly baseline?: number;
  /** The largest in size first. */
  readonly contributions: readonly Contribution[];
  /** The sum of the contributions that are not listed. */
  readonly rest?: number;
  /** The size that regions refer to. */
  readonly image?: Pick<Region, 'width' | 'height'>;
}

export interface Filters {
  readonly count: number;
  readonly size: number;
  readonly channels: number;
  /** The first filters, each stretched to fill 0 to 255. */
  readonly pixels: readonly Uint8Array[];
}

/** What a model has learnt. Each part is there when the model has it. */
export interface Insights {
  readonly selection?: KeptFeatures;
  readonly importances?: readonly (Feature & { readonly importance: number })[];
  readonly topFeatures?: readonly {
    readonly label: string;
    readonly features: readonly (Feature & { readonly weight: number })[];
  }[];
  readonly filters?: Filters;
}
