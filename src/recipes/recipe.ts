import { z } from 'zod';
import type { Label } from '../core/data/batch.js';
import type { Kind, ShapeOf } from '../core/data/shape.js';
import type { None, ParamSchemas, ParamsOf } from '../core/define.js';
import type { Params } from '../core/definition.js';
import type { Pipeline } from '../core/pipeline.js';

export type DataKind = Extract<Kind, 'image' | 'text' | 'vector' | 'table'>;

/** What a recipe knows of the data before it is read. */
export interface RecipeContext<K extends DataKind = DataKind> {
  readonly input: ShapeOf<K>;
  readonly rows: number;
  readonly classes: readonly string[];
  readonly seed: number;
}

export interface RecipeInfo {
  readonly name: string;
  /** What it does and when to choose it. */
  readonly summary: string;
  readonly accepts: readonly DataKind[];
  readonly params: z.ZodType<Params>;
}

/** A named pipeline of public nodes, from one of the kinds that it accepts to a label. */
export interface Recipe extends RecipeInfo {
  build(params: Params, context: RecipeContext): Pipeline<never, Label>;
}

export function defineRecipe<K extends DataKind, P extends ParamSchemas = None>(recipe: {
  readonly name: string;
  readonly summary: string;
  readonly accepts: readonly K[];
  readonly params?: P;
  build(params: ParamsOf<P>, context: RecipeContext<K>): Pipeline<never, Label>;
}): Recipe {
  return { ...recipe, params: z.strictObject(recipe.params ?? {}) } as unknown as Recipe;
}
