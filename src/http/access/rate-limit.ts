import { type Limits, limitExceeded } from '../../core/limits.js';
import { HttpError } from '../problem.js';

/** Counts each caller's requests in the current second. It is synchronous, as it stands before every prediction. */
export function rateLimiter(limits: Limits): (caller: string) => HttpError | undefined {
  const counts = new Map<string, number>();
  let windowEnd = 0;
  return (caller) => {
    const now = performance.now();
    if (now >= windowEnd) {
      counts.clear();
      windowEnd = now + 1000;
    }
    const count = (counts.get(caller) ?? 0) + 1;
    counts.set(caller, count);
    if (count <= limits.requestsPerSecond) return undefined;
    const { message } = limitExceeded(
      limits,
      'requestsPerSecond',
      'There are too many requests in one second',
    );
    return new HttpError(429, message, { 'retry-after': '1' });
  };
}
