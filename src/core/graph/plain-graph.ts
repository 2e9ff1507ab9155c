import type { Catalog } from '../catalog.js';
import type { Shape } from '../data/shape.js';
import type { Definition, Params } from '../definition.js';
import { LintelError } from '../errors.js';
import { createStep, type Step, type Weights } from '../step.js';
import { expandNode, type GraphNode, gatherNode, inputNode, transformNode } from './graph.js';
import { stepOf } from './node-info.js';
import { inputOf, nodesOf } from './walk.js';

export interface PlainNode {
  /** A node's kind, or `gather`. */
  readonly node: string;
  /** 0 is the graph's input; n is the nth node. */
  readonly inputs: readonly number[];
  readonly params?: Params;
  readonly weights?: Weights;
  readonly observed?: Shape;
  /** The step's key, which vouches for its parameters and weights. A `.pipe` file has none. */
  readonly key?: string;
}

/** A fitted graph as data, for threads and files. The last node is the output. */
export interface PlainGraph {
  readonly input?: Shape;
  readonly nodes: readonly PlainNode[];
}

/** `withKeys` spares a reader that trusts this process from checking and hashing the weights again. */
export function toPlainGraph(graph: GraphNode, { withKeys = false } = {}): PlainGraph {
  const nodes: GraphNode[] = nodesOf(graph).filter((node) => node.op !== 'input');
  const positions = new Map(nodes.map((node, index) => [node, index + 1]));
  return {
    input: inputOf(graph).shape,
    nodes: nodes.map((node): PlainNode => {
      const step = stepOf(node);
      const inputs = node.inputs.map((input) => positions.get(input) ?? 0);
      if (!step) return { node: 'gather', inputs };
      const observed = node.op === 'transform' ? node.observed : undefined;
      const { definition, params, weights, key } = step;
      return { node: definition.kind, inputs, params, weights, observed, ...(withKeys && { key }) };
    }),
  };
}

/** `check` sees each node before the next is built on it. */
export function fromPlainGraph(
  plain: PlainGraph,
  catalog: Catalog,
  check?: (node: GraphNode) => void,
): GraphNode {
  const nodes: GraphNode[] = [inputNode(plain.input)];
  check?.(nodes[0]);
  for (const entry of plain.nodes) {
    const inputs = entry.inputs.map((position) => nodes[position]);
    const countFits = entry.node === 'gather' ? inputs.length > 0 : inputs.length === 1;
    if (!countFits || !inputs.every(Boolean)) {
      throw new LintelError(
        'invalid-model',
        `Node ${nodes.length} (${entry.node}) has inputs that do not exist.`,
      );
    }
    nodes.push(entry.node === 'gather' ? gatherNode(inputs) : stepNode(entry, inputs[0], catalog));
    check?.(nodes[nodes.length - 1]);
  }
  return nodes[nodes.length - 1];
}

function stepNode(
  { node, params = {}, weights = {}, observed, key }: PlainNode,
  input: GraphNode,
  catalog: Catalog,
): GraphNode {
  const definition = catalog.node(node);
  if (definition.role === 'estimator') throw new LintelError('invalid-model', `${node} has not been fitted.`);
  const stepFor = <D extends Definition>(known: D): Step<D> =>
    key ? { definition: known, params, weights, key } : createStep(known, params, weights);
  return definition.role === 'expander'
    ? expandNode(stepFor(definition), input)
    : transformNode(stepFor(definition), input, observed);
}
