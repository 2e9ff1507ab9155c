export { summariseTable } from './summarise-table.js';
export { TableFeatures } from './table-features.js';
