import { identityDefinition } from '../core-nodes.js';
import type { Shape } from '../data/shape.js';
import type { DeviceSource, Kernel, NodeInfo, TransformerDefinition } from '../definition.js';
import { isItemOnly, isTensorNode, itemChainKernel, tensorChainKernel } from '../executor/kernels.js';
import { type GraphNode, type TransformNode, transformNode } from '../graph/graph.js';
import { costOf, nameOf } from '../graph/node-info.js';
import { hashOf } from '../hash.js';
import { createStep } from '../step.js';
import { fuseRepeatedly } from './fuse-declared.js';

type ChainKernel = (chain: readonly TransformNode[], device: DeviceSource) => Kernel;

/** Runs a chain of per-item nodes in one pass, with no batch between them. */
export function fuseItems(graph: GraphNode): GraphNode {
  return fuseChains(graph, isItemOnly, itemChainKernel);
}

/** Runs a chain of dense nodes as one tensor program, so that the numbers stay on the device. */
export function fuseTensors(graph: GraphNode): GraphNode {
  return fuseChains(graph, isTensorNode, tensorChainKernel);
}

function fuseChains(
  graph: GraphNode,
  belongs: (node: TransformNode) => boolean,
  kernel: ChainKernel,
): GraphNode {
  const chains = new Map<GraphNode, TransformNode[]>();
  const chainOf = (node: GraphNode): TransformNode[] | undefined =>
    chains.get(node) ?? (node.op === 'transform' && node.shape && belongs(node) ? [node] : undefined);
  return fuseRepeatedly(graph, (node, isShared) => {
    const [input] = node.inputs;
    const last = chains.has(node) ? undefined : chainOf(node);
    const before = last && !isShared(input) ? chainOf(input) : undefined;
    if (!before || !last) return undefined;
    const chain = [...before, ...last];
    const fused = transformNode(createStep(chainDefinition(chain, kernel)), chain[0].inputs[0]);
    chains.set(fused, chain);
    return fused;
  });
}

function chainDefinition(chain: readonly TransformNode[], kernel: ChainKernel): TransformerDefinition {
  return {
    role: 'transformer',
    kind: chain.map(nameOf).join(' + '),
    closureId: hashOf(chain.map((node) => node.step.key)),
    input: 'any',
    output: 'any',
    params: identityDefinition.params,
    weights: {},
    shape: (): Shape => chain[chain.length - 1].shape as Shape,
    cost: (): number => chain.reduce((cost, node) => cost + costOf(node), 0),
    kernel: (_node: NodeInfo, device: DeviceSource): Kernel => kernel(chain, device),
  };
}
