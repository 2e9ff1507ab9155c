/** The address of an element, for SIMD and for the host. */
export function at<T>(array: StaticArray<T>, index: i32 = 0): usize {
  return changetype<usize>(array) + ((index as usize) << alignof<T>());
}

/** The same numbers in an array of at least `length`. */
export function withRoom<T>(array: StaticArray<T>, length: i32): StaticArray<T> {
  if (length <= array.length) return array;
  const larger = new StaticArray<T>(max(length, 2 * array.length));
  memory.copy(at(larger), at(array), (array.length as usize) << alignof<T>());
  return larger;
}
