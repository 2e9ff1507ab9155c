import type { onnx as Onnx } from 'onnx-proto';
import type { DataType } from '../device.js';
import { type Layout, layoutsOf, typeOf } from '../layouts.js';
import { ANY_SIZE, type Operation, type Program, type Value } from '../program.js';
import { schema } from './schema.js';

const { ModelProto, TensorProto, AttributeProto } = schema;
const ELEMENT_TYPES = {
  float32: TensorProto.DataType.FLOAT,
  float64: TensorProto.DataType.DOUBLE,
  int64: TensorProto.DataType.INT64,
};
const BINARY = { add: 'Add', sub: 'Sub', mul: 'Mul', div: 'Div', max: 'Max', min: 'Min' };
const UNARY = { sqrt: 'Sqrt', exp: 'Exp', cos: 'Cos', abs: 'Abs', sign: 'Sign' };
const REDUCE = { sum: 'ReduceSum', max: 'ReduceMax' };

type Attributes = Record<string, number | readonly number[]>;

export interface EncodedModel {
  readonly bytes: Uint8Array;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/** A program as an ONNX model. */
export function encodeModel(program: Program): EncodedModel {
  return new ModelWriter(program).encode();
}

export function encodeGraph(graph: Onnx.IGraphProto): Uint8Array {
  const opsetImport = [{ domain: '', version: 18 }];
  return ModelProto.encode({ irVersion: 8, opsetImport, graph: { name: 'program', ...graph } }).finish();
}

class ModelWriter {
  private readonly nodes: Onnx.INodeProto[] = [];
  private readonly constants: Onnx.ITensorProto[] = [];
  private readonly inputs: Onnx.IValueInfoProto[] = [];
  private readonly names: string[] = [];
  private readonly layouts: Layout[];

  constructor(private readonly program: Program) {
    this.layouts = layoutsOf(program);
    for (const operation of program.operations) this.names.push(this.write(operation));
  }

  encode(): EncodedModel {
    // Identity lets an input, a constant or one value twice be an output.
    const output = this.program.outputs.map((value) => ({
      name: this.node('Identity', [this.names[value]]),
      type: { tensorType: { elemType: ELEMENT_TYPES[this.layouts[value].type] } },
    }));
    const bytes = encodeGraph({ node: this.nodes, initializer: this.constants, input: this.inputs, output });
    return {
      bytes,
      inputs: this.inputs.map(({ name }) => `${name}`),
      outputs: output.map(({ name }) => name),
    };
  }

  private write(operation: Operation): string {
    const { names } = this;
    switch (operation.op) {
      case 'input':
        return this.input(operation.type, operation.dims);
      case 'constant':
        return this.constant(typeOf(operation.tensor.data), operation.tensor.data, operation.tensor.dims);
      case 'matmul':
        return this.matmul(operation);
      case 'binary':
        return this.node(BINARY[operation.name], [names[operation.a], names[operation.b]]);
      case 'unary':
        return this.node(UNARY[operation.name], [names[operation.x]]);
      case 'clip':
        return this.clip(operation);
      case 'reduce':
        return this.node(REDUCE[operation.name], [names[operation.x], this.integers([operation.axis])]);
      case 'transpose':
        return this.transposed(operation.x, true);
      case 'reshape':
        return this.node('Reshape', [names[operation.x], this.integers(operation.dims)]);
      case 'slice': {
        const bounds = [operation.start, operation.end, operation.axis].map((bound) =>
          this.integers([bound]),
        );
        return this.node('Slice', [names[operation.x], ...bounds]);
      }
      case 'pickRows':
        return this.node('Gather', [names[operation.x], this.integers(operation.rows)]);
      case 'concat':
        return this.node(
          'Concat',
          operation.parts.map((part) => names[part]),
          { axis: operation.axis },
        );
      case 'convolve': {
        const { x, filters, bias, strides, groups } = operation;
        return this.node('Conv', [names[x], names[filters], names[bias]], { strides, group: groups });
      }
      case 'meanPool': {
        const { x, size, strides } = operation;
        return this.node('AveragePool', [names[x]], { kernel_shape: size, strides });
      }
    }
  }

  private matmul({ a, b, transposeA, transposeB }: Extract<Operation, { op: 'matmul' }>): string {
    if (this.layouts[a].rank === 2 && this.layouts[b].rank === 2 && (transposeA || transposeB)) {
      return this.node('Gemm', [this.names[a], this.names[b]], { transA: +transposeA, transB: +transposeB });
    }
    return this.node('MatMul', [this.transposed(a, transposeA), this.transposed(b, transposeB)]);
  }

  private transposed(value: Value, transpose: boolean): string {
    if (!transpose) return this.names[value];
    const { rank } = this.layouts[value];
    const perm = [...Array(rank - 2).keys(), rank - 1, rank - 2];
    return this.node('Transpose', [this.names[value]], { perm });
  }

  private clip({ x, min, max }: Extract<Operation, { op: 'clip' }>): string {
    const { type } = this.layouts[x];
    // A convolution's kernel applies a Relu as it goes, but not a Clip.
    if (this.program.operations[x].op === 'convolve' && min === 0 && max === Number.POSITIVE_INFINITY)
      return this.node('Relu', [this.names[x]]);
    const bounds = [min, max].map((bound) =>
      Number.isFinite(bound)
        ? this.constant(type, type === 'float64' ? Float64Array.of(bound) : Float32Array.of(bound), [])
        : '',
    );
    return this.node('Clip', [this.names[x], ...bounds]);
  }

  private input(type: DataType, dims: readonly number[]): string {
    const name = `input${this.inputs.length}`;
    const dim = dims.map((size) => (size === ANY_SIZE ? {} : { dimValue: size }));
    this.inputs.push({ name, type: { tensorType: { elemType: ELEMENT_TYPES[type], shape: { dim } } } });
    return name;
  }

  private integers(values: readonly number[]): string {
    return this.constant('int64', BigInt64Array.from(values, BigInt), [values.length]);
  }

  private constant(type: keyof typeof ELEMENT_TYPES, data: ArrayBufferView, dims: readonly number[]): string {
    const name = `constant${this.constants.length}`;
    const rawData = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    this.constants.push({ name, dataType: ELEMENT_TYPES[type], dims: [...dims], rawData });
    return name;
  }

  private node(opType: string, input: string[], attributes: Attributes = {}): string {
    const name = `value${this.nodes.length}`;
    const attribute = Object.entries(attributes).map(([key, value]) =>
      typeof value === 'number'
        ? { name: key, type: AttributeProto.AttributeType.INT, i: value }
        : { name: key, type: AttributeProto.AttributeType.INTS, ints: [...value] },
    );
    this.nodes.push({ opType, input, output: [name], attribute });
    return name;
  }
}
