export interface ClassMetrics {
  readonly precision: number;
  readonly recall: number;
  readonly f1: number;
  readonly support: number;
}

export interface ThresholdPoint {
  /** Items whose score for the positive label is at least this count as positive. */
  readonly threshold: number;
  readonly precision: number;
  readonly recall: number;
  readonly falsePositiveRate: number;
}

export interface BinaryMetrics {
  /** The model's second label. */
  readonly positive: string;
  readonly rocAuc: number;
  readonly thresholds: readonly ThresholdPoint[];
}

/** The headline figures. */
export interface Scores {
  readonly count: number;
  readonly accuracy: number;
  readonly error: number;
  readonly macroF1: number;
  readonly weightedF1: number;
  /** Only for two classes, when the data has both. */
  readonly rocAuc?: number;
}

export interface Metrics extends Scores {
  /** The model's labels. */
  readonly labels: readonly string[];
  /** `confusion[actual][predicted]`, over all of `labels`. */
  readonly confusion: readonly (readonly number[])[];
  readonly perClass: Readonly<Record<string, ClassMetrics>>;
  /** By k, for 1, 2, 3, 5 and 10: the share of items whose label is among the k best. */
  readonly topK: Readonly<Record<string, number>>;
  /** How often each label that the model does not know occurs. These items count as errors. */
  readonly unknownLabels: Readonly<Record<string, number>>;
  readonly binary?: BinaryMetrics;
}

/** What the model said of each evaluated item. */
export interface Outcomes {
  /** The item's row in its data set. */
  readonly rows: Int32Array;
  /** A position in the model's labels, or -1 for a label that it does not know. */
  readonly actual: Int32Array;
  readonly predicted: Int32Array;
  /** The score of the predicted label. */
  readonly scores: Float32Array;
}

export interface Evaluation {
  readonly metrics: Metrics;
  readonly outcomes: Outcomes;
}
