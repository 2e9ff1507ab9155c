import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { TABLES } from '../../src/store/backup/backup-format.js';
import { connect } from '../../src/store/database/connect.js';
import { migrate, migrationNames } from '../../src/store/database/migrate.js';
import { openStore } from '../../src/store/index.js';
import { cutOffDatabase, runSql, testDatabase, testFolder, testSettings } from '../support/postgres.js';
import { addJob, addVersions, refusal } from './fixtures.js';

async function migrateOnce(url, folder?) {
  const client = await connect(url);
  await migrate(client, folder).finally(() => client.end());
}

const SQL_TYPES = {
  String: 'text',
  'String[]': '_text',
  Int: 'int4',
  Float: 'float8',
  Boolean: 'bool',
  DateTime: 'timestamptz',
};

/** The columns, indexes and foreign keys that schema.prisma asks for, a line each. */
function declaredLayout() {
  const models = readFileSync('prisma/schema.prisma', 'utf8').matchAll(/^model \w+ \{$(.*?)^\}/gms);
  return [...models].flatMap(([, body]) => {
    const table = /@@map\("(\w+)"\)/.exec(body)[1];
    const fields = [...body.matchAll(/^ +(\w+) +([\w[\]]+)(\??)(.*)$/gm)].filter(
      ([, , type]) => SQL_TYPES[type],
    );
    const columnOf = new Map(
      fields.map(([, name, , , rest]) => [name, /@map\("(\w+)"/.exec(rest)?.[1] ?? name]),
    );
    const columns = (list) => list.replace(/\w+/g, (name) => columnOf.get(name));
    return [
      ...fields.flatMap(([, name, type, optional, rest]) => [
        `${table}.${columns(name)} ${SQL_TYPES[type]} null=${optional === '?' || type.endsWith('[]')} default=${rest.includes('@default')}`,
        ...(/@id|@unique/.test(rest) ? [`${table} unique (${columns(name)})`] : []),
      ]),
      ...[...body.matchAll(/(@@id|@@index|@relation)\((?:fields: )?\[(.*?)\]/g)].map(
        ([, kind, list]) =>
          `${table} ${{ '@@id': 'unique', '@@index': 'index', '@relation': 'refers' }[kind]} (${columns(list)})`,
      ),
    ];
  });
}

const ACTUAL_LAYOUT = `
  SELECT format('%s.%s %s null=%s default=%s', table_name, column_name, udt_name,
    (is_nullable = 'YES')::text, (column_default IS NOT NULL)::text) AS line
  FROM information_schema.columns WHERE table_schema = 'public'
  UNION ALL SELECT format('%s %s %s', tablename, CASE WHEN indexdef LIKE '%UNIQUE%' THEN 'unique' ELSE 'index' END,
    replace(substring(indexdef FROM '\\(.*\\)'), '"', ''))
  FROM pg_indexes WHERE schemaname = 'public'
  UNION ALL SELECT format('%s refers %s', conrelid::regclass, substring(pg_get_constraintdef(oid) FROM '\\([^)]*\\)'))
  FROM pg_constraint WHERE contype = 'f'`;

test('processes that start together migrate once, to what schema.prisma says', async () => {
  const url = await testDatabase();
  await Promise.all([migrateOnce(url), migrateOnce(url), migrateOnce(url)]);
  const history = await runSql(url, 'SELECT migration_name FROM _prisma_migrations ORDER BY 1');
  expect(history.map((row) => row.migration_name)).toEqual(await migrationNames());
  const actual = (await runSql(url, ACTUAL_LAYOUT))
    .map(({ line }) => line)
    .filter((line) => !line.startsWith('_prisma'));
  expect(actual.sort()).toEqual(declaredLayout().sort());
  expect(new Set(actual.map((line) => /^\w+/.exec(line)[0]))).toEqual(new Set([...TABLES, 'installation']));
});

test('an upgrade applies what is new, wholly or not at all, and an older release refuses its database', async () => {
  const [url, folder] = [await testDatabase(), testFolder()];
  await migrateOnce(url);
  cpSync('prisma/migrations', folder, { recursive: true });
  mkdirSync(join(folder, '9999_later'));
  const file = join(folder, '9999_later', 'migration.sql');
  writeFileSync(file, 'CREATE TABLE later (); SELECT 1 / 0;');
  await expect(migrateOnce(url, folder)).rejects.toThrow('division by zero');
  writeFileSync(file, 'CREATE TABLE later ();');
  await migrateOnce(url, folder);
  await expect(migrateOnce(url)).rejects.toThrow('newer Lintel');
});

test('another process hears of changes, and is told to resync after an outage', async () => {
  const settings = await testSettings();
  const [writer, reader] = [await openStore(settings), await openStore(settings)];
  const events = [];
  reader.events.subscribe((event) => events.push(event));
  const heard = (expected) => vi.waitFor(() => expect(events).toEqual(expected), { timeout: 30_000 });
  await addVersions(writer, 'news', 1);
  const job = await addJob(writer);
  const { id, key } = await writer.keys.create({ name: 'site', scope: 'predict' });
  expect(JSON.stringify(await runSql(settings.databaseUrl, 'SELECT * FROM api_keys'))).not.toContain(key);
  await heard([{ type: 'model', model: 'news' }, { type: 'job', id: job.id }, { type: 'keys' }]);

  events.length = 0;
  const bringBack = await cutOffDatabase(settings.databaseUrl);
  for (const call of [() => writer.ping(), () => writer.jobs.get(job.id), () => addJob(writer)]) {
    await expect(call()).rejects.toMatchObject(refusal('unavailable'));
  }
  await bringBack();
  await heard([{ type: 'resync' }]);
  await writer.keys.revoke(id);
  await heard([{ type: 'resync' }, { type: 'keys' }]);
  expect((await reader.keys.scopes()).size).toBe(0);
  await Promise.all([writer.close(), reader.close()]);
});
