import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { loadDataset } from '../../dist/index.js';
import { load } from '../support/load.js';
import { serveBareFastify, servePeer, trainPeer } from '../support/peers.js';
import { filesOf } from '../support/real-data.js';
import { medians, percent, rounded, verdict } from '../support/report.js';

const rate = (figures) => `${rounded(figures.rate)} requests/s`;
const milliseconds = (value) => `${rounded(value)} ms`;

async function firstTestItem(name, suits = () => true) {
  const { data } = await loadDataset(filesOf(name, 'test'));
  return (await data.select([...Array(500).keys()]).collect()).find(suits);
}

function bodyFile(service, type, content) {
  const path = join(service.folder, type.replace('/', '.'));
  writeFileSync(path, content);
  return { path, type };
}

/** A `text-svm` model, and a real post of 1.2 kB to send to it. */
async function textModel(service) {
  await service.train({ data: 'news', recipe: 'text-svm', model: 'news' });
  const text = (await firstTestItem('news', (post) => post.length >= 1200)).slice(0, 1200);
  const body = bodyFile(service, 'application/json', JSON.stringify({ text }));
  return { url: `${service.server.url}/models/news/predict`, body };
}

/** Each server's median figures, after a run that warms it. */
async function compare(urls, body, connections, runs) {
  for (const url of urls) await load(url, body, connections, 1);
  return medians(runs, ...urls.map((url) => () => load(url, body, connections)));
}

async function labelFrom(url, { path, type }) {
  const response = await fetch(url, {
    method: 'POST',
    body: readFileSync(path),
    headers: { 'content-type': type },
  });
  return (await response.json()).top[0];
}

async function* measureText(service, runs) {
  const { url, body } = await textModel(service);
  const pickle = join(service.folder, 'news.pickle');
  await trainPeer('text-svm', 0, pickle);
  const peers = [await servePeer('text', pickle), await serveBareFastify()];
  try {
    const urls = [url, ...peers.map((peer) => `${peer.url}/predict`)];
    const [own, python, bare] = await compare(urls, body, 32, runs);
    const [gain, share] = [own.rate / python.rate, own.rate / bare.rate];
    const work = '`/predict`, 1.2 kB of text, 32 connections';
    yield [work, rate(own), `FastAPI: ${rate(python)}`, `${rounded(gain)}x`, `15x, ${verdict(gain >= 15)}`];
    yield [
      'The same',
      rate(own),
      `Bare Fastify: ${rate(bare)}`,
      percent(share),
      `60%, ${verdict(share >= 0.6)}`,
    ];
    const [alone, slow, floor] = (await compare(urls, body, 1, runs)).map(({ median }) => median);
    yield [
      'The same, one connection, median',
      milliseconds(alone),
      `FastAPI: ${milliseconds(slow)}; bare Fastify: ${milliseconds(floor)}`,
      `${rounded(slow / alone)}x`,
      `8x, ${verdict(slow / alone >= 8)}`,
    ];
  } finally {
    await Promise.all(peers.map((peer) => peer.stop()));
  }
}

async function* measureImage(service, runs) {
  await service.train({ data: 'cifar', recipe: 'patch-vocab', params: { filters: 200 }, model: 'pictures' });
  const { data, ...raw } = await firstTestItem('cifar');
  const body = bodyFile(service, 'image/png', await sharp(data, { raw }).png().toBuffer());
  const base = `${service.server.url}/models/pictures`;
  const artifact = bodyFile(service, 'model/pipe', await (await fetch(`${base}/artifact`)).bytes());
  const peer = await servePeer('image', artifact.path);
  try {
    const urls = [`${base}/predict`, `${peer.url}/predict`];
    const [ours, theirs] = await Promise.all(urls.map((url) => labelFrom(url, body)));
    if (ours.label !== theirs.label || Math.abs(ours.score - theirs.score) > 0.01)
      throw new Error(`The peer does other maths: ${JSON.stringify([ours, theirs])}`);
    const [own, python] = await compare(urls, body, 32, runs);
    const gain = own.rate / python.rate;
    const work = '`/predict`, a PNG to `patch-vocab` with 200 filters';
    yield [work, rate(own), `FastAPI: ${rate(python)}`, `${rounded(gain)}x`, `3x, ${verdict(gain >= 3)}`];
  } finally {
    await peer.stop();
  }
}

async function* measureWhileTraining(service, runs) {
  const { url, body } = await textModel(service);
  const dataset = await service.dataset('cifar', 'train');
  const [idle] = await compare([url], body, 32, runs);
  const { id } = await service.call('/jobs', {
    model: 'busy',
    dataset,
    recipe: 'patch-vocab',
    params: { filters: 1000 },
  });
  await sleep(3000);
  const [busy] = await compare([url], body, 32, runs);
  if ((await service.call(`/jobs/${id}`)).state !== 'running')
    throw new Error('The job ended before the load did.');
  await service.call(`/jobs/${id}/cancel`, {});
  await service.ended(id);
  const ratio = busy.p99 / idle.p99;
  yield [
    '`/predict` p99 while a job trains, 32 connections',
    milliseconds(busy.p99),
    `Idle: ${milliseconds(idle.p99)}`,
    `${rounded(ratio)}x`,
    `Within 3x, ${verdict(ratio <= 3)}`,
  ];
}

async function* measureStart(service, runs) {
  const [{ startSeconds }] = await medians(runs, async () => {
    await service.restart();
    return service.server;
  });
  yield [
    'Start to ready, on an existing home',
    `${rounded(startSeconds)} s`,
    '',
    '',
    `3 s, ${verdict(startSeconds < 3)}`,
  ];
}

export const servingRows = [
  { name: 'predict-text', measure: measureText },
  { name: 'predict-image', measure: measureImage },
  { name: 'predict-busy', measure: measureWhileTraining },
  { name: 'start', measure: measureStart },
];
