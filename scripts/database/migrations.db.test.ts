import { beforeEach, expect, test } from 'vitest';
import { freshDatabase } from '@/test/databases';
import { withConnection } from './connection';
import { migrate, type Migration } from './migrations';
import { diffSchema } from './schema-diff';

const first = { name: '1_first', sql: 'CREATE TABLE a (id int PRIMARY KEY, name text NOT NULL)' };
const second = { name: '2_second', sql: 'CREATE TABLE b (id int)' };
const third = { name: '3_third', sql: 'CREATE TABLE c (id int)' };

let url: string;
beforeEach(async () => {
  url = await freshDatabase('empty');
});
const apply = (...migrations: Migration[]) => withConnection(url, (client) => migrate(client, migrations));

test('applies what is missing, also a migration older than the newest applied', async () => {
  expect(await apply(first, third)).toEqual(['1_first', '3_third']);
  expect(await apply(first, second, third)).toEqual(['2_second']);
  expect(await apply(first, second, third)).toEqual([]);
});

test('instances that start together apply each migration once', async () => {
  const applied = await Promise.all([1, 2, 3].map(() => apply(first, second)));
  expect(applied.flat()).toEqual(['1_first', '2_second']);
});

test('a failing migration leaves nothing of itself', async () => {
  await expect(apply(first, { ...second, sql: `${second.sql}; SELECT 1 / 0` })).rejects.toThrow(/2_second.*by zero/);
  expect(await apply(first, second)).toEqual(['2_second']);
});

test('refuses a changed migration and a newer database, but not other line ends', async () => {
  await apply({ ...first, sql: `${first.sql}\n` });
  await expect(apply({ ...first, sql: 'SELECT 1' })).rejects.toThrow('1_first was changed');
  await expect(apply()).rejects.toThrow('newer version');
  expect(await apply({ ...first, sql: `${first.sql}\r\n` })).toEqual([]);
});

test('the drift check passes what only SQL can say, and finds the rest', async () => {
  const drift = (fields = '') => {
    const content = `datasource db {\nprovider = "postgresql"\n}\nmodel a {\nid Int @id\nname String\n${fields}\n}`;
    return diffSchema(url, [{ path: 'schema.prisma', content }]);
  };
  const byHand = {
    name: '2_by_hand',
    sql: `CREATE EXTENSION pg_trgm; CREATE INDEX ON a USING gin (name gin_trgm_ops);
      CREATE UNIQUE INDEX ON a (name) WHERE id > 0; CREATE INDEX ON a (lower(name)); ALTER TABLE a ADD CHECK (id < 9)`,
  };
  await apply(first, byHand);
  expect(await drift()).toBe('');
  expect(await drift('note String?')).toMatch(/ADD COLUMN +"note"/);
  await apply(first, byHand, { name: '3_plain', sql: 'CREATE INDEX plain ON a (name)' });
  expect(await drift()).toContain('DROP INDEX "plain"');
});
