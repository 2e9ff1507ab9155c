import { z } from 'zod';
import { denseBatch } from '../../core/data/batch.js';
import { numbersPerItem } from '../../core/data/shape.js';
import { defineExpander } from '../../core/define.js';
import { sampleParams, sampleRows } from './sample-rows.js';
import { expandToWindows, patchShape, windowParams } from './windower.js';
import { windowsIn } from './windows.js';

export const SampledWindows = defineExpander({
  kind: 'SampledWindows',
  summary: 'Windower and Sampler, with or without an ImageVectorizer between. It cuts only the sample.',
  internal: true,
  input: 'image',
  output: 'any',
  params: { ...windowParams, ...sampleParams, asVectors: z.boolean() },
  shape({ input, params }) {
    const patch = patchShape(input, params);
    return params.asVectors ? { kind: 'vector', width: numbersPerItem(patch) } : patch;
  },
  rows: (images, { input, params }) => Math.min(params.count, images * windowsIn(input, params)),
  expand(images, { input, params }, { partition, start, total }) {
    const each = windowsIn(input, params);
    const position = { partition, start: start * each, total: total * each };
    const { batch, origin } = expandToWindows(
      images,
      params,
      sampleRows(images.count * each, params, position),
    );
    if (!params.asVectors) return { batch, origin };
    return { batch: denseBatch(batch.count, numbersPerItem(batch), new Float32Array(batch.data)), origin };
  },
});
