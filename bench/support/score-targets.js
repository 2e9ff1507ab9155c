const row = (data, recipe, params, least, more = {}) => ({ data, recipe, params, least, ...more });
const slow = { slow: true };

/** The test accuracy that each recipe must reach. CI checks all but the slow ones. */
export const scoreTargets = [
  row('news', 'bag-of-words', {}, 0.64),
  row('news', 'lowercase-bag-of-words', {}, 0.644),
  row('news', 'tfidf', {}, 0.807),
  row('news', 'naive-bayes', {}, 0.8),
  row('news', 'text-svm', {}, 0.857),
  row('news', 'auto', {}, 0.86, slow),
  row('mnist', 'linear', { lambda: 1 }, 0.858),
  row('mnist', 'random-fft', { branches: 1 }, 0.915),
  row('mnist', 'random-fft', { branches: 8 }, 0.967),
  row('mnist', 'auto', {}, 0.988, slow),
  row('mnist-libsvm', 'decision-tree', { maxDepth: 5 }, 0.66, { sample: 0.4 }),
  row('mnist-libsvm', 'decision-tree', { maxDepth: 15 }, 0.845, { sample: 0.4 }),
  row('mnist-libsvm', 'random-forest', { trees: 50, maxDepth: 4 }, 0.78, { sample: 0.4 }),
  row('mnist-libsvm', 'random-forest', { trees: 100, maxDepth: 5 }, 0.85, { sample: 0.4 }),
  row('mnist-libsvm', 'random-forest', { trees: 100, maxDepth: 30 }, 0.965),
  row('mnist-libsvm', 'linear-svm', {}, 0.88, { sample: 0.4 }),
  row('mnist-zero', 'linear-svm', {}, 0.98, { sample: 0.4 }),
  row('cifar', 'linear-pixels', {}, 0.2567),
  row('cifar', 'random-vocab', { filters: 200, lambda: 10 }, 0.5712, { sample: 0.2 }),
  row('cifar', 'patch-vocab', { filters: 200, lambda: 10 }, 0.67),
  row('cifar', 'patch-vocab', {}, 0.6869, slow),
  row('cifar', 'auto', {}, 0.68, slow),
  row('cifar', 'patch-vocab', { filters: 2000 }, 0.745, slow),
  row('cifar', 'patch-vocab', { filters: 10_000 }, 0.77, slow),
].map(({ least, slow = false, ...request }) => ({ name: nameOf(request), request, least, slow }));

function nameOf({ data, recipe, params, sample }) {
  const settings = Object.entries({ ...params, ...(sample && { sample }) });
  return [data, recipe, ...settings.map(([name, value]) => `${name}=${value}`)].join(' ');
}
