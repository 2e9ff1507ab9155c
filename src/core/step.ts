import type { z } from 'zod';
import { firstNonFinite, type NumberArray } from './data/arrays.js';
import type { Definition, Params } from './definition.js';
import { LintelError } from './errors.js';
import { hashOf } from './hash.js';

interface WeightValues {
  uint8: Uint8Array;
  int32: Int32Array;
  float32: Float32Array;
  float64: Float64Array;
  strings: readonly string[];
}
export type WeightTypes = Readonly<Record<string, keyof WeightValues>>;
export type WeightsOf<Types extends WeightTypes> = {
  readonly [Name in keyof Types]: WeightValues[Types[Name]];
};
export type Weights = Readonly<Record<string, NumberArray | readonly string[]>>;

/** A definition with its parameters and weights. Equal steps have equal keys. */
export interface Step<D extends Definition = Definition> {
  readonly definition: D;
  readonly params: Params;
  readonly weights: Weights;
  readonly key: string;
}

export function createStep<D extends Definition>(
  definition: D,
  given: unknown = {},
  weights: Weights = {},
): Step<D> {
  const params = parseParams(definition.params, given, definition.kind);
  checkWeights(definition, weights);
  const key = hashOf(definition.closureId ?? definition.kind, params, weights);
  return Object.freeze({
    definition,
    params: Object.freeze(params),
    weights: Object.freeze({ ...weights }),
    key,
  });
}

/** `owner` names the node or recipe in the error. */
export function parseParams<T>(schema: z.ZodType<T>, given: unknown, owner: string): T {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const known = 'shape' in schema ? Object.keys(schema.shape as object).join(', ') || 'none' : 'none';
  const problems = parsed.error.issues.map((issue) =>
    issue.code === 'unrecognized_keys' && issue.path.length === 0
      ? `"${issue.keys.join('", "')}" is unknown (its parameters are: ${known})`
      : `${issue.path.join('.') || 'params'}: ${issue.message}`,
  );
  throw new LintelError('invalid-pipeline', `${owner} has invalid parameters. ${problems.join('; ')}.`);
}

const ARRAY_TYPES = { uint8: Uint8Array, int32: Int32Array, float32: Float32Array, float64: Float64Array };

function checkWeights({ kind, weights: types }: Definition, weights: Weights): void {
  const unknown = Object.keys(weights).find((name) => !Object.hasOwn(types, name));
  if (unknown) throw new LintelError('invalid-pipeline', `${kind} has no weights named "${unknown}".`);
  for (const [name, type] of Object.entries(types)) {
    const value = weights[name];
    const fits =
      type === 'strings'
        ? Array.isArray(value) && value.every((entry) => typeof entry === 'string')
        : value instanceof ARRAY_TYPES[type];
    if (!fits)
      throw new LintelError(
        'invalid-pipeline',
        `${kind} needs the weights "${name}" (${type}), which a fit provides.`,
      );
    if (type !== 'strings' && firstNonFinite(value as NumberArray) >= 0) {
      throw new LintelError(
        'invalid-data',
        `The weights "${name}" of ${kind} are not finite. Scale very large values in the data down.`,
      );
    }
  }
}

/** For `shape` functions: a saved model's weights are checked against its graph here. */
export function expectLength(name: string, weights: { readonly length: number }, length: number): void {
  if (weights.length !== length)
    throw new Error(`its "${name}" holds ${weights.length} values where ${length} are needed`);
}

/** For `shape` functions: every index must lie in [0, bound). */
export function expectIndices(name: string, indices: Int32Array, bound: number): void {
  if (indices.some((index) => index < 0 || index >= bound))
    throw new Error(`its "${name}" points outside 0 to ${bound - 1}`);
}
