import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const MNIST_PIXELS = 784;

export function dataFolder() {
  if (process.env.LINTEL_TEST_DATA) return process.env.LINTEL_TEST_DATA;
  throw new Error('Set LINTEL_TEST_DATA to the folder of the data sets; docs/benchmarks.md lists its files.');
}

/** The files of a split (`train` or `test`). Those that must be converted are written to `scratch`. */
export function filesOf(name, split, scratch) {
  const prefix = join(dataFolder(), 'mnist', split === 'train' ? 'train' : 't10k');
  const asLibsvm = (rename) => [
    writeLibsvm(join(scratch, `${name}-${split}.libsvm`), readMnist(split), rename),
  ];
  return {
    news: () => [join(dataFolder(), `20news-bydate-${split}.tar.gz`)],
    cifar: () => [join(dataFolder(), `cifar10-${split}.tar.gz`)],
    mnist: () => [`${prefix}-images-idx3-ubyte.gz`, `${prefix}-labels-idx1-ubyte.gz`],
    'mnist-libsvm': () => asLibsvm(String),
    'mnist-zero': () => asLibsvm((digit) => (digit === 0 ? '+1' : '-1')),
  }[name]();
}

export function readMnist(split) {
  const [images, labels] = filesOf('mnist', split).map((path) => gunzipSync(readFileSync(path)));
  return { pixels: images.subarray(16), labels: labels.subarray(8) };
}

function writeLibsvm(path, { pixels, labels }, rename) {
  const file = openSync(path, 'w');
  for (const [row, label] of labels.entries()) {
    let line = rename(label);
    for (let column = 0; column < MNIST_PIXELS; column++) {
      const value = pixels[row * MNIST_PIXELS + column];
      if (value > 0) line += ` ${column + 1}:${value}`;
    }
    writeSync(file, `${line}\n`);
  }
  closeSync(file);
  return path;
}
