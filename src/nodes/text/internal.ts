export { countDocuments } from './common-sparse-features.js';
export { countTextTerms, TokenizeAndCount } from './fused/tokenize-and-count.js';
export { TokenizeAndLookUp } from './fused/tokenize-and-look-up.js';
export { countNonZeros } from './idf.js';
export { Vocabulary } from './vocabulary.js';
