/** The dot product of `length` numbers of `a` and of `b`. Four sums let the additions overlap. */
export function dot(
  a: Float64Array,
  b: Float64Array,
  length: number = a.length,
  fromA = 0,
  fromB = 0,
): number {
  let sum0 = 0;
  let sum1 = 0;
  let sum2 = 0;
  let sum3 = 0;
  let i = fromA;
  let j = fromB;
  const end = fromA + length;
  for (; i + 3 < end; i += 4, j += 4) {
    sum0 += a[i] * b[j];
    sum1 += a[i + 1] * b[j + 1];
    sum2 += a[i + 2] * b[j + 2];
    sum3 += a[i + 3] * b[j + 3];
  }
  for (; i < end; i++, j++) sum0 += a[i] * b[j];
  return sum0 + sum1 + sum2 + sum3;
}
