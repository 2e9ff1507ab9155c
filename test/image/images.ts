import { Random } from '../../src/core/random.js';
import { Dataset } from '../../src/index.js';

export function imageOf(rows, channels = 1) {
  const data = Float32Array.from(rows.flat());
  return { height: rows.length, width: rows[0].length / channels, channels, data };
}

export function noise(count, height, width, channels, seed = 0) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => ({
    height,
    width,
    channels,
    data: new Uint8Array(height * width * channels).map(() => random.below(256)),
  }));
}

export async function outputsOf(pipeline, items, optimize = true, device = undefined) {
  const data = Dataset.from(items);
  return (await pipeline.fit({ data, optimize, device })).apply(data).collect({ optimize, device });
}
