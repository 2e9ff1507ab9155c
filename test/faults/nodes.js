import { existsSync, writeFileSync } from 'node:fs';
import { defineSummaryEstimator, sameShape } from '../../dist/index.js';

const MOST_BYTES = 2 ** 30;

const pause = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

function whileFitting(kind, work) {
  return defineSummaryEstimator({
    kind,
    input: 'vector',
    output: 'vector',
    shape: sameShape,
    weights: { unused: 'float32' },
    summarise: () => work() ?? 0,
    merge: () => 0,
    finish: () => ({ unused: new Float32Array(1) }),
    item: (row) => row,
  });
}

/** It makes the file ARRIVED, and then waits while the file GATE is there, for a minute at most. */
export const Gate = whileFitting('Gate', () => {
  const { ARRIVED, GATE } = process.env;
  writeFileSync(ARRIVED, '');
  for (let waited = 0; waited < 60_000 && existsSync(GATE); waited += 50) pause(50);
});

export const Glutton = whileFitting('Glutton', () => {
  const held = [];
  while (held.length * 2 ** 25 < MOST_BYTES) held.push(Buffer.alloc(2 ** 25, 1));
  pause(30_000);
  return held.length;
});
