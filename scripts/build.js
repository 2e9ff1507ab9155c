import './generate.js';
import { contentsOf, runNode, stateOf, whenStale } from './steps.js';

whenStale('dist/.stamp', contentsOf('tsconfig.json', 'package-lock.json') + stateOf('src'), () =>
  runNode('node_modules/typescript-native/bin/tsc', ['-p', '.', '--noCheck']),
);
