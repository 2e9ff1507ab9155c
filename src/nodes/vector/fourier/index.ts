export { CosineRandomFeatures } from './cosine-random-features.js';
export { LinearRectifier } from './linear-rectifier.js';
export { PaddedFFT } from './padded-fft.js';
export { RandomSign } from './random-sign.js';
