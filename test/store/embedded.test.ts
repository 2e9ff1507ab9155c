import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { EmbeddedPostgres } from '../../src/store/embedded/embedded-postgres.js';
import { ProcessLock } from '../../src/store/embedded/process-lock.js';
import { runSql, testFolder } from '../support/postgres.js';
import { postgresPid } from '../support/process.js';

const home = join(testFolder(), 'a folder with spaces, and a name too long for the path of a Unix socket');
const opened = [];
const PATIENTLY = { timeout: 60_000, interval: 100 };

async function open(folder = home) {
  const postgres = await EmbeddedPostgres.open(folder);
  opened.push(postgres);
  return postgres;
}

const notesIn = ({ url }) => runSql(url, 'SELECT text FROM notes');
const expectNotes = (postgres) =>
  vi.waitFor(async () => expect(await notesIn(postgres)).toEqual([{ text: 'kept' }]), PATIENTLY);

beforeAll(async () => {
  const postgres = await EmbeddedPostgres.open(home);
  await runSql(postgres.url, "CREATE TABLE notes AS SELECT 'kept' AS text");
  await postgres.close();
});
afterEach(() => Promise.all(opened.splice(0).map((postgres) => postgres.close())));

test('listens on loopback only, wants its password, and keeps the home private', async () => {
  const { url } = await open();
  expect(await runSql(url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  await expect(runSql(url.replace(/:\w+@/, ':wrong@'), 'SELECT 1')).rejects.toThrow('password');
  const modes = [home, join(home, 'postgres-password')].map((path) => statSync(path).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600]);
});

test('is started again when it is killed', async () => {
  const postgres = await open();
  const killed = postgresPid(home);
  process.kill(killed, 'SIGKILL');
  await vi.waitFor(() => expect(postgresPid(home)).not.toBe(killed), PATIENTLY);
  await expectNotes(postgres);
});

test('a second user joins, and takes over when the first leaves', async () => {
  const [first, second] = [await open(), await open()];
  expect(second.url).toBe(first.url);
  await first.close();
  await expectNotes(second);
});

test('a copy of a home runs beside it, even with its lock file and port', async () => {
  const copy = testFolder();
  cpSync(home, copy, { recursive: true });
  const original = await open();
  const pid = postgresPid(home);
  writeFileSync(
    join(copy, 'postgres', 'postmaster.pid'),
    readFileSync(join(home, 'postgres', 'postmaster.pid')),
  );
  const second = await open(copy);
  expect(second.url).not.toBe(original.url);
  await runSql(second.url, 'DELETE FROM notes');
  await expectNotes(original);
  expect(postgresPid(home)).toBe(pid);
});

test('a lock that a killed process left goes to exactly one of those that ask', async () => {
  const folder = testFolder();
  const holdAndDie = "require('net').createServer().listen('a.lock', () => process.kill(process.pid, 9))";
  expect(() => execFileSync(process.execPath, ['-e', holdAndDie], { cwd: folder })).toThrow();
  expect(statSync(join(folder, 'a.lock')).isSocket()).toBe(true);
  const locks = Array.from({ length: 8 }, () => new ProcessLock(folder, 'a.lock'));
  const holders = await Promise.all(locks.map((lock) => lock.take()));
  expect(holders.filter((holder) => holder === undefined)).toHaveLength(1);
  for (const lock of locks) lock.release();
});
