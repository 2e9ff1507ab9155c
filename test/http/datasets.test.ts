import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import sharp from 'sharp';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bodyOf } from '../support/app.js';
import { checkedService, refusal, TICKETS } from './service.js';

const { api, url, settings, upload } = await checkedService(
  { LINTEL_MAX_UPLOAD_BYTES: '1000000', LINTEL_MAX_UPLOAD_PARTS: '5' },
  { worker: false },
);
const spools = () => readdirSync(settings.scratch).filter((name) => name.startsWith('upload-'));
const post = () => api.post('/datasets');
const FORM = { 'content-type': 'multipart/form-data; boundary=b' };
const FILE_PART = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n';
const begin = (headers) => request(`${url}/datasets`, { method: 'POST', headers }).on('error', () => {});

afterEach(() => vi.waitFor(() => expect(spools()).toEqual([]), 10_000));

describe('uploads', () => {
  test.each([
    undefined,
    '',
    'csv',
    'text/csv',
    'text/plain',
    'application/json',
    'application/x-www-form-urlencoded',
  ])('take a raw body with the Content-Type %j', async (type) => {
    const [response] = await once(
      begin(type === undefined ? {} : { 'content-type': type }).end(TICKETS),
      'response',
    );
    const { kind, count, labels } = await json(response);
    expect([response.statusCode, kind, count]).toEqual([201, 'text', 9]);
    expect(Object.keys(labels)).toContain('__proto__');
  });

  test('take the folders in the names of parts as labels', async () => {
    const send = async (files) => {
      const body = new FormData();
      for (const [name, content] of files) body.append('file', new Blob([content]), name);
      return (await fetch(`${url}/datasets`, { method: 'POST', body })).json();
    };
    const create = { width: 4, height: 4, channels: 3, background: 'red' };
    const picture = await sharp({ create }).png().toBuffer();
    const pictures = ['pets/cat/1.png', 'pets/cat/2.png', 'pets/dog/1.png'].map((name) => [name, picture]);
    expect(await send(pictures)).toMatchObject({ name: 'pets', kind: 'image', labels: { cat: 2, dog: 1 } });
    const texts = ['ham/1.txt', 'spam/1.txt'].map((name) => [name, 'Some words']);
    expect(await send(texts)).toMatchObject({ kind: 'text', labels: { ham: 1, spam: 1 } });
    for (const name of ['../data/tickets.csv', '/data/tickets.csv', 'C:\\data\\tickets.csv'])
      expect(await send([[name, TICKETS]])).toMatchObject({ name: 'tickets.csv', count: 9 });
    const tables = ['may/tickets.csv', 'june/tickets.csv'].map((name) => [name, TICKETS]);
    expect(await send(tables)).toMatchObject({ format: 'csv', count: 18 });
  });

  test('take options from the query and from fields before or after the file', async () => {
    const file = Buffer.from('x,y,answer\n1,2,a\n3,5,b\n');
    const expected = { name: 'Größe', labels: { 1: 1, 3: 1 }, columns: ['y', 'answer'] };
    const options = { name: 'Größe', label: 'x' };
    expect(await upload(file, options)).toMatchObject(expected);
    expect(await bodyOf(post().field(options).attach('file', file, 'a.csv'), 201)).toMatchObject(expected);
    expect(await bodyOf(post().attach('file', file, 'a.csv').field(options), 201)).toMatchObject(expected);
    expect(await refusal(post().attach('file', file, 'a.csv').field('format', 'doc'), 400)).toContain(
      'libsvm',
    );
  });

  test('that are empty or malformed are refused with the cause', async () => {
    expect(await refusal(post(), 422)).toContain('empty');
    expect(await refusal(post().field('name', 'x'), 400)).toContain('no file');
    expect(await refusal(post().set(FORM).send(`${FILE_PART}a,b`), 400)).toContain('could not be read');
    expect(await refusal(post().type('multipart/form-data').send(TICKETS), 400)).toContain('boundary');
  });

  test('past a limit are refused before the body has arrived', async () => {
    const announced = begin({ 'content-length': 1e12 });
    const endless = [begin({}), begin(FORM)];
    announced.flushHeaders();
    for (const sender of endless) sender.write(FILE_PART + 'x'.repeat(1_100_000));
    const refused = [announced, ...endless].map(async (sender) => {
      const [response] = await once(sender, 'response');
      expect(await json(response)).toMatchObject({
        status: 413,
        detail: expect.stringContaining('LINTEL_MAX_UPLOAD_BYTES'),
      });
      sender.destroy();
    });
    await Promise.all(refused);
    const parts = `${`${FILE_PART}a\r\n`.repeat(6)}--b--`;
    expect(await refusal(post().set(FORM).send(parts), 413)).toContain('LINTEL_MAX_UPLOAD_PARTS');
  });

  test.each([
    [{}, TICKETS],
    [FORM, FILE_PART + TICKETS],
    [FORM, '--b\r\nContent-Dis'],
  ])('that are broken off leave nothing (%#)', async (headers, start) => {
    const before = await bodyOf(api.get('/datasets'));
    const sender = begin(headers);
    sender.write(start);
    await vi.waitFor(() => expect(spools()).toHaveLength(1), 10_000);
    sender.destroy();
    await vi.waitFor(() => expect(spools()).toEqual([]), 10_000);
    expect(await bodyOf(api.get('/datasets'))).toEqual(before);
  });

  test('say so when the disk is full, and work again after', async () => {
    const handle = await open(import.meta.filename);
    await handle.close();
    const full = Object.assign(new Error('no space left on device'), { code: 'ENOSPC', syscall: 'write' });
    const write = vi.spyOn(Object.getPrototypeOf(handle), 'appendFile').mockRejectedValue(full);
    try {
      expect(await refusal(post().send(TICKETS), 507)).toContain('disk is full');
      await refusal(post().attach('file', Buffer.from(TICKETS), 'a.csv'), 507);
    } finally {
      write.mockRestore();
    }
    expect((await upload(TICKETS)).count).toBe(9);
  });
});

