import { z } from 'zod';
import { settleAddress, type StoredAddress } from '@/lib/core/address';
import { complain } from '@/lib/core/input';
import { asNumber, msg } from '@/lib/i18n/message';
import { changesBetween } from '@/lib/operator/details';
import type { SellerDetails } from '@/lib/operator/particulars';
import { slotsOf } from '@/lib/readings/reduce';
import { ntHoursSchema, type NtHours } from '@/lib/core/time-window';
import { chargesOf } from '@/lib/tariff/lookup';
import { visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, toJson } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { listPeople, type People } from '../auth/invitations/list-people';
import { decisionsOf } from '../points/analyse-point';
import { timelineOf } from '../decisions/published';

export interface Settings {
  ico: string;
  details: SellerDetails & StoredAddress;
  ntHours: NtHours;
  /** Each length of NT that the operator's decisions have, with the rates that have it. */
  ntRates: { hours: number; rates: string[] }[];
}

export const saveNtHoursInput = z.strictObject({
  ntHours: ntHoursSchema.superRefine((ntHours, context) => {
    for (const [hours, windows] of Object.entries(ntHours)) {
      const given = slotsOf(windows).length / 7 / 4;
      if (given < Number(hours))
        complain(context, msg('operator.refusal.ntTooShort', { hours, given: asNumber(given.toFixed(2)) }));
    }
  }),
});

export async function loadSettings({ operatorId }: Staff): Promise<Settings> {
  const operator = await db.operator.findUniqueOrThrow({ where: { id: operatorId } });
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
    ntHours: ntHoursSchema.parse(operator.ntHours ?? {}),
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

export function saveNtHours(actor: Staff, { ntHours }: z.output<typeof saveNtHoursInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const where = { id: actor.operatorId };
    const { ntHours: before } = await tx.operator.findUniqueOrThrow({ where });
    await tx.operator.update({ where, data: { ntHours: toJson(ntHours) } });
    await audit(tx, actor, msg('operator.audit.ntHours'), ['operator', where.id], {
      details: { before, after: ntHours },
    });
  });
}
