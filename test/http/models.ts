import { encodePipeline } from '../../dist/format/pipe-file.js';
import { Dataset, FittedPipeline, trainModel } from '../../dist/index.js';
import { bodyOf } from '../support/app.js';

const rows = Array.from({ length: 10 }, (_, row) => Float32Array.of(row % 2, 1 - (row % 2) + row / 100));
const labels = rows.map(([x]) => (x ? 'right' : 'left'));
const { model } = await trainModel(
  { data: Dataset.from(rows), labels },
  { recipe: 'linear' },
  { threads: 1 },
);

/** A small model of two numbers, which calls [1, 0] "right". */
export const PIPE = Buffer.from(encodePipeline(model));

/** Its checksum holds, but it names one column of its two. */
export const MISDESCRIBED_PIPE = Buffer.from(
  encodePipeline(new FittedPipeline(model.graph, { hints: { columns: ['x'] } })),
);

export async function importVersions(api, name, count = 1) {
  for (let done = 0; done < count; done++) await bodyOf(api.post(`/models/${name}/versions`).send(PIPE), 201);
}
