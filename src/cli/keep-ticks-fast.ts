import { executionAsyncResource } from 'node:async_hooks';

const kept: object[] = [];

/**
 * A full garbage collection while no tick is queued drops the hidden class of Node's tick objects, and `process.nextTick`
 * stays about four times slower from then on. Each request takes several ticks, so one tick object is kept alive.
 */
export function keepTicksFast(): void {
  process.nextTick(() => kept.push(executionAsyncResource()));
}
