import type { Batch, VectorBatch } from '../core/data/batch.js';
import { batchOf } from '../core/data/items.js';
import { toDense } from '../core/data/sparse.js';
import type { DeviceSource, MaybePromise } from '../core/definition.js';
import type { Executor } from '../core/executor/executor.js';
import type { FittedPipeline } from '../core/fitted-pipeline.js';
import { blankItem, servedShape } from './served-shape.js';

export type Model = FittedPipeline<unknown, unknown>;

/** A classifier that is compiled and warm, in the thread that holds it. */
export class Scorer {
  private constructor(private readonly executor: Executor) {}

  /** Small and large batches take different code, so both one row and `warmRows` are run. */
  static async compile(model: Model, device: DeviceSource, warmRows: number): Promise<Scorer> {
    const shape = servedShape(model.input);
    const scorer = new Scorer(await model.scores().compile(device));
    try {
      for (const rows of new Set([1, warmRows]))
        await scorer.score(batchOf(new Array(rows).fill(blankItem(shape)), shape));
    } catch (error) {
      await scorer.dispose();
      throw error;
    }
    return scorer;
  }

  /** A row for each item, with a score for each label. */
  score(batch: Batch): MaybePromise<Float32Array> {
    const scores = this.executor.run(batch);
    return scores instanceof Promise ? scores.then(numbersOf) : numbersOf(scores);
  }

  dispose(): Promise<void> {
    return this.executor.dispose();
  }
}

function numbersOf(scores: Batch): Float32Array {
  return toDense(scores as VectorBatch).data;
}
