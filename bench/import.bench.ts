// The point import at its limit of rows: once into an empty operator, and once changing every customer, point and meter.
import { IMPORT_LIMITS, readPointSheet } from '@/lib/operator/import/sheet';
import { tableOfRows } from '@/lib/readings/file/table';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { prepareDatabase } from '@/scripts/launch/database';
import { target } from './target';

const HEADER = ['Customer', 'IČO', 'Address', 'Point', 'Meter', 'Multiplier', 'From', 'Rate', 'Metering', 'Breaker'];

const database = await openScratchDatabase({ durable: true });
try {
  process.env.DATABASE_URL = database.url;
  await prepareDatabase();
  const { db } = await import('@/lib/server/platform/db');
  const { importPoints } = await import('@/lib/server/operator/import-points');
  const { staff } = await (await import('@/test/factories')).makeOperator();

  for (const [outcome, step] of [
    ['added', '1'],
    ['changed', '2'],
  ] as const) {
    const rows = Array.from({ length: IMPORT_LIMITS.rows }, (_, index) => [
      ...[`Customer ${index}`, String(10_000_000 + index), `Street ${step}`, `Point ${index}/${step}`],
      ...[`M${index}`, step, '1.1.2025', 'C2-X3', 'C', `3x${step}0`],
    ]);
    const sheet = readPointSheet([{ table: tableOfRows([HEADER, ...rows]) }]);
    const { token } = await importPoints(staff, sheet);
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    const { applied, counts } = await importPoints(staff, sheet, token);
    if (!applied || counts.point[outcome] !== rows.length) throw new Error(`The points were not ${outcome}`);
    const { user, system } = process.cpuUsage(cpu);
    console.log(`${((user + system) / 1e6).toFixed(1)} s of this process's CPU`);
    target(`${rows.length} points ${outcome}, s`, (performance.now() - start) / 1000, { atMost: 30 });
  }
  await db.$disconnect();
} finally {
  await database.close();
}
