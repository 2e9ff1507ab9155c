export {
  collectErrors,
  summariseByteGram,
  summariseErrors,
  summariseGram,
} from '../linear-algebra/passes.js';
export { summariseSides } from './lbfgs-solver.js';
export { ScaledLeastSquares } from './least-squares.js';
export { factorRows } from './qr-solver.js';
