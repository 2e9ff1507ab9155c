// All that threads and saved models can name: the public nodes, and the fitted forms, fused forms and tasks behind them.

export * from './image/internal.js';
export * from './index.js';
export * from './learn/least-squares/internal.js';
export * from './learn/linear/internal.js';
export { LinearModel } from './learn/linear-model.js';
export * from './learn/trees/internal.js';
export * from './table/internal.js';
export * from './text/internal.js';
export * from './vector/fourier/internal.js';
export * from './vector/internal.js';
export * from './vector/selection/internal.js';
