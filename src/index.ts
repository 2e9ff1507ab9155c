export { z } from 'zod';
export { Catalog, loadCatalog } from './core/catalog.js';
export type {
  Batch,
  DenseBatch,
  Image,
  ImageBatch,
  Label,
  SparseBatch,
  TableRow,
  Terms,
  Tokens,
  Vector,
} from './core/data/batch.js';
export type { InputDescription, Kind, Shape } from './core/data/shape.js';
export { type Data, Dataset } from './core/dataset.js';
export {
  defineEstimator,
  defineExpander,
  defineLabelEstimator,
  defineTransformer,
  type NodeFactory,
  sameShape,
} from './core/define.js';
export { defineSummaryEstimator } from './core/define-summary-estimator.js';
export type { Engine } from './core/engine/engine.js';
export { defineScatter, defineSummary, type Part, type Task } from './core/engine/task.js';
export { type EngineOptions, type RunOptions, ThreadEngine } from './core/engine/thread-engine.js';
export { type ErrorCode, LintelError } from './core/errors.js';
export type { FitContext } from './core/fit/fit-context.js';
export type { FitOptions } from './core/fit/fit-session.js';
export type { Progress } from './core/fit/progress.js';
export type { TrainingData } from './core/fit/training-data.js';
export { FittedPipeline } from './core/fitted-pipeline.js';
export { defaultLimits, type Limits } from './core/limits.js';
export { Estimator, Expander, LabelEstimator, Pipeline, Transformer } from './core/pipeline.js';
export type { Explanation } from './core/plan/render-plan.js';
export type { DeviceName } from './devices/device.js';
export { type EvaluateOptions, evaluate } from './evaluation/evaluate.js';
export type { LabelledData } from './evaluation/labelled-data.js';
export type { Evaluation, Metrics, Scores } from './evaluation/types.js';
export { decodePipeline, encodePipeline } from './format/pipe-file.js';
export { type PipelineSpec, pipelineFromJSON, pipelineToJSON } from './format/pipeline-spec.js';
export { loadPipeline, savePipeline } from './format/save-load.js';
export {
  type DataFormat,
  decodeImage,
  type Instance,
  type LoadedDataset,
  loadDataset,
  type ReadOptions,
  readInstance,
} from './loaders/index.js';
export * from './nodes/index.js';
export { recipes } from './recipes/index.js';
export { type TrainOptions, trainModel } from './recipes/train.js';
export type { TrainingResult } from './recipes/training-result.js';
