import './generate.js';
import { COMPILER, contentsOf, runNode, stateOf, whenStale } from './steps.js';

whenStale('dist/.stamp', contentsOf('tsconfig.json', 'package-lock.json') + stateOf('src'), () =>
  runNode(COMPILER, ['-p', '.', '--noCheck']),
);

const consoleInputs = ['src/console', 'src/client', 'src/evaluation'].map(stateOf).join();
whenStale('dist/.console-stamp', contentsOf('vite.config.js', 'package-lock.json') + consoleInputs, () =>
  runNode('node_modules/vite/bin/vite.js', ['build']),
);
