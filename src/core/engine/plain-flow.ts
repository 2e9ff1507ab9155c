import type { Catalog } from '../catalog.js';
import { type NumberArray, toShared } from '../data/arrays.js';
import type { Batch } from '../data/batch.js';
import type { Shape } from '../data/shape.js';
import type { Partition } from '../data/source.js';
import { stepOf } from '../graph/node-info.js';
import { fromPlainGraph, type PlainGraph, toPlainGraph } from '../graph/plain-graph.js';
import { nodesOf } from '../graph/walk.js';
import type { Weights } from '../step.js';
import type { Flow, Work } from './engine.js';

export type PlainPartition = Omit<Partition, 'open'>;

/** A flow as data, for another thread or machine. It names its partitions and does not hold them. */
export interface PlainFlow extends Omit<Flow, 'source' | 'graph' | 'shelf'> {
  readonly source: {
    readonly id: string;
    readonly shape: Shape;
    readonly partitions: readonly PlainPartition[];
  };
  readonly graph: PlainGraph;
}

export function toPlainFlow({
  source: { id, shape, partitions },
  graph,
  shelf: _,
  ...rest
}: Flow): PlainFlow {
  return {
    ...rest,
    source: { id, shape, partitions: partitions.map(({ rows, blob, picks }) => ({ rows, blob, picks })) },
    graph: toPlainGraph(graph, { withKeys: true }),
  };
}

/** Smaller weights are copied to each thread. */
const SHARED_FROM_BYTES = 2 ** 18;
/** Each thread asks for a flow, and many flows hold the same weights. */
const sharedCopies = new WeakMap<NumberArray, NumberArray>();

function share(values: Weights[string]): Weights[string] {
  if (!ArrayBuffer.isView(values) || values.byteLength < SHARED_FROM_BYTES) return values;
  const copy = sharedCopies.get(values) ?? toShared(values);
  sharedCopies.set(values, copy);
  return copy;
}

/** The same flow with its large weights in shared memory, so that all threads read one copy. */
export function withSharedWeights({ graph, ...flow }: PlainFlow): PlainFlow {
  const nodes = graph.nodes.map(({ weights = {}, ...node }) => ({
    ...node,
    weights: Object.fromEntries(Object.entries(weights).map(([name, values]) => [name, share(values)])),
  }));
  return { ...flow, graph: { ...graph, nodes } };
}

export function fromPlainFlow(
  { source, graph, ...rest }: PlainFlow,
  catalog: Catalog,
  open: (partition: PlainPartition, index: number) => Promise<Batch | string>,
): Flow {
  const partitions = source.partitions.map((partition, index) => ({
    ...partition,
    open: (): Promise<Batch | string> => open(partition, index),
  }));
  return { ...rest, source: { ...source, partitions }, graph: fromPlainGraph(graph, catalog) };
}

/** Whether another thread or machine can find all the code that `work` needs, and take its values. */
export function isPortable({ task, flow }: Work, catalog: Catalog): boolean {
  const isKnown = nodesOf(flow?.graph ?? NO_GRAPH).every((node) => {
    const step = stepOf(node);
    return node.shape?.kind !== 'any' && (!step || catalog.has(step.definition));
  });
  return isKnown && catalog.has(task);
}

const NO_GRAPH = { op: 'input', inputs: [], shape: undefined, key: '' } as const;
