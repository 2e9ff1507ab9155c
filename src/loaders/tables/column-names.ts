import { cleanName } from '../labels.js';
import { invalid, listNames } from '../messages.js';

/** In order of preference. */
export const LABEL_NAMES = [
  'label',
  'labels',
  'class',
  'target',
  'y',
  'category',
  'sentiment',
  'intent',
  'species',
  'outcome',
];

/** A name without its case, and without the way that its words are joined. */
export function looseName(name: string): string {
  return cleanName(name)
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');
}

/** Finds columns by their exact name, or else by a loose one that only one of them has. */
export class NameIndex {
  private readonly exact: Map<string, number>;
  private loose: Map<string, number> | undefined;

  constructor(private readonly names: readonly string[]) {
    this.exact = new Map(names.map((name, position) => [name, position]));
  }

  /** -1 when there is none. */
  find(name: string): number {
    return this.exact.get(name) ?? this.looseNames().get(looseName(name)) ?? -1;
  }

  findAll(columns: readonly { readonly name: string }[], holder: string): number[] {
    const positions = columns.map(({ name }) => this.find(name));
    const missing = columns.filter((_, column) => positions[column] < 0).map(({ name }) => name);
    if (missing.length === 0) return positions;
    throw invalid(
      `${holder} lacks ${listNames(missing)}, which the model needs. It has ${listNames(this.names) || 'no columns'}.`,
    );
  }

  private looseNames(): Map<string, number> {
    if (this.loose) return this.loose;
    this.loose = new Map();
    for (const [position, name] of this.names.map(looseName).entries())
      this.loose.set(name, this.loose.has(name) ? -1 : position);
    return this.loose;
  }
}

export function positionName(position: number): string {
  return `column ${position + 1}`;
}

export function isPositionName(name: string | undefined): boolean {
  return /^column \d+$/.test(name ?? '');
}

/** A header's cells as distinct names: an empty one is named for its position, and a second `a` is `a (2)`. */
export function distinctNames(header: readonly string[]): string[] {
  const uses = new Map<string, number>();
  return header.map((cell, position) => {
    const base = cleanName(cell) || positionName(position);
    let name = base;
    while (uses.has(name)) {
      uses.set(base, (uses.get(base) as number) + 1);
      name = `${base} (${uses.get(base)})`;
    }
    uses.set(name, 1);
    return name;
  });
}
