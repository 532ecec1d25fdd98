// The operator's lists and the support desk's search, with 1,000 and with 10,000 points in the database.
import { eicCheckCharacter } from '@/lib/core/eic';
import { tableOfRows } from '@/lib/readings/file/table';
import { readPointSheet } from '@/lib/operator/import/sheet';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { prepareDatabase } from '@/scripts/launch/database';
import { target } from './target';

const ROUNDS = 100;
const TRADES = ['Pekáreň', 'Autoservis', 'Lekáreň', 'Stolárstvo', 'Kvetinárstvo', 'Tlačiareň', 'Závod', 'Hotel'];
const TOWNS = ['Žilina', 'Košice', 'Trenčín', 'Nitra', 'Prešov', 'Zvolen', 'Šaľa'];
const HEADER = ['Customer', 'IČO', 'Address', 'EIC', 'Point', 'From', 'Rate', 'Metering', 'Breaker'];

function eicOf(serial: number): string {
  const start = `24ZBENCH${String(serial).padStart(7, '0')}`;
  return eicCheckCharacter(start) === '-' ? eicOf(serial + 1_000_000) : start + eicCheckCharacter(start);
}

/** Invented, with two points to a customer. */
function rowOf(serial: number): string[] {
  const owner = serial >> 1;
  const [trade, town] = [TRADES[owner % TRADES.length], TOWNS[owner % TOWNS.length]];
  const customer = [`${trade} ${town} ${owner}`, String(30_000_000 + owner * 37), `Hlavná ${owner % 90}, ${town}`];
  return [...customer, eicOf(serial), `${trade} ${serial}`, '2025-01-01', 'C2-X3', 'C', '3x25'];
}

/** Each query's fastest round. The two sizes are timed a minute apart, so a median would follow the machine's load. */
async function fastestMs(queries: (() => Promise<unknown[]>)[]): Promise<number[]> {
  const times = queries.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, query] of queries.entries()) {
      const start = performance.now();
      if ((await query()).length === 0) throw new Error('A measured query found nothing');
      times[index] = Math.min(times[index] ?? Infinity, performance.now() - start);
    }
  return times;
}

const database = await openScratchDatabase({ durable: true });
try {
  process.env.DATABASE_URL = database.url;
  await prepareDatabase();
  const { db } = await import('@/lib/server/platform/db');
  const { importPoints } = await import('@/lib/server/operator/import-points');
  const { listCustomers, listPoints } = await import('@/lib/server/operator/list-network');
  const { searchAudit } = await import('@/lib/server/operator/search-audit');
  const { search } = await import('@/lib/server/support/search');
  const { makeOperator } = await import('@/test/factories');
  const { staff, support } = await makeOperator();

  const points = async (q?: string, page?: string): Promise<unknown[]> => (await listPoints(staff, { q, page })).rows;
  const customers = async (q?: string): Promise<unknown[]> => (await listCustomers(staff, { q })).rows;
  const desk = async (q = ''): Promise<unknown[]> =>
    Object.values(await search(support, { q })).flatMap(({ rows }) => rows);
  const queries: Record<string, () => Promise<unknown[]>> = {
    'points, first page': () => points(),
    'points, page 20': () => points(undefined, '20'),
    'points by EIC': () => points(eicOf(777)),
    'points by a common word that sorts last': () => points('zavod'),
    'points by two words': () => points('kosice pekaren'),
    'customers, first page': () => customers(),
    'customers by IČO': () => customers(rowOf(777)[1]),
    'customers by a common word that sorts last': () => customers('zavod'),
    'support search by name': () => desk('pekaren kosice'),
    'support search by EIC': () => desk(eicOf(777)),
    'support search by IČO': () => desk(rowOf(777)[1]),
    'audit log by topic': async () => (await searchAudit(staff, { topic: 'points' }, 'sk')).rows,
  };

  const measure = async (from: number, to: number): Promise<number[]> => {
    const rows = Array.from({ length: to - from }, (_, index) => rowOf(from + index));
    const start = performance.now();
    const sheet = readPointSheet([{ table: tableOfRows([HEADER, ...rows]) }]);
    const { applied } = await importPoints(staff, sheet, (await importPoints(staff, sheet)).token);
    if (!applied) throw new Error('The points were not imported');
    console.log(`preview and import of ${rows.length} points: ${Math.round(performance.now() - start)} ms`);
    // As autovacuum does within a minute of such an import.
    await db.$executeRaw`VACUUM ANALYZE`;
    return fastestMs(Object.values(queries));
  };
  const [small, large] = [await measure(0, 1000), await measure(1000, 10_000)];
  for (const [index, label] of Object.keys(queries).entries()) {
    const [before = NaN, after = NaN] = [small[index], large[index]];
    target(`${label}, ${before.toFixed(1)} → ${after.toFixed(1)} ms, ratio`, after / before, { atMost: 2 });
  }
  await db.$disconnect();
} finally {
  await database.close();
}
