import { firstNonFinite } from '../data/arrays.js';
import type { NodeInfo, TransformerDefinition } from '../definition.js';
import { LintelError, messageOf } from '../errors.js';

/** Users write most `item` functions, so a failure names its node, and NaN does not reach a learner unseen. */
export function applyToItem(definition: TransformerDefinition, item: unknown, info: NodeInfo): unknown {
  const { kind } = definition;
  let output: unknown;
  try {
    output = definition.item?.(item, info);
  } catch (error) {
    throw failureOf(kind, error);
  }
  if (definition.output === 'vector' && output instanceof Float32Array && firstNonFinite(output) >= 0) {
    throw new LintelError(
      'invalid-data',
      `${kind} gave a value that is not a finite number. Mend the item or the node.`,
    );
  }
  return output;
}

/** Names the node whose `item` or `batch` function has thrown. */
export function failureOf(kind: string, error: unknown): unknown {
  // A failed allocation has its own remedy.
  if (error instanceof LintelError || /allocation failed/i.test(messageOf(error))) return error;
  const reason = messageOf(error).replace(/\.$/, '');
  return new LintelError('invalid-data', `${kind} failed on an item: ${reason}. Mend the item or the node.`, {
    cause: error,
  });
}
