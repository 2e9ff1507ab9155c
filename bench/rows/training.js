import { trainPeer } from '../support/peers.js';
import { gigabytes, medians, percent, rounded, verdict } from '../support/report.js';

const ACCURACY_SLACK = 0.005;

function trainingRow(name, work, request, target) {
  return {
    name,
    async *measure(service, runs) {
      const [own, peer] = await medians(
        runs,
        (seed) => service.train({ ...request, seed }),
        (seed) => trainPeer(name, seed),
      );
      const ratio = peer.seconds / own.seconds;
      const holds = ratio >= target && own.accuracy >= peer.accuracy - ACCURACY_SLACK;
      yield [work, describe(own), describe(peer), `${rounded(ratio)}x`, `${target}x, ${verdict(holds)}`];
    },
  };
}

function describe({ seconds, accuracy, bytes }) {
  return `${rounded(seconds)} s, ${percent(accuracy)}, ${gigabytes(bytes)}`;
}

const evaluationRow = {
  name: 'evaluate',
  async *measure(service, runs) {
    await service.train({ data: 'news', recipe: 'text-svm', model: 'news' });
    const dataset = await service.dataset('news', 'test');
    const evaluate = async () => {
      const start = performance.now();
      await service.call('/models/news/evaluate', { dataset });
      return { evaluateSeconds: (performance.now() - start) / 1000 };
    };
    const [own, peer] = (await medians(runs, evaluate, () => trainPeer('text-svm', 0))).map(
      ({ evaluateSeconds }) => evaluateSeconds,
    );
    const figures = [`${rounded(own)} s`, `${rounded(peer)} s`, `${rounded(peer / own)}x`];
    yield ['`/evaluate`, 20 Newsgroups test set', ...figures, `3x, ${verdict(peer / own >= 3)}`];
  },
};

const fourier = { data: 'mnist', recipe: 'random-fft', params: { branches: 8 } };
const forest = { data: 'mnist', recipe: 'random-forest', params: { trees: 100, maxDepth: 30 } };
const tree = { data: 'mnist', recipe: 'decision-tree', params: { maxDepth: 15 }, sample: 0.4 };

export const trainingRows = [
  trainingRow('text-svm', '`text-svm`, 20 Newsgroups', { data: 'news', recipe: 'text-svm' }, 3),
  trainingRow('tfidf', '`tfidf`, 20 Newsgroups', { data: 'news', recipe: 'tfidf' }, 3),
  trainingRow('random-fft', '`random-fft`, 8 branches, MNIST', fourier, 1.7),
  trainingRow('forest', 'Forest of 100 deep trees, MNIST', forest, 3),
  trainingRow('tree', 'Tree of depth 15, 24,000 MNIST rows', tree, 5),
  evaluationRow,
];
