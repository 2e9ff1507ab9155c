import type { Schemas } from '../../client/index.js';
import { counted } from './text.js';

const ITEM_NAMES = { image: 'image', text: 'text', vector: 'vector', table: 'row' } as const;

export function describeData(kind: string, count: number, classes: number): string {
  const noun = ITEM_NAMES[kind as keyof typeof ITEM_NAMES] ?? 'item';
  return `Read ${counted(count, noun)} in ${counted(classes, 'class', 'classes')}.`;
}

export function describeRecipe({ recipe }: Pick<Schemas['Version'], 'recipe'>): string {
  return recipe === null ? 'a JSON pipeline' : (recipe ?? 'unknown');
}