describe('items', () => {
  test('come in pages, by label or by row', async () => {
    const { id } = await upload(TICKETS);
    const items = (query) => api.get(`/datasets/${id}/items`).query(query);
    const rowsOf = ({ items }) => items.map(({ row }) => row);
    const page = await bodyOf(items({ label: 'shipping', limit: 2 }));
    expect(page.items[0]).toEqual({ row: 3, label: 'shipping', text: 'Where is my parcel' });
    expect(await bodyOf(items({ label: 'shipping', cursor: page.next }))).toMatchObject({
      items: [{ row: 5 }],
      next: null,
    });
    expect(rowsOf(await bodyOf(items({ label: '__proto__' })))).toEqual([6, 7, 8]);
    expect(rowsOf(await bodyOf(items({ rows: '8,0,4' })))).toEqual([8, 0, 4]);
    expect(await refusal(items({ rows: '9' }), 422)).toContain('9');
    await refusal(items({ cursor: 'x' }), 400);
    await refusal(api.get(`/datasets/${id}/items/0/image`), 422);
    await refusal(api.get(`/datasets/${id}/stats`), 422);
  });

  test('of a table have statistics for its numbers, without the empty cells', async () => {
    const rows = ['a,pro,0,5', 'b,free,,5', 'a,pro,4,5', 'b,free,,1'];
    const { id } = await upload(
      ['label,plan,age,seats', ...rows.flatMap((row) => Array(750).fill(row))].join('\n'),
    );
    expect(await bodyOf(api.get(`/datasets/${id}/stats`))).toEqual({
      columns: ['age', 'seats'],
      mean: [expect.closeTo(2, 9), expect.closeTo(4, 9)],
      variance: [expect.closeTo(6000 / 1499, 9), expect.closeTo(9000 / 2999, 9)],
      min: [0, 1],
      max: [4, 5],
      nonZeros: [750, 3000],
    });
  });

  test('of very wide rows stay sparse', async () => {
    const { id } = await upload('1 1:0.1 30000000:2\n2 2:1\n');
    const { items } = await bodyOf(api.get(`/datasets/${id}/items`));
    expect(items[0].sparse).toEqual({ width: 30_000_000, indices: [0, 29_999_999], values: [0.1, 2] });
    expect(await refusal(api.get(`/datasets/${id}/stats`), 422)).toContain('30000000');
  });

  test('of images come as PNG, and have statistics by pixel', async () => {
    const images = Buffer.from([
      0, 0, 8, 3, 0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 0, 10, 20, 255, 0, 30, 0, 255,
    ]);
    const labels = Buffer.from([0, 0, 8, 1, 0, 0, 0, 2, 7, 3]);
    const { id, shape } = await bodyOf(
      post().attach('file', labels, 'labels').attach('file', images, 'images'),
      201,
    );
    expect(shape).toEqual({ kind: 'image', height: 2, width: 2, channels: 1 });
    const { body: png } = await api
      .get(`/datasets/${id}/items/1/image`)
      .expect(200)
      .expect('content-type', 'image/png');
    expect([...(await sharp(png).extractChannel(0).raw().toBuffer())]).toEqual([0, 30, 0, 255]);
    expect((await bodyOf(api.get(`/datasets/${id}/items`))).items[1]).toEqual({
      row: 1,
      label: '3',
      image: png.toString('base64'),
    });
    expect(await bodyOf(api.get(`/datasets/${id}/stats`))).toMatchObject({
      mean: [0, 20, 10, 255],
      variance: [0, 200, 200, 0],
      min: [0, 10, 0, 255],
      max: [0, 30, 20, 255],
      nonZeros: [0, 2, 1, 2],
    });
    await bodyOf(api.delete(`/datasets/${id}`), 204);
    await refusal(api.get(`/datasets/${id}`), 404);
  });
});
