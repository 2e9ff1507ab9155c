import './install.js';
import { contentsOf, runNode, whenStale } from './steps.js';

whenStale(
  'src/store/generated/.stamp',
  contentsOf('prisma/schema.prisma', 'node_modules/prisma/package.json'),
  () =>
    runNode('node_modules/prisma/build/index.js', ['generate', '--no-hints'], { CHECKPOINT_DISABLE: '1' }),
);
