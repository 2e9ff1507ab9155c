import { describeShape, type InputDescription, numbersPerItem, type ShapeOf } from '../core/data/shape.js';
import { LintelError } from '../core/errors.js';

export type ServedShape = ShapeOf<'image' | 'text' | 'vector' | 'table'>;

export function servedShape(input: InputDescription | undefined): ServedShape {
  const shape = input?.shape;
  if (
    shape?.kind === 'image' ||
    shape?.kind === 'text' ||
    shape?.kind === 'vector' ||
    shape?.kind === 'table'
  )
    return shape;
  throw new LintelError(
    'invalid-model',
    `The model takes ${shape ? describeShape(shape) : 'any input'}. Only a model that was fitted on images, text, vectors or a table can be served.`,
  );
}

/** An item that says nothing: black, zero, empty or missing. */
export function blankItem(shape: ServedShape): unknown {
  switch (shape.kind) {
    case 'image':
      return { ...shape, data: new Uint8Array(numbersPerItem(shape)) };
    case 'vector':
      return new Float32Array(shape.width);
    case 'table':
      return {};
    case 'text':
      return '';
  }
}
