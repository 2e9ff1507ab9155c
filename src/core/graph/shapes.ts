import { describeShape, type Kind, numbersPerItem, type Shape } from '../data/shape.js';
import type { ExpanderDefinition, TransformerDefinition } from '../definition.js';
import { LintelError, messageOf } from '../errors.js';
import type { Step } from '../step.js';
import type { Fit, GraphNode } from './graph.js';
import { estimatorInfo, nameOf, nodeInfo } from './node-info.js';

/** The built-in nodes that lead from one kind to another, for a misfit's remedy. */
const BRIDGES: Partial<Record<Kind, Partial<Record<Kind, string>>>> = {
  image: { vector: 'ImageVectorizer' },
  vector: { image: 'VectorToImage' },
  table: { vector: 'TableEncoder' },
  list: { vector: 'VectorCombiner' },
  text: {
    tokens: 'Tokenizer',
    terms: 'Tokenizer and TermFrequency',
    vector: 'Tokenizer, TermFrequency and CommonSparseFeatures',
  },
  tokens: { terms: 'TermFrequency', vector: 'TermFrequency and CommonSparseFeatures' },
  terms: { vector: 'CommonSparseFeatures or HashingTF' },
};

export function outputShape(
  step: Step<TransformerDefinition | ExpanderDefinition>,
  input: GraphNode,
): Shape | undefined {
  const { definition } = step;
  if (!input.shape) return undefined;
  requireKind(definition.kind, definition.input, input);
  if (definition.shape)
    return checked(definition.kind, input, () => definition.shape?.(nodeInfo(step, input)));
  return definition.role === 'expander' ? input.shape : sizelessShape(definition.output);
}

export function fitShape(fit: Fit, input: GraphNode): Shape | undefined {
  const { definition } = fit.step;
  requireKind(definition.kind, definition.input, input);
  requireKind(
    definition.trainsOn ? `The fit of ${definition.kind} (see fitOn)` : definition.kind,
    definition.trainsOn ?? definition.input,
    fit.training,
    'at the end of its fitOn',
  );
  requireLabels(fit);
  if (!input.shape || !fit.training.shape) return undefined;
  if (!definition.shape) return sizelessShape(definition.output);
  return checked(definition.kind, input, () => definition.shape?.(estimatorInfo(fit, input)));
}

function sizelessShape(kind: Kind): Shape | undefined {
  if (kind === 'label') return { kind, classes: [] };
  return kind === 'text' || kind === 'tokens' || kind === 'terms' ? { kind } : undefined;
}

function requireKind(name: string, kind: Kind, input: GraphNode, place = 'before it'): void {
  if (!input.shape || kind === 'any' || kind === input.shape.kind) return;
  const bridge = BRIDGES[input.shape.kind]?.[kind];
  const remedy = bridge ? ` Put ${bridge} ${place}.` : '';
  throw new LintelError(
    'invalid-pipeline',
    `${name} takes ${kind} input, but ${describeOutput(input)}.${remedy}`,
  );
}

function requireLabels({ step: { definition }, set: { labels } }: Fit): void {
  if (definition.labels.length === 0 || (labels && definition.labels.includes(labels.kind))) return;
  const problem = labels
    ? `cannot learn from labels that are ${describeShape(labels)}`
    : 'needs labels: pass them with the data';
  throw new LintelError('invalid-pipeline', `${definition.kind} ${problem}.`);
}

function checked(name: string, input: GraphNode, compute: () => Shape | undefined): Shape | undefined {
  try {
    const shape = compute();
    if (
      (shape?.kind === 'image' || shape?.kind === 'vector') &&
      !Number.isSafeInteger(numbersPerItem(shape))
    ) {
      throw new Error('its output would have no valid size');
    }
    return shape;
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, '');
    throw new LintelError(
      'invalid-pipeline',
      `${name} does not fit where ${describeOutput(input)}: ${reason}.`,
      { cause: error },
    );
  }
}

function describeOutput(node: GraphNode): string {
  const shape = describeShape(node.shape as Shape);
  return node.op === 'input' ? `the input data is ${shape}` : `${nameOf(node)} before it gives ${shape}`;
}
