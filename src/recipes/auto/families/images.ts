import type { Image, Vector } from '../../../core/data/batch.js';
import { type ImageShape, numbersPerItem } from '../../../core/data/shape.js';
import { Pipeline } from '../../../core/pipeline.js';
import { deriveSeed } from '../../../core/random.js';
import { convolutionCost } from '../../../nodes/image/convolution.js';
import {
  Flipper,
  ImageVectorizer,
  LearnedFilters,
  Pooler,
  Resize,
  Sampler,
  SymmetricRectifier,
  Windower,
} from '../../../nodes/image/index.js';
import { LeastSquares } from '../../../nodes/learn/least-squares/index.js';
import { SignedSquareRoot, StandardScaler } from '../../../nodes/vector/index.js';
import { poolsAlong, workingSize } from '../../image/geometry.js';
import { affordablePenalties, DEVICE_RATE, LOOP_RATE, leastSquaresSeconds } from '../costs.js';
import { type Family, type Problem, sizesUpTo, type Variant } from '../family.js';

/** Images, perhaps made of other data. */
export interface Pictures {
  readonly start: Pipeline<never, Image>;
  readonly shape: ImageShape;
}

interface Layout {
  readonly name: string;
  /** The pools along a side, and the share of it that each covers. */
  readonly pools: number;
  readonly cover: number;
  readonly flips?: boolean;
}

const PATCH = 6;
const PATCH_SIDE = 40;
const PIXEL_SIDE = 12;
const PATCHES = { most: 40_000, perImage: 200, seconds: 1e-7 };
const FEATURES = [1536, 2304, 3072, 4096, 5120, 6144];
const FEATURES_PER_ROW = 8;
const FEWEST_FEATURES = 256;
/** Rectifying and pooling a response take as long as this many multiplications. */
const COST_OF_RESPONSE = 40;
/** With more images than this, more filters are a better use of the time than mirrored copies. */
const MOST_FLIPPED = 15_000;

/** Coarse pools suit things that move about the picture; fine ones suit things that are lined up. */
const LAYOUTS: readonly Layout[] = [
  { name: 'patch filters in coarse pools', pools: 2, cover: 0.5 },
  { name: 'patch filters in fine pools', pools: 4, cover: 0.42 },
];
const FLIPPED: Layout = {
  ...LAYOUTS[0],
  name: 'patch filters in coarse pools, with mirrored images',
  flips: true,
};

export function imageFamilies(shape: ImageShape, rows: number, problem: Problem): Family[] {
  const pictures = { start: new Pipeline<never, Image>([]), shape };
  return [pixels(pictures, problem), ...patchFamilies(pictures, rows, problem)];
}

export function patchFamilies(pictures: Pictures, rows: number, problem: Problem): Family[] {
  const layouts = rows <= MOST_FLIPPED ? [...LAYOUTS, FLIPPED] : LAYOUTS;
  return layouts.map((layout) => patches(pictures, layout, problem));
}

/** It sees plain colour and brightness, which patch filters take out. */
function pixels(pictures: Pictures, { classes }: Problem): Family {
  const { start, shape } = resized(pictures, workingSize(pictures.shape, PIXEL_SIDE, 1));
  const features = numbersPerItem(shape);
  const penalties = [features / 4, 4 * features];
  return {
    name: 'least squares on small pixels',
    variants: (): Variant[] => solvers(start.andThen(ImageVectorizer()), penalties, {}),
    seconds: ({ rows, held }): number =>
      (rows + held) * readingSeconds(pictures) +
      leastSquaresSeconds(rows, features, classes, penalties.length),
  };
}

function patches(
  pictures: Pictures,
  { name, pools, cover, flips }: Layout,
  { classes, seed }: Problem,
): Family {
  const { start, shape } = resized(pictures, workingSize(pictures.shape, PATCH_SIDE, PATCH));
  const [down, across] = [shape.height, shape.width].map((side) => {
    const positions = side - PATCH + 1;
    const size = Math.ceil(cover * positions);
    return poolsAlong(positions, size, Math.max(1, Math.floor((positions - size) / (pools - 1))));
  });
  const copies = flips ? 2 : 1;
  const filtersFor = (features: number): number => Math.ceil(features / (2 * down.count * across.count));
  const patchCount = (rows: number): number => Math.min(PATCHES.most, PATCHES.perImage * rows);
  const penaltiesFor = (features: number, rows: number): number[] =>
    affordablePenalties([features / 16, features / 2], copies * rows, features);
  return {
    name,
    sizes: (rows): number[] => sizesUpTo(FEATURES, Math.max(FEWEST_FEATURES, FEATURES_PER_ROW * rows)),
    variants({ size, rows }): Variant[] {
      const filters = filtersFor(size);
      const sampled = Windower({ size: PATCH })
        .andThen(ImageVectorizer())
        .andThen(Sampler({ count: patchCount(rows), seed: deriveSeed(seed, 0) }));
      const features = (flips ? start.andThen(Flipper()) : start)
        .andThen(LearnedFilters({ filters, seed: deriveSeed(seed, 1) }).fitOn(sampled))
        .andThen(SymmetricRectifier())
        .andThen(Pooler({ size: [down.size, across.size], stride: [down.stride, across.stride] }))
        .andThen(ImageVectorizer())
        .andThen(SignedSquareRoot());
      return solvers(features, penaltiesFor(size, rows), { filters });
    },
    seconds({ size, rows, held }): number {
      const patchLength = PATCH * PATCH * shape.channels;
      const cuttingPatches = convolutionCost(shape, PATCH, 1) / LOOP_RATE;
      const filtering =
        (convolutionCost(shape, PATCH, filtersFor(size)) * (1 + COST_OF_RESPONSE / patchLength)) /
        DEVICE_RATE;
      return (
        patchCount(rows) * patchLength * PATCHES.seconds +
        (copies * rows + held) * (2 * readingSeconds(pictures) + cuttingPatches + filtering) +
        leastSquaresSeconds(copies * rows, size, classes, penaltiesFor(size, rows).length)
      );
    },
  };
}

function solvers(
  features: Pipeline<never, Vector>,
  penalties: readonly number[],
  params: Variant['params'],
): Variant[] {
  return penalties.map(Math.ceil).map((lambda) => ({
    params: { ...params, lambda },
    pipeline: features.andThen(StandardScaler()).andThen(LeastSquares({ lambda })),
  }));
}

function resized({ start, shape }: Pictures, size: { height: number; width: number }): Pictures {
  const isSame = size.height === shape.height && size.width === shape.width;
  return { start: isSame ? start : start.andThen(Resize(size)), shape: { ...shape, ...size } };
}

function readingSeconds({ shape }: Pictures): number {
  return (2 * numbersPerItem(shape)) / LOOP_RATE;
}
