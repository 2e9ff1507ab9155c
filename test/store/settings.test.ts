import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readSettings } from '../../src/store/settings.js';

test('unset and empty variables give the defaults', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: '', LINTEL_API_KEY: '' })).toMatchObject({
    host: '127.0.0.1',
    port: 8080,
    home: resolve('.lintel'),
    storage: resolve('.lintel/blobs'),
    databaseUrl: undefined,
    apiKey: undefined,
    device: 'auto',
  });
});

test.each([
  ['PORT', '80a'],
  ['PORT', '70000'],
  ['LINTEL_DEVICE', 'gpu'],
  ['LINTEL_STORAGE', 'gs://bucket'],
  ['LINTEL_THREADS', '0'],
  ['DATABASE_URL', 'mysql://localhost'],
  ['LINTEL_MAX_CLASSES', 'many'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(name);
});
