import { addMonths, monthOf } from '@/lib/core/calendar';
import { dec, round } from '@/lib/core/decimal';
import { asDay, asMonth, asNumber, msg, type Message } from '@/lib/i18n/message';
import { FITTED } from '../forecast/constants';
import { isNotable } from '../forecast/read-past';
import { monthsBetween } from '../history';
import { attempt } from '../pricer';
import { appraise } from './appraise';
import { unpricedOverruns, type Choice } from './choose';
import { aboutEuros } from './plain-words';
import type { Prospect } from './prospect';

/** Readings that end longer ago than this may have missed a change. */
const FRESH_MONTHS = 4;

function levelNotes({ past: { level, last }, choices }: Prospect): Message[] {
  if (!isNotable(level)) return [];
  const percent = asNumber(Math.abs(Math.expm1(level.gap) * 100).toFixed(0));
  const way = level.gap > 0 ? 'rise' : 'fall';
  if (!level.lasts) return choices.levelChange || way === 'rise' ? [] : [msg('advice.level.doubted', { percent })];
  const since = level.stepAt === undefined ? undefined : asMonth(addMonths(last, level.stepAt - 11));
  return [
    since ? msg(`advice.level.${way}Step`, { percent, month: since }) : msg(`advice.level.${way}`, { percent }),
    ...(level.trend > 0.01 && !choices.expect
      ? [msg('advice.level.trend', { percent: asNumber((Math.expm1(level.trend) * 100).toFixed(0)) })]
      : []),
  ];
}

function forecastNotes({ past, forecast, choices: { expect } }: Prospect): Message[] {
  const start = forecast.months[0]?.month ?? past.last;
  const freaks = forecast.months.some(({ odds }) => odds) ? past.peaks.freaks : [];
  const expected = expect && { percent: asNumber(dec(expect.percent).abs()), month: asMonth(expect.from ?? start) };
  return [
    ...freaks.map(({ at, kw }) =>
      msg('advice.note.freak', { month: asMonth(addMonths(past.last, at - 11)), kw: asNumber(round(dec(kw), 1)) }),
    ),
    ...(expected
      ? [msg(dec(expect.percent).lt(0) ? 'advice.note.expectLess' : 'advice.note.expectMore', expected)]
      : []),
    ...(monthsBetween(past.last, start) > FRESH_MONTHS
      ? [msg('advice.note.stale', { month: asMonth(past.last) })]
      : []),
  ];
}

/** A set-up that would be the cheapest if only it could begin now. */
function lateNotes({ pricer, forecast }: Prospect, { chosen, weighed }: Choice): Message[] {
  const start = forecast.months[0]?.month ?? '';
  const late = weighed.flatMap(({ target, steps, stepNotes }) => {
    const step = steps.at(-1);
    const isHeldUp = stepNotes.length > 0 || (step && monthsBetween(start, monthOf(step.on)) > 1);
    if (!target || !isHeldUp || JSON.stringify(target) === JSON.stringify(chosen.target)) return [];
    const expected = attempt(() => appraise(pricer, forecast, [{ from: '', ...target }]))?.expected ?? Infinity;
    return [{ rate: target.rate, step, stepNotes, gain: chosen.appraisal.expected - expected }];
  });
  const [best] = late.sort((a, b) => b.gain - a.gain);
  if (!best || best.gain <= Math.max(1000, FITTED.risk * chosen.appraisal.atStake)) return [];
  const { step, stepNotes, rate } = best;
  const amount = aboutEuros(best.gain / 100);
  return step && stepNotes.length === 0
    ? [
        msg('advice.note.later', { step: step.text, amount, day: asDay(step.on), askBy: asDay(step.askBy) }),
        ...step.notes.slice(0, 1),
      ]
    : [msg('advice.note.blocked', { rate, amount }), ...stepNotes];
}

function choiceNotes(prospect: Prospect, choice: Choice): Message[] {
  const { chosen, baseline, mustLeave, weighed } = choice;
  const late = lateNotes(prospect, choice);
  if (mustLeave) return [msg('advice.note.unmetRate', { rate: prospect.history.at(-1)?.rate ?? '' })];
  if (baseline && unpricedOverruns(prospect, baseline) > 0) return [msg('advice.note.unpricedRisk')];
  if (chosen !== baseline || late.length > 0) return late;
  const gain = chosen.appraisal.expected - Math.min(...weighed.map(({ appraisal }) => appraisal.expected));
  return gain >= 100 ? [msg('advice.note.tooSmall', { amount: aboutEuros(gain / 100) })] : [];
}

/** What the forecast made of the readings, and why a cheaper way was passed over. */
export function recommendationNotes(prospect: Prospect, choice: Choice): Message[] {
  return [...levelNotes(prospect), ...forecastNotes(prospect), ...choiceNotes(prospect, choice)];
}
