import { pickBatch } from '../../core/data/rows.js';
import { defineExpander, type GivenParams } from '../../core/define.js';
import type { Definition, Fusion } from '../../core/definition.js';
import type { Expander } from '../../core/pipeline.js';
import { ImageVectorizer } from './image-vectorizer.js';
import { sampleParams, sampleRows } from './sample-rows.js';
import { SampledWindows } from './sampled-windows.js';
import { Windower } from './windower.js';

interface SamplerFactory {
  <T>(params?: GivenParams<typeof sampleParams>): Expander<T, T>;
  readonly definition: Definition;
}

export const Sampler = defineExpander({
  kind: 'Sampler',
  summary: 'Keeps a random sample of the training rows.',
  input: 'any',
  output: 'any',
  params: sampleParams,
  rows: (rows, { params }) => Math.min(rows, params.count),
  expand(batch, { params }, position) {
    const origin = sampleRows(batch.count, params, position);
    return { batch: pickBatch(batch, origin), origin };
  },
  fuse({ params }, before): Fusion | undefined {
    const asVectors = before[0]?.kind === ImageVectorizer.definition.kind;
    const windower = before[asVectors ? 1 : 0];
    if (windower?.kind !== Windower.definition.kind) return undefined;
    return { absorbs: asVectors ? 2 : 1, into: SampledWindows({ ...windower.params, ...params, asVectors }) };
  },
}) as SamplerFactory;
