export interface ImageShape {
  readonly kind: 'image';
  readonly height: number;
  readonly width: number;
  readonly channels: number;
}

export interface VectorShape {
  readonly kind: 'vector';
  readonly width: number;
  /** Set when rows are stored sparsely: an estimate of the non-zeros in a row. */
  readonly nonZeros?: number;
  /** Set when the columns are a classifier's scores: the label of each. */
  readonly classes?: readonly string[];
  readonly scores?: 'probability' | 'margin';
}

export interface Column {
  readonly name: string;
  readonly type: 'number' | 'category' | 'text';
}

export interface TableShape {
  readonly kind: 'table';
  readonly columns: readonly Column[];
}

export interface LabelShape {
  readonly kind: 'label';
  readonly classes: readonly string[];
}

/** What `Pipeline.gather` gives: one part for each branch. */
export interface ListShape {
  readonly kind: 'list';
  readonly parts: readonly Shape[];
}

/** `any` stands for values of no built-in kind. */
export type Shape =
  | ImageShape
  | VectorShape
  | TableShape
  | LabelShape
  | ListShape
  | { readonly kind: 'text' }
  | { readonly kind: 'tokens' }
  | { readonly kind: 'terms' }
  | { readonly kind: 'any' };

export type Kind = Shape['kind'];
export type ShapeOf<K extends Kind> = K extends 'any' ? Shape : Extract<Shape, { kind: K }>;

export const ANY_SHAPE: Shape = { kind: 'any' };

/** What a model takes. `hints` hold what the loader chose for the training files, so that later files line up. */
export interface InputDescription {
  readonly shape: Shape;
  readonly hints?: Readonly<Record<string, unknown>>;
}

export function describeShape(shape: Shape): string {
  switch (shape.kind) {
    case 'image':
      return `image ${shape.height}x${shape.width}x${shape.channels}`;
    case 'vector':
      return `${shape.nonZeros === undefined ? '' : 'sparse '}vector ${shape.width}`;
    case 'table':
      return `table of ${shape.columns.length} columns`;
    case 'label':
      return `label of ${shape.classes.length} classes`;
    case 'list':
      return `list of ${shape.parts.length}`;
    default:
      return shape.kind;
  }
}

/** How many numbers an item holds when dense; 0 for kinds that are not numeric. */
export function numbersPerItem(shape: Shape): number {
  if (shape.kind === 'image') return shape.height * shape.width * shape.channels;
  if (shape.kind === 'list') return shape.parts.reduce((sum, part) => sum + numbersPerItem(part), 0);
  return shape.kind === 'vector' ? shape.width : 0;
}

const TYPICAL_BYTES = { text: 2_000, tokens: 10_000, terms: 10_000, any: 1_000, label: 4 };

/** A planning estimate. */
export function bytesPerItem(shape: Shape): number {
  switch (shape.kind) {
    case 'image':
      return 4 * numbersPerItem(shape);
    case 'vector':
      return shape.nonZeros === undefined ? 4 * shape.width : 8 * shape.nonZeros + 4;
    case 'table':
      return shape.columns.reduce((sum, column) => sum + (column.type === 'text' ? 400 : 8), 0);
    case 'list':
      return shape.parts.reduce((sum, part) => sum + bytesPerItem(part), 0);
    default:
      return TYPICAL_BYTES[shape.kind];
  }
}
