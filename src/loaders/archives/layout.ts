import { cleanName, type Part, partNamed } from '../labels.js';

/** What the files of a folder are examples of. */
export interface Placement {
  readonly label: string;
  readonly part?: Part;
}

/** Folders as their parts, from the archive's root. */
type Folders = readonly (readonly string[])[];

const DEEPEST_WRAPPER = 32;

export function folderKey(parts: readonly string[]): string {
  return parts.join('/');
}

/**
 * Finds the class of each folder that holds items: the first name below any wrapper folders and any train or test folder.
 * Folders that stand above the classes, or beside train and test, get none.
 */
export function placeFolders(keys: Iterable<string>): Map<string, Placement> {
  const placements = new Map<string, Placement>();
  const folders = [...keys].map((key) => (key === '' ? [] : key.split('/')));
  place(folders, 0, undefined, placements);
  return placements;
}

function place(
  folders: Folders,
  depth: number,
  part: Part | undefined,
  placements: Map<string, Placement>,
): void {
  const children = new Map<string, (readonly string[])[]>();
  for (const folder of folders.filter(({ length }) => length > depth)) {
    if (!children.has(folder[depth])) children.set(folder[depth], []);
    children.get(folder[depth])?.push(folder);
  }
  const parents = [...children].filter(([, inside]) => inside.some(({ length }) => length > depth + 1));
  const isWrapper = children.size === 1 && parents.length === 1;
  const splits = parents.filter(([name]) => partNamed(name));
  // "train" beside "plane" is a class, even when both have folders inside.
  const isSplit = !part && (splits.length > 1 || (splits.length === 1 && parents.length === 1));
  if ((isWrapper || isSplit) && depth < DEEPEST_WRAPPER) {
    for (const [name, inside] of isWrapper ? parents : splits)
      place(inside, depth + 1, isWrapper ? part : partNamed(name), placements);
    return;
  }
  if (!part && children.size > 1 && [...children.keys()].every(isBarePart)) return;
  for (const [name, inside] of children) {
    const label = cleanName(name);
    for (const folder of label === '' ? [] : inside) {
      const below = folder[depth + 1] ?? '';
      placements.set(folderKey(folder), {
        label,
        part: part ?? (isBarePart(below) ? partNamed(below) : undefined),
      });
    }
  }
}

/** `valid` is left out: beside `invalid`, or alone in a test set, it is a class. */
function isBarePart(name: string): boolean {
  return /^(train(ing)?|test(ing)?|val(idation)?)$/i.test(name);
}
