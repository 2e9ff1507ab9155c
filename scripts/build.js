import { chmodSync } from 'node:fs';
import './generate.js';
import './kernels.js';
import { COMPILER, contentsOf, inRoot, runNode, stateOf, whenStale } from './steps.js';

whenStale('dist/.stamp', contentsOf('tsconfig.json', 'package-lock.json') + stateOf('src'), () => {
  runNode(COMPILER, ['-p', '.', '--noCheck']);
  // `npx lintel` marks it executable only the first time, and a fresh build loses the mark.
  chmodSync(inRoot('dist/cli/main.js'), 0o755);
});

const consoleInputs = ['src/console', 'src/client', 'src/evaluation'].map(stateOf).join();
whenStale(
  'dist/.console-stamp',
  contentsOf('vite.config.js', 'package-lock.json', 'src/core/errors.ts') + consoleInputs,
  () => runNode('node_modules/vite/bin/vite.js', ['build']),
);
