import { Adder, LeastSquares, loadPipeline, MaxClassifier, savePipeline, type Vector } from 'lintel';
import { Clamp, MeanSubtractor } from './nodes.js';

const adder = await Adder({ offset: [1, 2, 3] }).fit();
console.log(...(await adder.apply([2, 3, 6]))); // 3 5 9

const data = [0, 1, 2, 8, 9, 10].map((size) => [size, size % 2]);
const labels = ['small', 'small', 'small', 'large', 'large', 'large'];

const pipeline = MeanSubtractor()
  .andThen(Clamp({ limit: 4 }))
  .andThen(LeastSquares({ lambda: 0.1 }))
  .andThen(MaxClassifier());
console.log(pipeline.explain({ data, labels }).text);

await savePipeline(await pipeline.fit({ data, labels }), 'sizes.pipe');
const model = await loadPipeline<Vector, string>('sizes.pipe', { nodes: [Clamp, MeanSubtractor] });
console.log(await model.apply([7, 0])); // large
