import { expect, it } from 'vitest';
import { signIn } from '@/lib/server/auth/sign-in';
import { filedBills, ublFile } from '@/lib/server/billing/bill-files';
import { db } from '@/lib/server/platform/db';
import { readXml } from '@/test/frozen-bills';
import { seedDemo } from '.';

it('seeds once, and prints sign-ins that work for every role', async () => {
  const signIns = await seedDemo();
  const points = await db.point.count();
  expect(await seedDemo()).toEqual(signIns);
  expect(await db.point.count()).toBe(points);

  const ids = (await db.bill.findMany({ select: { id: true } })).map(({ id }) => id);
  expect(ids.length).toBeGreaterThan(30);
  for await (const bill of filedBills(ids))
    expect(readXml(String(ublFile(bill, 'sk').bytes))('PayableAmount')).toEqual([
      bill.document.due.gross.replace('-', ''),
    ]);

  const areas = new Set();
  for (const { email, password } of signIns) areas.add((await signIn(new Headers(), { email, password }, 'sk')).goTo);
  expect([...areas].sort()).toEqual(['/account', '/admin', '/operator', '/support']);
}, 180_000);
