export { SampledWindows } from './sampled-windows.js';
export { ConvolveRectifyPool } from './tiled/convolve-rectify-pool.js';
export { TiledConvolver } from './tiled/tiled-convolver.js';
