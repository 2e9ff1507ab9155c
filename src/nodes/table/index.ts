export { TableEncoder } from './table-encoder.js';
