export { CosineFeatureBlock } from './cosine-random-features.js';
export { RectifiedRandomFFT } from './rectified-random-fft.js';
