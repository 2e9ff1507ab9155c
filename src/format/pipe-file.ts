import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { NumberArray } from '../core/data/arrays.js';
import { numbersPerItem } from '../core/data/shape.js';
import {
  bytesOfArray,
  decodeTensorFile,
  encodeTensorFile,
  type TensorFile,
} from '../core/data/tensor-file.js';
import { LintelError, messageOf } from '../core/errors.js';
import { type FittedOptions, FittedPipeline } from '../core/fitted-pipeline.js';
import { nameOf, stepOf } from '../core/graph/node-info.js';
import { fromPlainGraph, type PlainNode, toPlainGraph } from '../core/graph/plain-graph.js';
import { nodesOf } from '../core/graph/walk.js';
import { defaultLimits, type Limits, limitExceeded } from '../core/limits.js';
import type { Weights } from '../core/step.js';
import { type CatalogOptions, catalogOf } from '../nodes/catalog.js';
import { unregistered } from './pipeline-spec.js';
import { shapeSchema } from './shape-schema.js';

const FORMAT = 'lintel.pipe';
export const PIPE_FORMAT_VERSION = 1;

const record = z.record(z.string(), z.unknown());
const nodeSchema = z.object({
  node: z.string(),
  inputs: z.array(z.int().min(0)),
  params: record.optional(),
  weights: z.record(z.string(), z.enum(['numbers', 'strings'])).optional(),
  observed: shapeSchema.optional(),
});
const contentSchema = z.object({
  graph: z.array(nodeSchema),
  input: z.object({ shape: shapeSchema.optional(), hints: record.optional() }),
  labels: z.array(z.string()),
  info: record,
});
type StoredNode = z.output<typeof nodeSchema>;

export interface DecodeOptions extends CatalogOptions, Pick<FittedOptions, 'device'> {
  readonly limits?: Limits;
}

/** The bytes of a `.pipe` file; docs/pipe-format.md describes them. */
export function encodePipeline(pipeline: FittedPipeline<never, unknown>): Uint8Array {
  const closure = nodesOf(pipeline.graph).find((node) => stepOf(node)?.definition.closureId);
  if (closure) throw unregistered(nameOf(closure));
  const { input, nodes } = toPlainGraph(pipeline.graph);
  const tensors = new Map<string, NumberArray>();
  const graph = nodes.map(({ weights = {}, ...node }, index): StoredNode => {
    const stored = Object.entries(weights).map(([name, values]) => {
      const isNumbers = ArrayBuffer.isView(values);
      tensors.set(tensorName(index, name), isNumbers ? values : Buffer.from(JSON.stringify(values)));
      return [name, isNumbers ? 'numbers' : 'strings'];
    });
    return { ...node, inputs: [...node.inputs], weights: Object.fromEntries(stored) };
  });
  const content = {
    graph,
    input: { shape: input, hints: pipeline.options.hints },
    labels: pipeline.labels,
    info: pipeline.metadata,
  };
  const metadata = {
    format: FORMAT,
    formatVersion: String(PIPE_FORMAT_VERSION),
    ...Object.fromEntries(Object.entries(content).map(([name, value]) => [name, JSON.stringify(value)])),
  };
  return encodeTensorFile({
    metadata: { ...metadata, checksum: checksumOf({ metadata, tensors }) },
    tensors,
  });
}

/** Checks the whole file first: format, checksum, graph, shapes and weights. The weights are views of `bytes`. */
export function decodePipeline<A = unknown, B = unknown>(
  bytes: Uint8Array,
  options: DecodeOptions = {},
): FittedPipeline<A, B> {
  const { limits = defaultLimits, device } = options;
  const file = containerOf(bytes);
  checkEnvelope(file);
  try {
    const content = contentSchema.parse(
      Object.fromEntries(
        Object.keys(contentSchema.shape).map((name) => [name, JSON.parse(file.metadata[name])]),
      ),
    );
    if (content.graph.length > limits.graphNodes)
      throw limitExceeded(limits, 'graphNodes', 'The model has too many nodes');
    const nodes = content.graph.map(
      (node, index): PlainNode => ({ ...node, weights: weightsOf(node, index, file) }),
    );
    const catalog = catalogOf(options);
    const graph = fromPlainGraph({ input: content.input.shape, nodes }, catalog, (node) => {
      if (node.op === 'expand') throw new Error(`${nameOf(node)} belongs to training, not to a model`);
      if (node.shape && numbersPerItem(node.shape) > LARGEST_ITEM * limits.featureIndex)
        throw limitExceeded(limits, 'featureIndex', `The output of ${nameOf(node)} is too wide`);
    });
    const pipeline = new FittedPipeline<A, B>(graph, {
      hints: content.input.hints,
      metadata: content.info,
      device,
    });
    if (JSON.stringify(pipeline.labels) !== JSON.stringify(content.labels))
      throw new Error('its labels are not those of its graph');
    return pipeline;
  } catch (error) {
    if (error instanceof LintelError && error.code === 'limit-exceeded') throw error;
    const reason =
      error instanceof z.ZodError
        ? `${error.issues[0].path.join('.')}: ${error.issues[0].message}`
        : messageOf(error);
    throw new LintelError('invalid-model', `The .pipe file cannot be used: ${reason}`, { cause: error });
  }
}

/** A map of filter responses may hold this many times more numbers than the widest input row. */
const LARGEST_ITEM = 8;

function containerOf(bytes: Uint8Array): TensorFile {
  try {
    return decodeTensorFile(bytes);
  } catch (error) {
    const remedy = 'Expected a whole .pipe file, as GET /models/{ref}/artifact and savePipeline write it.';
    throw new LintelError('invalid-model', `${messageOf(error)} ${remedy}`, { cause: error });
  }
}

function checkEnvelope({ metadata: { checksum, ...metadata }, tensors }: TensorFile): void {
  if (metadata.format !== FORMAT)
    throw new LintelError('invalid-model', 'This is a safetensors file, but not a Lintel .pipe file.');
  if (metadata.formatVersion !== String(PIPE_FORMAT_VERSION)) {
    throw new LintelError(
      'invalid-model',
      `The .pipe file has format version ${metadata.formatVersion}, and this Lintel reads up to version ${PIPE_FORMAT_VERSION}. Upgrade Lintel.`,
    );
  }
  if (checksum !== checksumOf({ metadata, tensors })) {
    throw new LintelError(
      'invalid-model',
      'The .pipe file is damaged: its checksum does not match. Export or copy it again.',
    );
  }
}

function weightsOf({ weights = {} }: StoredNode, index: number, { tensors }: TensorFile): Weights {
  return Object.fromEntries(
    Object.entries(weights).map(([name, type]) => {
      const tensor = tensors.get(tensorName(index, name));
      if (!tensor) throw new Error(`the tensor ${tensorName(index, name)} is missing`);
      return [name, type === 'numbers' ? tensor : JSON.parse(new TextDecoder().decode(bytesOfArray(tensor)))];
    }),
  );
}

function tensorName(index: number, weights: string): string {
  return `${index + 1}.${weights}`;
}

export function checksumOf({ metadata, tensors }: TensorFile): string {
  const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  const sorted = [...tensors].sort(byName);
  const layout = sorted.map(([name, tensor]) => [name, tensor.BYTES_PER_ELEMENT, tensor.length]);
  const hash = createHash('sha256').update(JSON.stringify([Object.entries(metadata).sort(byName), layout]));
  for (const [, tensor] of sorted) hash.update(bytesOfArray(tensor));
  return `sha256:${hash.digest('hex')}`;
}
