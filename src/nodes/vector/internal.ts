export { summariseColumns } from './column-statistics.js';
export { ScaleColumns } from './scale-columns.js';
