import { expect, it } from 'vitest';
import { addMonths, monthRange } from '@/lib/core/calendar';
import { parseInput } from '@/lib/core/input';
import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { readUbl } from '@/lib/explain/ubl/read';
import { outcomeOf } from '@/lib/points/entry';
import { loadPortfolio } from '@/lib/server/account/load-portfolio';
import { watchesPlans } from '@/lib/server/account/watch-plans';
import { signIn } from '@/lib/server/auth/sign-in';
import { filedBills, ublFile } from '@/lib/server/billing/bill-files';
import { loadRound } from '@/lib/server/operator/load-round';
import { db } from '@/lib/server/platform/db';
import { today } from '@/lib/server/platform/today';
import { checkRequest } from '@/lib/server/pricing/check-request';
import { findInvoicePoint } from '@/lib/server/support/find-invoice-point';
import { prefillCheck } from '@/lib/server/support/prefill-check';
import { readXml } from '@/test/frozen-bills';
import { seedDemo } from '.';
import { loadCast } from './cast';
import { wrongInvoice } from './invoice';

it('seeds once, has an alert, a wrong invoice and a doubtful reading to show, and prints sign-ins that work for every role', async () => {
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

  const { customer, staff } = await loadCast();
  const portfolio = await loadPortfolio(customer, Infinity);
  expect(await watchesPlans(customer)).toBe(true);
  expect(portfolio.flatMap(({ alerts }) => alerts).map(({ kind }) => kind)).toContain('raise');

  const { eic, from, to, invoice } = readUbl(await wrongInvoice());
  const pointId = await findInvoicePoint(customer, { eic, day: from });
  const { request } = await prefillCheck(customer, { pointId, days: { from, to } });
  const { explanations } = await checkRequest(parseInput(checkRequestSchema, { ...request, invoice }));
  expect(explanations).toMatchObject([{ mistakes: [{ cause: 'quantity' }] }]);

  const [{ basis }] = (await loadRound(staff, { q: 'Bufet', day: monthRange(addMonths(today(), -1)).to })).rows;
  expect(outcomeOf(basis, basis.saved).doubts).not.toEqual([]);

  const areas = new Set();
  for (const { email, password } of signIns) areas.add((await signIn(new Headers(), { email, password }, 'sk')).goTo);
  expect([...areas].sort()).toEqual(['/account', '/admin', '/operator', '/support']);
}, 180_000);
