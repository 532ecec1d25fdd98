import { z } from 'zod';
import { decisionOn } from '@/lib/analytics/decision-on';
import { reachingBack } from '@/lib/analytics/price-usage';
import { lastingTerms, type BillingTerms, type Supply } from '@/lib/billing/billable';
import { dayValues, firstGap, usageWithin } from '@/lib/billing/period-usage';
import { billingPeriods } from '@/lib/billing/periods';
import { addMonths, countDays, covers, monthRange, yearOf, type DayRange } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { dayInput } from '@/lib/core/input';
import { isRefusal, refuse } from '@/lib/core/refusal';
import type { LevyDays } from '@/lib/explain/check/levy-days';
import { asDay, asMonth, msg, type Message } from '@/lib/i18n/message';
import { termsDuring } from '@/lib/points/contracts';
import { toBillingPeriods } from '@/lib/pricing/billing-periods';
import { quote } from '@/lib/pricing/quote';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import type { Decision } from '@/lib/tariff/decision';
import { timeBandsOf } from '@/lib/tariff/lookup';
import type { LineKind } from '@/lib/tariff/vocabulary';
import type { Actor } from '../platform/identity/actor';
import { loadGroups } from '../billing/load-groups';
import { loadSupply } from '../billing/plan-points';
import { db } from '../platform/db';
import { decisionsOf, readingSpan, type Terms } from '../points/analyse-point';
import { loadReadings } from '../points/load-readings';
import { chooseReadings } from '../account/choose-readings';
import { loadPoint } from '../account/load-point';
import { withOwnPrices } from '../account/own-timeline';
import { today } from '../platform/today';
import { loadLevyDays, WHOLLY_OWED } from './load-levy-days';
import { openPoint } from './open-point';

export type Checker = Actor<'customer' | 'support'>;

export const prefillInput = z.strictObject({
  /** A customer's own point; for an agent, the operator's. */
  pointId: idInput,
  /** Absent: the latest month with readings. */
  days: z.strictObject({ from: dayInput, to: dayInput }).optional(),
});

export interface Prefill extends DayRange {
  name: string;
  /** Its `usage` is empty where the readings do not cover the days. */
  request: QuoteRequest;
  levyDays: LevyDays;
  /** The lines that the invoice should have. */
  kinds: LineKind[];
  warnings: Message[];
}

interface Source extends Terms {
  name: string;
  readingsId: string;
  span: DayRange | undefined;
  networkId?: string;
}

const MOST_DAYS = 2 * 366;

async function sourceOf(actor: Checker, id: string): Promise<Source> {
  if (actor.role === 'support') {
    const { name, customer, history, timeline } = await openPoint(actor, id);
    const ids = { readingsId: id, networkId: id };
    return { name: `${name} · ${customer.name}`, history, timeline, ...ids, span: await readingSpan(id) };
  }
  const { name, history, timeline, network } = await loadPoint(actor, id);
  const { pointId: readingsId, span } = await chooseReadings(id, network?.id);
  return { name, history, timeline, readingsId, span, networkId: network?.id };
}

function latestMonth(span: DayRange | undefined): DayRange {
  const last = monthRange(span?.to ?? today());
  return span?.to === last.to ? last : monthRange(addMonths(last.from, -1));
}

function kindsOf(decision: Decision, request: QuoteRequest, others: Decision[]): LineKind[] {
  try {
    return request.usage.length > 0 ? (Object.keys(quote(decision, request, others).byKind) as LineKind[]) : [];
  } catch (error) {
    // The check itself will say why, at the field that is at fault.
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** What staff have agreed for the billing period that holds these days, as its bill applies it. */
function agreedFor(supply: Supply, days: DayRange): BillingTerms {
  const period = billingPeriods(supply, yearOf(days.from)).find((each) => covers(each, days));
  return supply.terms.get(days.from) ?? lastingTerms(period && supply.terms.get(period.from));
}

/** What a point's contract and readings give for some days, as the start of an invoice check. */
export async function prefillCheck(actor: Checker, input: z.output<typeof prefillInput>): Promise<Prefill> {
  const { name, history, timeline, readingsId, span, networkId } = await sourceOf(actor, input.pointId);
  const days = input.days ?? latestMonth(span);
  if (days.to < days.from) refuse(msg('input.endBeforeStart', dayValues(days)), 'days.to');
  if (countDays(days) > MOST_DAYS) refuse(msg('support.refusal.tooLong'), 'days.to');
  const decisions = decisionsOf(timeline);
  const decision = decisionOn(decisions, days.from) ?? refuse(msg('points.cost.noDecision'));
  const terms = termsDuring(reachingBack(history, days.from), days) ?? refuse(msg('points.cost.noContract'));
  const later = decisions.filter(
    ({ validFrom }) => days.from < validFrom && validFrom <= days.to && validFrom > decision.validFrom,
  );
  const changes = [...terms.changes, ...later.map(({ validFrom, number }) => ({ from: validFrom, decision: number }))];

  const network = networkId ? await db.networkPoint.findUnique({ where: { id: networkId } }) : null;
  const supply = network && (await loadSupply(db, network));
  const { levyDays, cuts, notes } = supply ? await loadLevyDays(network.operatorId, supply, days) : WHOLLY_OWED;
  const measured = usageWithin(await loadReadings(db, readingsId, days), days, {
    ntHours: timeline[0]?.ntHours,
    ntHistory: timeline[0]?.ntHistory,
    timeBands: [decision, ...later].map(timeBandsOf).find(Boolean),
    cuts: [...changes.map(({ from }) => from), ...cuts],
  });
  const { unmetered } = terms.point;
  const gap = unmetered ? undefined : firstGap(measured, days);
  const periods: Usage[] = gap ? [] : unmetered ? [days] : toBillingPeriods(measured, terms.point);
  const member = network && terms.point.tractionGroup && { pointId: network.id, customerId: network.customerId };
  const groupOf = member && (await loadGroups(db, [member], days))(member);
  const usage = periods.map((period) => ({
    ...period,
    ...(supply && agreedFor(supply, period)),
    ...(groupOf && { group: groupOf(terms.point.voltage, period.from) }),
  }));
  const request = withOwnPrices<QuoteRequest>(timeline, { ...terms, decision: decision.number, usage, changes });

  const since = history[0]?.from ?? days.from;
  const warnings = [
    ...(gap ? [msg('support.check.noReadings', dayValues(gap))] : []),
    ...usage.flatMap((period) =>
      period.quality?.missing
        ? [msg('support.check.gaps', { count: period.quality.missing, month: asMonth(period.from) })]
        : [],
    ),
    ...(since > days.from ? [msg('points.cost.beforeContract', { day: asDay(since) })] : []),
    ...notes,
  ];
  return { ...days, name, request, levyDays, kinds: kindsOf(decision, request, decisions), warnings };
}
