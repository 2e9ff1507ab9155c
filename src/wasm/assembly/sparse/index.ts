// Products of one sparse row with up to 16 columns of weights. nodes/learn/linear/column-block.ts lays out the memory:
// the lanes, then for each feature `vectors` times four weights, and then the rows' indices and values.
const WEIGHTS_AT = 64;

/** lanes = row * weights */
export function score(vectors: i32, indices: usize, end: usize, values: usize): void {
  if (vectors === 1) inline.always(scoreWith(1, indices, end, values));
  else if (vectors === 2) inline.always(scoreWith(2, indices, end, values));
  else if (vectors === 3) inline.always(scoreWith(3, indices, end, values));
  else inline.always(scoreWith(4, indices, end, values));
}

/** weights += row' * lanes */
export function add(vectors: i32, indices: usize, end: usize, values: usize): void {
  if (vectors === 1) inline.always(addWith(1, indices, end, values));
  else if (vectors === 2) inline.always(addWith(2, indices, end, values));
  else if (vectors === 3) inline.always(addWith(3, indices, end, values));
  else inline.always(addWith(4, indices, end, values));
}

// Inlined with a constant `vectors`, these loops keep their sums in registers and lose their conditions.

function scoreWith(vectors: i32, indices: usize, end: usize, values: usize): void {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (; indices < end; indices += 4, values += 4) {
    const weights = load<i32>(indices) * 16 * vectors;
    const value = v128.load32_splat(values);
    a = f32x4.add(a, f32x4.mul(value, v128.load(weights, WEIGHTS_AT)));
    if (vectors > 1) b = f32x4.add(b, f32x4.mul(value, v128.load(weights, WEIGHTS_AT + 16)));
    if (vectors > 2) c = f32x4.add(c, f32x4.mul(value, v128.load(weights, WEIGHTS_AT + 32)));
    if (vectors > 3) d = f32x4.add(d, f32x4.mul(value, v128.load(weights, WEIGHTS_AT + 48)));
  }
  v128.store(0, a);
  v128.store(16, b);
  v128.store(32, c);
  v128.store(48, d);
}

function addWith(vectors: i32, indices: usize, end: usize, values: usize): void {
  const a = v128.load(0);
  const b = v128.load(16);
  const c = v128.load(32);
  const d = v128.load(48);
  for (; indices < end; indices += 4, values += 4) {
    const weights = WEIGHTS_AT + load<i32>(indices) * 16 * vectors;
    const value = v128.load32_splat(values);
    addProduct(weights, value, a);
    if (vectors > 1) addProduct(weights + 16, value, b);
    if (vectors > 2) addProduct(weights + 32, value, c);
    if (vectors > 3) addProduct(weights + 48, value, d);
  }
}

function addProduct(total: usize, a: v128, b: v128): void {
  v128.store(total, f32x4.add(v128.load(total), f32x4.mul(a, b)));
}
