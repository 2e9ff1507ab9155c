import { type InputDescription, numbersPerItem } from '../../../core/data/shape.js';
import type { Limits } from '../../../core/limits.js';
import { columnsOf } from '../../../loaders/align/by-name.js';
import { describeInput } from '../../../loaders/align/converter.js';
import { decodeText, type Instance } from '../../../loaders/index.js';
import { servedShape } from '../../../serving/served-shape.js';
import { HttpError } from '../../problem.js';
import { readInstances } from '../read-instances.js';
import type { InputTensor } from './read-request.js';
import type { TensorMetadata } from './schemas.js';

interface Instances {
  readonly count: number;
  at(index: number): Instance;
}

export function inputTensors(input: InputDescription): TensorMetadata[] {
  const shape = servedShape(input);
  switch (shape.kind) {
    case 'text':
      return [{ name: 'text', datatype: 'BYTES', shape: [-1] }];
    case 'vector':
      return [{ name: 'vector', datatype: 'FP32', shape: [-1, shape.width] }];
    case 'image':
      return [{ name: 'image', datatype: 'UINT8', shape: [-1, shape.height, shape.width, shape.channels] }];
    case 'table':
      return shape.columns.map(({ name, type }) => ({
        name,
        datatype: type === 'number' ? 'FP64' : 'BYTES',
        shape: [-1],
      }));
  }
}

export function readTensors(
  tensors: readonly InputTensor[],
  input: InputDescription,
  limits: Limits,
): Promise<unknown[]> {
  const byColumn = input.shape.kind === 'table' || (tensors.length > 1 && columnsOf(input));
  if (!byColumn && tensors.length > 1) throw misfit(input, `${tensors.length} inputs`);
  return readInstances(byColumn ? recordsOf(tensors) : instancesOf(tensors[0], input), input, limits);
}

/** A model has one input, so its name is not checked. */
function instancesOf({ datatype, shape, values }: InputTensor, input: InputDescription): Instances {
  const { kind } = input.shape;
  if (datatype === 'BYTES' && kind !== 'vector' && !values.includes(null)) {
    const elements = values as (string | Buffer)[];
    const at = (index: number): Instance =>
      kind === 'image' ? { image: elements[index] } : { text: textOf(elements[index]) as string };
    return { count: values.length, at };
  }
  if (
    datatype === 'BYTES' ||
    !itemShapes(input).some((dims) => [`${shape}`, `${shape.slice(1)}`].includes(`${dims}`))
  )
    throw misfit(input, `${datatype} [${shape}]`);
  const width = numbersPerItem(input.shape);
  const numbers = (datatype === 'BOOL' ? values.map(Number) : values) as number[];
  return {
    count: values.length / width,
    at: (index) => ({ vector: numbers.slice(index * width, (index + 1) * width) }),
  };
}

/** The shapes that one numeric instance may have. */
function itemShapes({ shape }: InputDescription): number[][] {
  if (shape.kind !== 'image') return shape.kind === 'vector' ? [[shape.width]] : [];
  const { height, width, channels } = shape;
  return [
    [height, width, channels],
    [height * width * channels],
    ...(channels === 1 ? [[height, width]] : []),
  ];
}

function recordsOf(tensors: readonly InputTensor[]): Instances {
  const count = tensors[0].values.length;
  const odd = tensors.find(({ values, shape: [rows = 1] }) => values.length !== count || rows !== count);
  if (odd) {
    throw new HttpError(
      400,
      `Each column is an input with one value for each row, but "${odd.name}" has the shape [${odd.shape}]. Give them all the shape [rows].`,
    );
  }
  const cellOf = (value: unknown): unknown => (Number.isNaN(value) ? null : textOf(value));
  const at = (row: number): Instance => ({
    record: Object.fromEntries(tensors.map(({ name, values }) => [name, cellOf(values[row])])),
  });
  return { count, at };
}

function textOf(value: unknown): unknown {
  return value instanceof Buffer ? decodeText(value) : value;
}

function misfit(input: InputDescription, sent: string): HttpError {
  const [{ name, datatype, shape }] = inputTensors(input);
  const files = input.shape.kind === 'image' ? ", or pictures' files as BYTES [-1]" : '';
  return new HttpError(
    400,
    `The model takes ${describeInput(input)}, but was sent ${sent}. Send the input "${name}" as ${datatype} [${shape}]${files}.`,
  );
}
