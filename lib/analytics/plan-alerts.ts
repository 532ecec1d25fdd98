import type { ChangeWindow } from '@/lib/advice/closing-windows';
import { mrkKwOf, rkKwOf } from '@/lib/advice/history';
import type { Recommended } from '@/lib/advice/recommend/recommend';
import type { Step } from '@/lib/advice/result';
import { addDays, addMonths, monthOf, type Day } from '@/lib/core/calendar';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import { applyChange, type Contract } from '@/lib/points/contracts';

interface PlannedStep extends Pick<Step, 'on' | 'askBy' | 'text'> {
  changesRate: boolean;
  capacity: 'raises' | 'lowers' | 'keeps';
}

/** The little that alerts need of a recommendation. */
export interface Plan {
  steps: PlannedStep[];
  /** The day of the contract that the steps start from. */
  since: Day;
  /** The RK follows the seasons, so a month in which it was not lowered is lost. */
  varies: boolean;
}

/** A step that has to be asked for soon. `key` stays the same for as long as it is the same matter. */
export interface PlanAlert {
  kind: 'raise' | 'window';
  key: string;
  message: Message;
}

/** How long before its last day to ask a chance is pointed out. */
export const WARNING_DAYS = 45;

/** A plan whose RK goes up and down by this factor follows the seasons. */
const SEASONAL = 1.2;

export function planOf({ steps, recommended, prospect: { history } }: Recommended): Plan {
  const first = history.at(-1) as Contract;
  const kws = recommended.rkPlan
    .filter(({ month }) => month >= monthOf(steps[0]?.on ?? ''))
    .map(({ kw }) => Number(kw));
  let before = first;
  return {
    since: first.from,
    varies: Math.max(...kws) > SEASONAL * Math.min(...kws),
    steps: steps.map(({ on, askBy, text, change }) => {
      const after = applyChange(before, on, change);
      const way = rkKwOf(after.point).cmp(rkKwOf(before.point)) || mrkKwOf(after.point).cmp(mrkKwOf(before.point));
      before = after;
      const capacity = way > 0 ? 'raises' : way < 0 ? 'lowers' : 'keeps';
      return { on, askBy, text, capacity, changesRate: change.rate !== undefined };
    }),
  };
}

const withDates = ({ text, askBy, on }: PlannedStep): Message =>
  msg('points.alert.step', { step: text, askBy: asDay(askBy), day: asDay(on) });

/** An RK to raise before next month, and each closing chance that the plan wants to take. */
export function planAlerts({ steps, since, varies }: Plan, windows: ChangeWindow[], today: Day): PlanAlert[] {
  const open = steps.filter(({ askBy }) => askBy >= today);
  const raise = open.find(({ capacity, on }) => capacity === 'raises' && monthOf(on) <= addMonths(today, 1));
  const closing = windows.flatMap(({ kind, on, message }) => {
    const step = open.find(
      (each) => each.on <= on && (kind === 'rate' ? each.changesRate : each.capacity === 'lowers'),
    );
    if (!step) return [];
    const wanted = step.on === on ? msg('points.alert.advised', { step: step.text }) : withDates(step);
    return [{ step, key: `${kind} ${on}`, message: msg('points.alert.window', { step: wanted, message }) }];
  });
  const seasonal = open
    .slice(0, varies ? 1 : 0)
    .filter((step) => step.capacity === 'lowers' && step.askBy <= addDays(today, WARNING_DAYS))
    .filter((step) => closing.every((window) => window.step !== step))
    .map((step) => ({ key: `lower ${since}`, message: withDates(step) }));
  return [
    ...(raise ? [{ kind: 'raise' as const, key: `raise ${since}`, message: withDates(raise) }] : []),
    ...[...closing, ...seasonal].map(({ key, message }) => ({ kind: 'window' as const, key, message })),
  ];
}
