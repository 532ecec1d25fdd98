import { z } from 'zod';
import { settleAddress, type StoredAddress } from '@/lib/core/address';
import type { Month } from '@/lib/core/calendar';
import { blankable } from '@/lib/core/form-input';
import { complain, EARLIEST_DAY, monthInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asMonth, asNumber, msg } from '@/lib/i18n/message';
import { ntHoursOn, type NtHistory } from '@/lib/points/nt-history';
import { changesBetween } from '@/lib/operator/details';
import type { SellerDetails } from '@/lib/operator/particulars';
import { slotsOf } from '@/lib/readings/reduce';
import { ntHoursSchema, type NtHours } from '@/lib/core/time-window';
import { chargesOf } from '@/lib/tariff/lookup';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, toJson } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { listPeople, type People } from '../auth/invitations/list-people';
import { decisionsOf } from '../points/analyse-point';
import { today } from '../platform/today';
import { NT_HISTORY, toNtHistory } from '../decisions/nt-history';
import { timelineOf } from '../decisions/published';

export interface Settings {
  ico: string;
  details: SellerDetails & StoredAddress;
  /** Today's, or else the first that are stated. */
  ntHours: NtHours;
  ntHistory: NtHistory;
  billsFrom: Month | null;
  /** Each length of NT that the operator's decisions have, with the rates that have it. */
  ntRates: { hours: number; rates: string[] }[];
}

export const saveBillsFromInput = z.strictObject({ month: blankable(monthInput) });
export const removeNtHoursInput = z.strictObject({ month: monthInput });

/** Without `month` they hold until the first that have one, in periods that have no bill yet. */
export const saveNtHoursInput = z.strictObject({
  month: monthInput.optional(),
  ntHours: ntHoursSchema.superRefine((ntHours, context) => {
    for (const [hours, windows] of Object.entries(ntHours)) {
      const given = slotsOf(windows).length / 7 / 4;
      if (given < Number(hours))
        complain(context, msg('operator.refusal.ntTooShort', { hours, given: asNumber(given.toFixed(2)) }));
    }
  }),
});

export async function loadSettings({ operatorId }: Staff): Promise<Settings> {
  const operator = await db.operator.findUniqueOrThrow({
    where: { id: operatorId },
    include: { ntSchedules: NT_HISTORY.select.ntSchedules },
  });
  const ntHistory = toNtHistory(operator);
  const { ico, name, taxId, vatId, iban, email, phone, registerEntry, qualityStandards, vatPayer } = operator;
  const { address, street, postcode, city, country } = operator;
  const rates = new Map<number, Set<string>>();
  for (const decision of decisionsOf(await timelineOf(operatorId)))
    for (const rate of decision.rates)
      for (const charge of chargesOf(decision, rate))
        if (charge.mechanism === 'two-band-energy')
          rates.set(charge.ntHoursPerDay, (rates.get(charge.ntHoursPerDay) ?? new Set<string>()).add(rate.code));
  return {
    ico,
    details: {
      ...{ name, taxId, vatId, iban, email, phone, registerEntry, qualityStandards, vatPayer },
      ...{ address, street, postcode, city, country },
    },
    ntHours: ntHoursOn(ntHistory, today()) ?? ntHistory[0]?.hours ?? {},
    ntHistory,
    billsFrom: operator.billsFrom,
    ntRates: [...rates].map(([hours, codes]) => ({ hours, rates: [...codes] })).sort((a, b) => a.hours - b.hours),
  };
}

export function listColleagues(actor: Staff): Promise<People> {
  return listPeople(visible.colleagues(actor), { id: { in: [] } });
}

export function saveDetails(actor: Staff, given: SellerDetails): Promise<void> {
  return db.$transaction(async (tx) => {
    const details = { ...given, ...settleAddress(given) };
    const where = { id: actor.operatorId };
    const changes = changesBetween(await tx.operator.findUniqueOrThrow({ where }), details);
    if (!changes) return;
    await tx.operator.update({ where, data: details });
    await audit(tx, actor, msg('operator.audit.details'), ['operator', where.id], { details: changes });
  });
}

export function saveNtHours(actor: Staff, { month, ntHours }: z.output<typeof saveNtHoursInput>): Promise<void> {
  const { operatorId } = actor;
  const [from, hours] = [month ? `${month}-01` : EARLIEST_DAY, toJson(ntHours)];
  return db.$transaction(async (tx) => {
    const where = { id: operatorId };
    const before = ntHoursOn(toNtHistory(await tx.operator.findUniqueOrThrow({ where, ...NT_HISTORY })), from);
    if (from === EARLIEST_DAY) await tx.operator.update({ where, data: { ntHours: hours } });
    else
      await tx.ntSchedule.upsert({
        where: { operatorId_from: { operatorId, from } },
        create: { operatorId, from, hours },
        update: { hours },
      });
    const what = month ? msg('points.meters.audit.ntHours', { month: asMonth(month) }) : msg('operator.audit.ntHours');
    await audit(tx, actor, what, ['operator', operatorId], { details: { before, after: ntHours } });
  });
}

export function removeNtHours(actor: Staff, { month }: z.output<typeof removeNtHoursInput>): Promise<void> {
  const where = { operatorId: actor.operatorId, from: `${month}-01` };
  return db.$transaction(async (tx) => {
    const { hours } = found(await tx.ntSchedule.findFirst({ where }));
    await tx.ntSchedule.deleteMany({ where });
    const what = msg('points.meters.audit.ntHoursRemoved', { month: asMonth(month) });
    await audit(tx, actor, what, ['operator', where.operatorId], { details: { before: hours } });
  });
}

/** Earlier months were billed elsewhere, so nothing is billed, asked for or warned of in them. */
export function saveBillsFrom(actor: Staff, { month }: z.output<typeof saveBillsFromInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const where = { id: actor.operatorId };
    const first = (await tx.bill.aggregate({ where: visible.bills(actor), _min: { from: true } }))._min.from;
    if (month && first && first < month)
      refuse(msg('points.meters.refusal.billedEarlier', { month: asMonth(first) }), 'month', 409);
    const details = changesBetween(await tx.operator.findUniqueOrThrow({ where }), { billsFrom: month });
    if (!details) return;
    await tx.operator.update({ where, data: { billsFrom: month } });
    await audit(tx, actor, msg('points.meters.audit.billsFrom'), ['operator', where.id], { details });
  });
}
