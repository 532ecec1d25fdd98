import { byFirstDay, overlap } from '@/lib/core/calendar';
import { sumIfKnown } from '@/lib/core/decimal';
import { asEuros, asNumber, msg, type Message } from '@/lib/i18n/message';
import { doubtMessage, doubtsAbout, isSameUse, usedIn, type Used } from '@/lib/points/doubts';
import { readWithin } from '@/lib/points/meters';
import { usageBetween } from '@/lib/points/stored-readings';
import type { Billing, PricedPeriod } from './price-period';

/** Nothing at an unmetered point. */
export function usedOf({ from, to, request }: PricedPeriod): Used | undefined {
  return usedIn([{ from, to, kwh: sumIfKnown(request.usage.map(({ kwh }) => kwh)) }])[0];
}

/** Oldest first. Of two that share a day, what this run has priced goes before a bill, and a bill before readings. */
export function pastOf({ readings, experience }: Billing, priced: Used[]): Used[] {
  const past = [...priced];
  for (const period of [
    ...(experience?.billed ?? []),
    ...usedIn([...readings.totals, ...usageBetween(readings.meterReadings)]),
  ])
    if (!past.some((other) => overlap(other, period))) past.push(period);
  return past.sort(byFirstDay);
}

/** Why the bill waits for a confirmation, if it does. Energy that stands billed needs none. */
export function reasonsToHold(billing: Billing, priced: PricedPeriod, past: Used[]): Message[] {
  const { supply, readings, experience } = billing;
  const used = usedOf(priced);
  if (!used || !experience || [...experience.billed, ...experience.confirmed].some((known) => isSameUse(known, used)))
    return [];
  const read = priced.meterReadings.length > 0 ? readWithin(readings.meterReadings, used.from, used.to) : [];
  const doubts = doubtsAbout(used, { history: supply.history, past, readings: read });
  if (doubts.length === 0) return [];
  const waits = msg('points.meters.hold.waits', { kwh: asNumber(used.kwh), amount: asEuros(priced.bill.totals.gross) });
  return [waits, ...doubts.map(doubtMessage)];
}
