import { isMainThread } from 'node:worker_threads';
import { defineTransformer } from '../../dist/index.js';

/** Its cost sends it to a thread, which the text "stop" ends. */
export const Fatal = defineTransformer({
  kind: 'Fatal',
  input: 'text',
  output: 'text',
  cost: () => 1e9,
  item: (text) => (text === 'stop' && !isMainThread ? process.exit(1) : text),
});
