import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('pipelines whose types fit compile, and each misuse fails with the types named', () => {
  const compiler = ['node_modules/typescript-native/bin/tsc', '-p', 'test/types', '--pretty', 'false'];
  const messages = spawnSync(process.execPath, compiler, { encoding: 'utf8' })
    .stdout.split(/\n(?=\S)/)
    .filter(Boolean);
  const errors = Object.fromEntries(
    messages.map((message) => [message.match(/and-then\.ts\((\d+),/)?.[1], message]),
  );
  const lines = readFileSync('test/types/and-then.ts', 'utf8').split('\n');
  const expected = lines.flatMap((line, index) => {
    const words = line.match(/; \/\/ fails: (.+)/)?.[1];
    return words ? [[index + 1, expect.stringContaining(words)]] : [];
  });
  expect(expected.length).toBeGreaterThan(10);
  expect(errors).toEqual(Object.fromEntries(expected));
});
