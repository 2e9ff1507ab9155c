import type { Label, LabelBatch } from '../core/data/batch.js';
import { pickBatch } from '../core/data/rows.js';
import type { InputDescription } from '../core/data/shape.js';
import { asDataset, asLabels, type Data, type Dataset } from '../core/dataset.js';
import { LintelError } from '../core/errors.js';

/** Items with a class label each, as `loadDataset` gives them. */
export interface LabelledData<A = unknown> {
  readonly data: Data<A>;
  readonly labels: Data<Label>;
  readonly input?: InputDescription;
}

/** Labelled data with its labels at hand, for splitting. */
export class Examples {
  private constructor(
    readonly data: Dataset<never>,
    readonly labels: Dataset<Label>,
    readonly truth: LabelBatch,
  ) {}

  static async of<A>(given: LabelledData<A>): Promise<Examples> {
    const data = asDataset(given.data) as Dataset<never>;
    const labels = asLabels(given.labels) as Dataset<Label>;
    if (data.count === 0) throw new LintelError('invalid-data', 'The data set is empty.');
    if (labels.count !== data.count) {
      throw new LintelError(
        'invalid-data',
        `There are ${data.count} items but ${labels.count} labels. Each item needs one label.`,
      );
    }
    const batch = await labels.toBatch();
    if (batch.kind === 'text') return Examples.of({ data, labels: batch.items });
    if (batch.kind !== 'label')
      throw new LintelError('invalid-data', 'A classifier needs class labels: a string for each item.');
    return new Examples(data, labels, batch);
  }

  get count(): number {
    return this.truth.count;
  }

  /** The rows at the ascending positions `rows`. All classes stay, also those that have no row left. */
  select(rows: Int32Array): Examples {
    return new Examples(this.data.select(rows), this.labels.select(rows), pickBatch(this.truth, rows));
  }
}
