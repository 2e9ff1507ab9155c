// Cuts an image's patches and divides each by its deviation, as PatchNormalizer does, but leaves their means in.
// nodes/image/tiled/patch-writer.ts lays out the memory, with `STEP` spare bytes at its start and after each array.

/** Five vectors, which cover a row of the usual patch: six pixels of three channels. */
const STEP = 80;

let height = 0;
let width = 0;
let channels = 0;
let patchSize = 0;
let varianceOffset: f64 = 0;
/** The image, as float32. */
let pixels: usize = 0;
/** For each corner between pixels: the sum of the values above and left of it, and of their squares, as float64. */
let sums: usize = 0;

export function open(
  rows: i32,
  columns: i32,
  depth: i32,
  size: i32,
  offset: f64,
  image: usize,
  table: usize,
): void {
  height = rows;
  width = columns;
  channels = depth;
  patchSize = size;
  varianceOffset = offset;
  pixels = image;
  sums = table;
}

/** Call it when the pixels are written. */
export function loadImage(): void {
  const level = meanLevel();
  const rowBytes = 16 * (width + 1);
  const depth = channels;
  let next = pixels;
  memory.fill(sums, 0, rowBytes);
  for (let y = 1; y <= height; y++) {
    const row = sums + y * rowBytes;
    let left = f64x2.splat(0);
    v128.store(row, left);
    for (let place = 16; place < rowBytes; place += 16) {
      let sum: f64 = 0;
      let square: f64 = 0;
      for (let channel = 0; channel < depth; channel++, next += 4) {
        // No response depends on the image's brightness, and taking it off saves float32 digits.
        const value = load<f32>(next) - level;
        store<f32>(next, value);
        sum += value as f64;
        square += (value as f64) * (value as f64);
      }
      left = f64x2.add(left, f64x2(sum, square));
      v128.store(row + place, f64x2.add(left, v128.load(row + place - rowBytes)));
    }
  }
}

function meanLevel(): f32 {
  const count = height * width * channels;
  let sum: f64 = 0;
  for (let index = 0; index < count; index++) sum += load<f32>(pixels + 4 * index) as f64;
  return (sum / (count as f64)) as f32;
}

/** Writes the patch at each of `count` corners (y * width + x), and after each a 1, which meets the filters' biases. */
export function writePatches(corners: usize, scales: usize, count: i32, to: usize): void {
  const run = 4 * patchSize * channels;
  const rowBytes = 4 * channels * width;
  const end = to + count * (run * patchSize + 4);
  // In a loop of their own, the slow divisions overlap.
  for (let place = 0; place < 4 * count; place += 4)
    store<f32>(scales + place, scaleAt(load<i32>(corners + place)));
  // What is written past a run is overwritten by the next; past the last, it is restored.
  memory.copy(0, end, STEP);
  for (let place = 0; place < 4 * count; place += 4, to += 4) {
    const scale = v128.load32_splat(scales + place);
    let from = pixels + 4 * channels * load<i32>(corners + place);
    for (const last = to + run * patchSize; to < last; from += rowBytes, to += run)
      inline.always(copyScaled(from, to, run, scale));
    store<f32>(to, 1);
  }
  memory.copy(end, 0, STEP);
}

function copyScaled(from: usize, to: usize, bytes: i32, scale: v128): void {
  let place = 0;
  do {
    const a = v128.load(from + place);
    const b = v128.load(from + place, 16);
    const c = v128.load(from + place, 32);
    const d = v128.load(from + place, 48);
    const e = v128.load(from + place, 64);
    v128.store(to + place, f32x4.mul(a, scale));
    v128.store(to + place, f32x4.mul(b, scale), 16);
    v128.store(to + place, f32x4.mul(c, scale), 32);
    v128.store(to + place, f32x4.mul(d, scale), 48);
    v128.store(to + place, f32x4.mul(e, scale), 64);
    place += STEP;
  } while (place < bytes);
}

function scaleAt(corner: i32): f32 {
  const above = sums + 16 * (corner + corner / width);
  const below = above + 16 * patchSize * (width + 1);
  const across = 16 * patchSize;
  const both = f64x2.sub(
    f64x2.sub(v128.load(below + across), v128.load(below)),
    f64x2.sub(v128.load(above + across), v128.load(above)),
  );
  const length = (patchSize * patchSize * channels) as f64;
  const sum = f64x2.extract_lane(both, 0);
  const squares = max(0, f64x2.extract_lane(both, 1) - (sum * sum) / length);
  return (1 / sqrt(squares / max(1, length - 1) + varianceOffset)) as f32;
}
