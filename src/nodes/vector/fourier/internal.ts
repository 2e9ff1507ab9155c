export { CosineFeatureBlock } from './cosine-random-features.js';
export { MatrixFFT } from './matrix-fft.js';
