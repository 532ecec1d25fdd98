import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { leviesOf, leviesToCompare } from '@/lib/server/decisions/levies';
import { requirePublished } from '@/lib/server/decisions/published';
import { db } from '@/lib/server/platform/db';
import { prepareApplication } from '@/lib/server/wiring/prepare';
import { checkBackup, restoreBackup } from '@/scripts/backup/restore-backup';
import { withConnection } from '@/scripts/database/connection';
import { prepareDatabase } from '@/scripts/launch/database';
import { freshDatabase } from '../databases';
import { shippedDecisions, shippedLevies } from '../shipped';

const OF_0107 = `(SELECT "operatorId" FROM "Publication" WHERE number = '0107/2018/E')`;

beforeAll(async () => {
  await db.$disconnect();
  process.env.DATABASE_URL = await freshDatabase('empty');
  const backup = await checkBackup(path.join(import.meta.dirname, '0.1.0.jsonl.gz'));
  await withConnection(process.env.DATABASE_URL, async (client) => {
    await restoreBackup(client, backup);
    // What one operator's staff did before the upgrade: changed a value, removed two, and entered one.
    await client.query(`
      UPDATE "Levy" SET bands = '[{"value":"3.30"}]' WHERE "operatorId" = ${OF_0107} AND kind = 'nuclear-fund' AND "from" = '2018-07-01';
      DELETE FROM "Levy" WHERE "operatorId" = ${OF_0107} AND (kind = 'vat' OR kind = 'tss' AND "from" = '2019-01-01');
      INSERT INTO "Levy" VALUES ('own', ${OF_0107}, 'tps', '2026-03-01', '2026-03-31', '[{"value":"14"}]', 'Own', false)`);
  });
  await prepareDatabase();
  await prepareApplication();
});

const operatorOf = async (number) => (await requirePublished(number)).operatorId;
const valuesOf = (levies, kind, since = '') =>
  levies
    .filter((levy) => levy.kind === kind && levy.to >= since)
    .map(({ from, to, bands }) => `${from} ${to} ${bands[0].value}`);

test('an upgrade brings every shipped decision as it now stands', async () => {
  for (const shipped of shippedDecisions) expect((await requirePublished(shipped.number)).decision).toEqual(shipped);
});

test.each(['0198/2021/E', '0077/2026/E'])(
  'the operator of %s gets the values of a new installation',
  async (number) => {
    const levies = await leviesToCompare(await operatorOf(number));
    expect(levies).toHaveLength(shippedLevies.length);
    expect(levies).toEqual(expect.arrayContaining(shippedLevies));
  },
);

test('what staff entered, changed or removed stays so, and new values fill the days around it', async () => {
  const levies = await leviesOf(await operatorOf('0107/2018/E'));
  expect(valuesOf(levies, 'nuclear-fund', '2019')).toEqual([
    '2018-07-01 2021-12-31 3.30',
    '2022-01-01 2099-12-31 3.27',
  ]);
  expect(valuesOf(levies, 'vat')).toEqual(['2011-01-01 2022-12-31 20']);
  expect(valuesOf(levies, 'tss', '2019')[0]).toBe('2020-01-01 2020-12-31 6.2121');
  expect(valuesOf(levies, 'tps', '2026')).toEqual([
    '2026-01-01 2026-02-28 14.071',
    '2026-03-01 2026-03-31 14',
    '2026-04-01 2026-12-31 14.071',
  ]);
});

test('a month that has been billed gets no new value, and the operator’s own VAT goes first', async () => {
  const levies = await leviesToCompare((await db.bill.findFirstOrThrow()).operatorId);
  expect(valuesOf(levies, 'tps', '2025').slice(0, 2)).toEqual([
    '2025-01-01 2025-02-28 15.9',
    '2025-04-01 2025-12-31 15.9',
  ]);
  expect(valuesOf(levies, 'vat', '2025')).toEqual(['2025-01-01 2035-12-31 20', '2025-01-01 2099-12-31 19']);
});
