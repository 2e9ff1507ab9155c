import { batchOf } from '../../src/core/data/items.js';
import { toSparse } from '../../src/core/data/sparse.js';
import { Random } from '../../src/core/random.js';
import { Dataset } from '../../src/index.js';

export const classes = ['ant', 'bee', 'cat'];
const words = [
  ['colony', 'tunnel', 'Queen'],
  ['honey', 'hive', 'pollen'],
  ['whisker', 'purr', 'café'],
];

function sentence(label, random) {
  return Array.from({ length: 8 }, () =>
    random.next() < 0.6 ? words[label][random.below(3)] : ['the', 'a', 'of'][random.below(3)],
  ).join(' ');
}

function stripes(label, random) {
  const [height, width, channels] = [12, 14, 3];
  const data = Uint8Array.from({ length: height * width * channels }, (_, index) => {
    const [y, x] = [Math.floor(index / channels / width), Math.floor(index / channels) % width];
    return ([y, x, x + y][label] % 4 < 2 ? 190 : 30) + random.below(60);
  });
  return { height, width, channels, data };
}

const makers = {
  vector: (label, random) =>
    Float32Array.from({ length: 9 }, (_, column) =>
      column % 3 === label ? 3 + random.next() : random.below(2) * random.next(),
    ),
  image: stripes,
  text: sentence,
  tokens: (label, random) => sentence(label, random).split(' '),
  terms: (label, random) => new Map(makers.tokens(label, random).map((word) => [word, 1 + random.below(3)])),
  table: (label, random) => ({
    size: random.next() < 0.1 ? null : label + random.next(),
    plan: ['basic', 'pro', 'team'][label],
    note: sentence(label, random),
  }),
  label: (label) => classes[label],
  list: (label, random) => [makers.vector(label, random), makers.vector(label, random)],
  any: (label, random) => makers.vector(label, random),
};

const shapes = {
  label: { kind: 'label', classes },
  table: {
    kind: 'table',
    columns: [
      { name: 'size', type: 'number' },
      { name: 'plan', type: 'category' },
      { name: 'note', type: 'text' },
    ],
  },
};

/** Small, learnable data of any kind, in three classes. */
export function examplesOf(kind, count = 60, seed = 1) {
  const random = new Random(seed);
  const numbers = Array.from({ length: count }, (_, row) => row % classes.length);
  const items = numbers.map((label) => makers[kind === 'sparse' ? 'vector' : kind](label, random));
  const names = numbers.map((label) => classes[label]);
  const data =
    kind === 'sparse' ? Dataset.fromBatches([toSparse(batchOf(items))]) : Dataset.from(items, shapes[kind]);
  return { items, names, data, labels: Dataset.labels(names) };
}
