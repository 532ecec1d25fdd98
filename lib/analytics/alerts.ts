import { closingWindows } from '@/lib/advice/closing-windows';
import { addDays, addMonths, type Day } from '@/lib/core/calendar';
import { asDay, asEuros, asMonth, msg, type Message } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import { isReadMonthly } from '@/lib/pricing/contract';
import { QUARTERS_A_DAY } from '@/lib/readings/series';
import type { Decision } from '@/lib/tariff/decision';
import { isInForce } from './decision-on';
import { planAlerts, WARNING_DAYS, type Plan } from './plan-alerts';
import type { Penalty, PointFigures } from './point-figures';

/** The most pressing first. */
export const ALERT_KINDS = ['impossible', 'raise', 'window', 'overrun', 'powerFactor', 'missing', 'unpriced'] as const;
export type AlertKind = (typeof ALERT_KINDS)[number];

export interface PointAlert {
  kind: AlertKind;
  message: Message;
  /** On an alert of the plan: names the matter, so that it is mailed once. */
  key?: string;
}

/** Readings of a month or year that has just ended take a while to arrive. */
const GRACE_DAYS = 15;

function penaltyAlert(kind: 'overrun' | 'powerFactor', penalty: Penalty | undefined): PointAlert[] {
  const last = penalty?.months.at(-1);
  if (!penalty || !last) return [];
  const values = { count: penalty.months.length, last: asMonth(last), amount: asEuros(penalty.amount) };
  return [{ kind, message: msg(`points.alert.${kind}`, values) }];
}

function dataProblems(figures: PointFigures | undefined, contract: Contract | undefined, today: Day): Message[] {
  if (contract?.point.unmetered) return [];
  if (!figures) return [msg('points.alert.noReadings')];
  const { to, missing } = figures;
  const monthsBetween = contract && !isReadMonthly(contract.point) ? 12 : 1;
  const due = addDays(`${addMonths(addDays(to, 1), monthsBetween)}-01`, GRACE_DAYS);
  const gap =
    missing < 2 * QUARTERS_A_DAY
      ? msg('points.alert.missingQuarters', { count: missing })
      : msg('points.alert.missingDays', { count: Math.round(missing / QUARTERS_A_DAY) });
  return [...(today >= due ? [msg('points.alert.stale', { day: asDay(to) })] : []), ...(missing > 0 ? [gap] : [])];
}

/**
 * What a customer should act on at one point. A window closes only under a decision that is in force, and where there
 * is a plan it matters only if the plan would use it.
 */
export function alertsOf(
  figures: PointFigures | undefined,
  timeline: Decision[],
  history: Contract[],
  today: Day,
  plan?: Plan,
): PointAlert[] {
  const decision = timeline.find((candidate) => isInForce(candidate, today));
  const windows = decision ? closingWindows(decision, history, today, WARNING_DAYS) : [];
  return [
    ...(figures?.impossible ? [{ kind: 'impossible' as const, message: figures.impossible }] : []),
    ...(plan ? planAlerts(plan, windows, today) : windows.map(({ message }) => ({ kind: 'window' as const, message }))),
    ...penaltyAlert('overrun', figures?.overrun),
    ...penaltyAlert('powerFactor', figures?.powerFactor),
    ...dataProblems(figures, history.at(-1), today).map((message) => ({ kind: 'missing' as const, message })),
    ...(figures?.unpriced ? [{ kind: 'unpriced' as const, message: msg('points.alert.unpriced') }] : []),
  ];
}
