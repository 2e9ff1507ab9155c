export type { ListedModel } from './model-list.js';
export type { Answer, ItemReader, Prediction, PredictOptions } from './predictor.js';
export { type ModelFacts, Serving, type ServingOptions } from './serving.js';
