import './install.js';
import { contentsOf, runNode, stateOf, whenStale } from './steps.js';

whenStale(
  'dist/.kernel-stamp',
  contentsOf('scripts/compile-kernels.js', 'package-lock.json') + stateOf('src/wasm/assembly'),
  () => runNode('scripts/compile-kernels.js', []),
);
