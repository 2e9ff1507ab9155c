export { alignTo } from './align/align-to.js';
export { decodeImage } from './images/decode-image.js';
export { type LoadedDataset, type LoadedRows, loadDataset } from './load-dataset.js';
export { readFiles } from './read-files.js';
export { type Instance, readInstance } from './read-instance.js';
export { decodeText } from './text/encodings.js';
export {
  type DataFormat,
  type DataSummary,
  dataFormats,
  type InputFile,
  type PartitionSink,
  type ReadOptions,
  type Split,
} from './types.js';
