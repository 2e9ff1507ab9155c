import { type InputDescription, numbersPerItem } from '../../core/data/shape.js';
import { LintelError } from '../../core/errors.js';
import { type Limits, limitExceeded } from '../../core/limits.js';
import { type Instance, readInstance } from '../../loaders/index.js';
import { HttpError } from '../problem.js';

/** Pictures of one request that are decoded at once. More would keep other requests' pictures waiting. */
const AT_ONCE = 4;
/** A small picture or a sparse vector grows when it is read, by at most this factor of the largest body. */
const LARGEST_GROWTH = 8;

export function requireCount(count: number, limits: Limits): void {
  if (count > limits.predictInstances)
    throw limitExceeded(limits, 'predictInstances', 'The request has too many instances');
}

/** Reads `count` instances as items. An error names the one at fault by `placeOf`. */
export async function readInstances(
  { count, at, placeOf }: { count: number; at(index: number): Instance; placeOf?(index: number): string },
  input: InputDescription,
  limits: Limits,
): Promise<unknown[]> {
  requireCount(count, limits);
  if (4 * count * numbersPerItem(input.shape) > LARGEST_GROWTH * limits.predictBytes)
    throw limitExceeded(
      limits,
      'predictBytes',
      `The ${count} instances are too large for one request once read`,
    );
  const items = new Array<unknown>(count);
  let next = 0;
  const work = async (): Promise<void> => {
    for (let index = next++; index < count; index = next++) {
      try {
        items[index] = await readInstance(at(index), input, limits);
      } catch (error) {
        next = count;
        throw located(error, placeOf?.(index) ?? `Instance ${index + 1}`);
      }
    }
  };
  await Promise.all(
    Array.from({ length: Math.min(count, input.shape.kind === 'image' ? AT_ONCE : 1) }, work),
  );
  return items;
}

function located(error: unknown, place: string): unknown {
  if (error instanceof LintelError) return new LintelError(error.code, `${place}: ${error.message}`);
  return error instanceof HttpError ? new HttpError(error.statusCode, `${place}: ${error.message}`) : error;
}
