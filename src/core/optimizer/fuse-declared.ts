import type {
  EstimatorDefinition,
  ExpanderDefinition,
  TransformerDefinition,
  Upstream,
} from '../definition.js';
import {
  createFit,
  type ExpandNode,
  expandNode,
  type FitNode,
  fitNode,
  type GraphNode,
  type TransformNode,
  transformNode,
} from '../graph/graph.js';
import { estimatorInfo, nameOf, nodeInfo, stepOf } from '../graph/node-info.js';
import { rewrite, sharedNodes } from '../graph/walk.js';
import type { Step } from '../step.js';

type IsShared = (node: GraphNode) => boolean;

/** Lets each transformer and expander replace itself and the nodes before it with a faster form. */
export function fuseTransformers(graph: GraphNode): GraphNode {
  return fuseRepeatedly(graph, (node, isShared) =>
    node.op === 'transform' || node.op === 'expand' ? fuseStep(node, isShared) : undefined,
  );
}

/** Lets each estimator take over the nodes before it, such as a solver the scaler. */
export function fuseEstimators(graph: GraphNode): GraphNode {
  return fuseRepeatedly(graph, (node, isShared) => (node.op === 'fit' ? fuseFit(node, isShared) : undefined));
}

/** Nothing is fused across a node that has a second reader, as it would then be computed twice. */
export function fuseRepeatedly(
  graph: GraphNode,
  fuse: (node: GraphNode, isShared: IsShared) => GraphNode | undefined,
): GraphNode {
  const shared = sharedNodes(graph);
  const isShared = (node: GraphNode): boolean => shared.has(node);
  return rewrite(graph, (node, original) => {
    let fused = node;
    for (let next: GraphNode | undefined = node; next; next = next.shape && fuse(next, isShared))
      fused = next;
    if (shared.has(original)) shared.add(fused);
    return fused;
  });
}

function fuseStep(node: TransformNode | ExpandNode, isShared: IsShared): GraphNode | undefined {
  const { definition } = node.step;
  if (!definition.fuse) return undefined;
  const chain = chainBefore(
    node,
    (before) => !isShared(before) && (before.op === 'transform' || before.op === node.op),
  );
  const fusion = definition.fuse(nodeInfo(node.step, node.inputs[0]), chain.map(upstream));
  if (!fusion) return undefined;
  const [input] = [node, ...chain][fusion.absorbs].inputs;
  const { step } = fusion.into;
  return step.definition.role === 'expander'
    ? expandNode(step as Step<ExpanderDefinition>, input)
    : transformNode(step as Step<TransformerDefinition>, input);
}

function fuseFit(node: FitNode, isShared: IsShared): GraphNode | undefined {
  const { fit } = node;
  if (!fit.step.definition.fuse) return undefined;
  const chain: GraphNode[] = [];
  let [input, training] = [node.inputs[0], fit.training];
  const ends = [{ input, training }];
  while (!isShared(input) && input.inputs[0]?.shape && trainsAsItApplies(input, training, node)) {
    chain.push(input);
    [input, training] = [input.inputs[0], training.inputs[0]];
    ends.push({ input, training });
  }
  const fusion = fit.step.definition.fuse(estimatorInfo(fit, node.inputs[0]), chain.map(upstream));
  if (!fusion) return undefined;
  const end = ends[fusion.absorbs];
  return fitNode(createFit(fusion.into.step as Step<EstimatorDefinition>, end.training, fit.set), end.input);
}

/** Whether the training rows meet the same node as the input does, and that node learns from those very rows. */
function trainsAsItApplies(input: GraphNode, training: GraphNode, { fit }: FitNode): boolean {
  if (input.op === 'transform' && training.op === 'transform') return input.step.key === training.step.key;
  if (input.op !== 'fit' || training.op !== 'fit' || input.fit.key !== training.fit.key) return false;
  return input.fit.set.key === fit.set.key && input.fit.training.key === training.inputs[0].key;
}

function chainBefore(node: GraphNode, belongs: (node: GraphNode) => boolean): GraphNode[] {
  const chain: GraphNode[] = [];
  for (let [before] = node.inputs; belongs(before) && before.inputs[0].shape; [before] = before.inputs)
    chain.push(before);
  return chain;
}

function upstream(node: GraphNode): Upstream {
  return { kind: nameOf(node), ...nodeInfo(stepOf(node) as Step, node.inputs[0]) };
}
