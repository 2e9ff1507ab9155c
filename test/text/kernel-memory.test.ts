import { expect, test } from 'vitest';
import { packTerms } from '../../src/nodes/text/fused/packed-terms.js';
import { TermCounter } from '../../src/nodes/text/fused/term-counter.js';
import { closeTextKernel, explainFull, openTextKernel } from '../../src/nodes/text/fused/text-kernel.js';

const reading = { split: 'words', weighting: 'count' };

test('a fit takes over the memory of the last, and a small model does not', () => {
  const large = openTextKernel();
  large.memory.grow(1024);
  closeTextKernel(large);
  expect(new TermCounter(reading, packTerms(['a'])).kernel.memory.buffer.byteLength).toBeLessThan(2 ** 20);
  expect(new TermCounter(reading).kernel.memory).toBe(large.memory);
});

test('a memory at its limit still works, and cannot grow to where addresses wrap', () => {
  const full = openTextKernel();
  full.memory.grow(49_152 - full.memory.buffer.byteLength / 2 ** 16);
  expect(() => full.memory.grow(1)).toThrow(RangeError);
  closeTextKernel(full);
  expect(new TermCounter(reading).count('a b a')).toBe(2);
});

test('an array that is too large gives an error with a remedy', () => {
  expect(() => {
    try {
      openTextKernel().textAt(2 ** 29);
    } catch (error) {
      throw explainFull(error);
    }
  }).toThrow(/too many distinct terms.*HashingTF/);
});
