import { sellerLacks } from '@/lib/billing/particulars';
import { firstGap } from '@/lib/billing/period-usage';
import { overlap, type DayRange } from '@/lib/core/calendar';
import { msg, type Message } from '@/lib/i18n/message';
import { ENERGY_LEVY_KINDS, type EnergyLevyKind } from '@/lib/tariff/levy';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Actor } from '../platform/identity/actor';
import { loadSeller } from './plan-points';

export interface Omissions {
  levies: EnergyLevyKind[];
  /** The seller's. All but the IBAN block its bills. */
  details: Message[];
  hasIban: boolean;
}

/** What the operator has not stated for bills of these days. A levy counts only if some point may owe it here. */
export async function findOmissions(actor: Actor<'staff'>, wanted: DayRange): Promise<Omissions> {
  const { billsFrom } = await db.operator.findUniqueOrThrow({ where: { id: actor.operatorId } });
  const days = billsFrom && billsFrom > wanted.from ? { from: `${billsFrom}-01`, to: wanted.to } : wanted;
  const { party, tariffs } = await loadSeller(actor.operatorId);
  const always = { some: { from: { lte: days.from } }, none: { imbalance: true } };
  const where = { ...visible.networkPoints(actor), services: always };
  const [all, elsewhere] = [
    await db.networkPoint.count({ where: visible.networkPoints(actor) }),
    await db.networkPoint.count({ where }),
  ];
  const imbalance = all === 0 || elsewhere < all;
  const excise = tariffs.own?.some(({ prices }) => prices.some((entry) => entry.excise));
  const owed = { tss: imbalance, tps: imbalance, 'nuclear-fund': true, excise };
  const onFile = (kind: EnergyLevyKind): DayRange[] =>
    tariffs.levies.filter((levy) => levy.kind === kind && overlap(levy, days));
  return {
    levies: ENERGY_LEVY_KINDS.filter((kind) => owed[kind] && firstGap(onFile(kind), days)),
    details: [...sellerLacks(party), ...(party.iban ? [] : [msg('billing.payment.iban')])],
    hasIban: Boolean(party.iban),
  };
}
