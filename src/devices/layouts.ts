import type { DataType, Tensor } from './device.js';
import type { Operation, Program } from './program.js';

/** What is known of a value before the program runs. */
export interface Layout {
  readonly type: DataType;
  readonly rank: number;
}

export function typeOf(data: Tensor['data']): DataType {
  return data instanceof Float64Array ? 'float64' : 'float32';
}

/** The layout of each value of a program. */
export function layoutsOf(program: Program): Layout[] {
  const layouts: Layout[] = [];
  for (const operation of program.operations) layouts.push(layoutOf(operation, layouts));
  return layouts;
}

function layoutOf(operation: Operation, earlier: readonly Layout[]): Layout {
  switch (operation.op) {
    case 'input':
      return { type: operation.type, rank: operation.dims.length };
    case 'constant':
      return { type: typeOf(operation.tensor.data), rank: operation.tensor.dims.length };
    case 'matmul':
    case 'binary': {
      const [a, b] = [earlier[operation.a], earlier[operation.b]];
      return { type: a.type, rank: Math.max(a.rank, b.rank) };
    }
    case 'reshape':
      return { type: earlier[operation.x].type, rank: operation.dims.length };
    case 'concat':
      return earlier[operation.parts[0]];
    default:
      return earlier[operation.x];
  }
}
