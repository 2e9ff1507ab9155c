import { createFit, type Fit, fitNode, type GraphNode, withInputs } from './graph.js';

/** Every node that the rows of `graph` pass through, inputs first. The walk stops at nodes that are `isLeaf`. */
export function nodesOf(
  graph: GraphNode,
  isLeaf: (node: GraphNode) => boolean = (): boolean => false,
): GraphNode[] {
  return walk(graph, (node) => (isLeaf(node) ? [] : node.inputs));
}

/** As `nodesOf`, with the nodes that only training rows pass through. */
export function nodesWithTraining(graph: GraphNode): GraphNode[] {
  return walk(graph, (node) => (node.op === 'fit' ? [...node.inputs, node.fit.training] : node.inputs));
}

function walk(graph: GraphNode, before: (node: GraphNode) => readonly GraphNode[]): GraphNode[] {
  const seen = new Set<GraphNode>();
  const visit = (node: GraphNode): void => {
    if (seen.has(node)) return;
    before(node).forEach(visit);
    seen.add(node);
  };
  visit(graph);
  return [...seen];
}

export function inputOf(graph: GraphNode): GraphNode {
  return graph.op === 'input' ? graph : inputOf(graph.inputs[0]);
}

/** The distinct fits, each after those that it depends on. */
export function fitsOf(graph: GraphNode): Fit[] {
  const fits = nodesWithTraining(graph).flatMap((node) => (node.op === 'fit' ? [node.fit] : []));
  return [...new Map(fits.map((fit) => [fit.key, fit])).values()];
}

/** The nodes that more than one other node takes as an input. */
export function sharedNodes(graph: GraphNode): Set<GraphNode> {
  const read = new Set<GraphNode>();
  const shared = new Set<GraphNode>();
  for (const input of nodesWithTraining(graph).flatMap((node) => node.inputs))
    (read.has(input) ? shared : read).add(input);
  return shared;
}

/** Rebuilds a graph from its input on. `change` gets each node on its changed inputs, and as it was. */
export function rewrite(
  graph: GraphNode,
  change: (node: GraphNode, original: GraphNode) => GraphNode,
): GraphNode {
  const changed = new Map<GraphNode, GraphNode>();
  const current = (node: GraphNode): GraphNode => changed.get(node) as GraphNode;
  for (const node of nodesWithTraining(graph)) {
    const inputs = node.inputs.map(current);
    const rebuilt =
      node.op === 'fit' && current(node.fit.training) !== node.fit.training
        ? fitNode(createFit(node.fit.step, current(node.fit.training), node.fit.set), inputs[0])
        : withInputs(node, inputs);
    changed.set(node, change(rebuilt, node));
  }
  return current(graph);
}

/** A fitted graph, fed by `input`. */
export function attach(graph: GraphNode, input: GraphNode): GraphNode {
  return rewrite(graph, (node) => (node.op === 'input' ? input : node));
}
