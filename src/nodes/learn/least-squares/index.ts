export { LeastSquares } from './least-squares.js';
