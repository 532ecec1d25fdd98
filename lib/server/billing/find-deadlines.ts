import { z } from 'zod';
import { deadlineOf, unbilledPeriods, watchedDays } from '@/lib/billing/deadlines';
import { fallsTo, type BillingPeriod } from '@/lib/billing/periods';
import { addMonths, monthOf, monthRange, yearOf, type Day } from '@/lib/core/calendar';
import { DEFAULT_LOCALE, isLocale } from '@/lib/i18n/locale';
import { asDay, msg } from '@/lib/i18n/message';
import { db } from '../platform/db';
import { handle } from '../platform/jobs/job';
import { log } from '../platform/log';
import { sendMail } from '../platform/mail';
import { settings } from '../platform/settings';
import { today } from '../platform/today';
import { loadSupplies } from './plan-points';

const POINTS_AT_ONCE = 500;
const REMINDER_DAYS = 3;

export interface Deadline {
  /** The run that bills them: `YYYY-MM` or `YYYY`. */
  period: string;
  suppliedOn: Day;
  deadline: Day;
  daysLeft: number;
  points: number;
}

/** The supplies that still wait for their bills, by the day that their fifteen days run out. That duty is a VAT payer's. */
export async function findDeadlines(operatorId: string, now = today()): Promise<Deadline[]> {
  const watched = watchedDays(now);
  const behind = { endedOn: null, bills: { none: { to: { gte: monthRange(addMonths(now, -1)).to } } } };
  const where = { operatorId, operator: { vatPayer: true }, OR: [behind, { endedOn: { gte: watched.from } }] };
  const bills = { where: { to: { gte: watched.from } }, select: { from: true, to: true } };
  const deadlines = new Map<string, Deadline>();
  for (let after: string | undefined = ''; after !== undefined;) {
    const rows = await db.networkPoint.findMany({
      ...{ where: { ...where, id: { gt: after } }, include: { bills } },
      ...{ orderBy: { id: 'asc' }, take: POINTS_AT_ONCE },
    });
    const supplyOf = await loadSupplies(
      db,
      operatorId,
      rows.map(({ id }) => id),
    );
    const unbilledOf = (row: (typeof rows)[number]): BillingPeriod[] => {
      try {
        return unbilledPeriods(supplyOf(row), row.bills, now);
      } catch (err) {
        log.error({ err, pointId: row.id }, 'A point’s periods could not be read');
        return [];
      }
    };
    for (const unbilled of rows.flatMap(unbilledOf)) {
      const { to: suppliedOn } = unbilled;
      const period = fallsTo(monthRange(suppliedOn), unbilled) ? monthOf(suppliedOn) : String(yearOf(suppliedOn));
      const key = `${suppliedOn} ${period}`;
      const points = (deadlines.get(key)?.points ?? 0) + 1;
      deadlines.set(key, { period, suppliedOn, points, ...deadlineOf(unbilled, now) });
    }
    after = rows[POINTS_AT_ONCE - 1]?.id as string | undefined;
  }
  return [...deadlines.values()].sort((a, b) => a.daysLeft - b.daysLeft);
}

/** Staff who do not open the application in time hear of it by mail, once for each deadline. */
export async function remindOfDeadlines(now = today()): Promise<void> {
  const operators = await db.operator.findMany({ where: { bills: { some: {} } }, select: { id: true, name: true } });
  for (const { id: operatorId, name } of operators) {
    const near = (await findDeadlines(operatorId, now)).filter(({ daysLeft }) => daysLeft === REMINDER_DAYS);
    if (!near[0]) continue;
    const count = near.reduce((all, { points }) => all + points, 0);
    const values = {
      operator: name,
      count,
      deadline: asDay(near[0].deadline),
      link: `${settings().publicUrl}/operator/runs`,
    };
    const letter = {
      subject: msg('billing.invoice.deadline.subject', values),
      text: msg('billing.invoice.deadline.mail', values),
    };
    const staff = await db.user.findMany({ where: { operatorId, role: { not: 'support' }, disabledAt: null } });
    for (const { email, locale } of staff)
      await sendMail(db, { ...letter, to: email, locale: isLocale(locale) ? locale : DEFAULT_LOCALE });
  }
}

export const deadlineHandler = handle(
  // A retry would mail the operators before the fault a second time.
  { name: 'bill-deadlines', data: z.object({}), schedule: '0 7 * * *', queue: { retryLimit: 0 } },
  () => remindOfDeadlines(),
);
