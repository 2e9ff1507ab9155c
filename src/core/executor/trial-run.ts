import { type Batch, shapeOf } from '../data/batch.js';
import { sliceBatch } from '../data/rows.js';
import type { DeviceSource } from '../definition.js';
import { type GraphNode, inputNode, transformNode, withInputs } from '../graph/graph.js';
import { nodeInfo } from '../graph/node-info.js';
import { nodesOf } from '../graph/walk.js';
import { kernelOf } from './kernels.js';

export function hasAllShapes(graph: GraphNode): boolean {
  return nodesOf(graph).every((node) => node.shape);
}

/** Finds the shapes that a fitted graph's nodes do not state, by running the first row of `example` through it. */
export async function withAllShapes(
  graph: GraphNode,
  example: () => Promise<Batch>,
  device: DeviceSource,
): Promise<GraphNode> {
  if (hasAllShapes(graph)) return graph;
  const first = await example();
  const done = new Map<GraphNode, { node: GraphNode; row: Batch }>();
  for (const original of nodesOf(graph)) {
    const inputs = original.inputs.flatMap((input) => done.get(input) ?? []);
    let node =
      original.op === 'input'
        ? inputNode(original.shape ?? shapeOf(first))
        : withInputs(
            original,
            inputs.map((input) => input.node),
          );
    const batch =
      node.op === 'input'
        ? first
        : await runOnce(
            node,
            inputs.map((input) => input.row),
            device,
          );
    if (node.op === 'transform' && !node.shape)
      node = transformNode(node.step, node.inputs[0], shapeOf(batch));
    done.set(original, { node, row: sliceBatch(batch, 0, 1) });
  }
  return done.get(graph)?.node as GraphNode;
}

async function runOnce(node: GraphNode, rows: Batch[], device: DeviceSource): Promise<Batch> {
  if (node.op === 'expand') {
    return node.step.definition.expand(rows[0], nodeInfo(node.step, node.inputs[0]), {
      partition: 0,
      start: 0,
      total: 1,
    }).batch;
  }
  if (node.op !== 'transform') return { kind: 'list', count: 1, parts: rows };
  const kernel = await kernelOf(node, device);
  try {
    return await kernel.run(rows[0]);
  } finally {
    await kernel.dispose?.();
  }
}
