import { checkChange } from '@/lib/advice/check-change';
import { mrkKwOf, rkKwOf } from '@/lib/advice/history';
import { addMonths, type Day } from '@/lib/core/calendar';
import { Decimal, dec, sum } from '@/lib/core/decimal';
import { asDay, asEuros, asNumber, asWallTime, msg, type Message } from '@/lib/i18n/message';
import type { Contract, ContractChange } from '@/lib/points/contracts';
import type { Point } from '@/lib/pricing/request';
import type { Line } from '@/lib/pricing/result';
import { pointAfter } from '@/lib/pricing/timeline';
import { ampsToKw, parseBreaker, STANDARD_AMPS } from '@/lib/tariff/breaker';
import type { Decision } from '@/lib/tariff/decision';
import { LINE_KINDS } from '@/lib/tariff/vocabulary';
import { countedFromKw, pointOn } from './evidence';
import { tryCost, type Setting } from './side';

/** Where the point stands today, which decides what it may change and when. */
export interface Standing {
  today: Day;
  history: Contract[];
  /** The decision that a change would be judged by. Absent where the point can change nothing any more. */
  decision?: Decision;
}

const inKw = (value: Decimal): Message =>
  msg('explain.quantity', { value: asNumber(value.toDP(3, Decimal.ROUND_DOWN)), unit: 'kW' });

/** The least change of contract that holds the peak. */
function holding(point: Point, peak: Decimal): { change: ContractChange; name: Message } | undefined {
  const kw = peak.ceil();
  const rk = { kw: kw.toFixed(), type: point.rk?.type };
  if (point.rk && kw.lte(mrkKwOf(point)))
    return { change: { rk }, name: msg('explain.remedy.change.rk', { kw: inKw(kw) }) };
  if (point.voltage !== 'NN')
    return { change: { mrkKw: rk.kw, rk }, name: msg('explain.remedy.change.mrk', { kw: inKw(kw) }) };
  if (!point.breaker || point.mrkKw) return undefined;
  const { phases, amps: present } = parseBreaker(point.breaker);
  if (point.rk && ampsToKw(present, phases).gte(peak))
    return { change: { rk: null }, name: msg('explain.remedy.change.noRk') };
  const amps = STANDARD_AMPS.find((rating) => present.lt(rating) && ampsToKw(rating, phases).gte(peak));
  if (!amps) return undefined;
  return {
    change: { breaker: `${phases}x${amps}`, rk: null },
    name: msg('explain.remedy.change.breaker', { breaker: `${phases} × ${amps} A` }),
  };
}

function whenAllowed(wanted: ContractChange, { decision, history, today }: Standing): Message[] {
  if (!decision || history.length === 0) return [];
  const on = `${addMonths(today, 1)}-01`;
  const { earliest, askBy, clauses } = checkChange(decision, { history, wanted, on, today });
  if (!earliest || !askBy) return [];
  const dates = { day: asDay(earliest), askBy: asDay(askBy) };
  return [
    clauses.length > 0 ? msg('explain.remedy.whenCited', { ...dates, clauses }) : msg('explain.remedy.when', dates),
  ];
}

/** The same readings, priced again under a contract that holds the peak. */
function raising(setting: Setting, point: Point, peak: Decimal, standing: Standing): Message[] {
  const { request } = setting;
  const raised = holding(point, peak);
  if (!raised) return [];
  const under = {
    ...request,
    point: pointAfter(point, raised.change),
    usage: request.usage.map(({ rk, ...period }) => period),
    changes: request.changes?.map(({ rk, breaker, mrkKw, ...change }) => change),
  };
  const [billed, cost] = [tryCost(setting, LINE_KINDS), tryCost({ ...setting, request: under }, LINE_KINDS)];
  if (!billed || !cost) return [];
  const figures = { change: raised.name, amount: asEuros(billed.minus(cost).abs()) };
  if (cost.gte(billed)) return [msg('explain.remedy.raiseDearer', figures)];
  const reserved = (kept: Setting): Decimal => tryCost(kept, ['capacity']) ?? dec(0);
  const extra = reserved({ ...setting, request: under }).minus(reserved(setting));
  return [msg('explain.remedy.raise', { ...figures, extra: asEuros(extra) }), ...whenAllowed(raised.change, standing)];
}

/** `lines` are one bill's overruns of offtake, that of RK first. Each entry is one thing that the customer can do. */
export function overrunRemedies(setting: Setting, lines: Line[], standing: Standing): Message[][] {
  const { request } = setting;
  const [first] = lines;
  if (!first) return [];
  const peak = Decimal.max(0, ...request.usage.flatMap(({ peakKw }) => peakKw ?? []));
  const point = pointOn(request, first.from);
  const limit = dec(countedFromKw(first) ?? (first.kind === 'rk-overrun' ? rkKwOf(point) : mrkKwOf(point)));
  const figures = { limit: inKw(limit), peak: inKw(peak), amount: asEuros(sum(lines.map(({ amount }) => amount))) };
  const keepUnder = [
    msg('explain.remedy.keepUnder', figures),
    ...(first.peakAt ? [msg('explain.remedy.findPeak', { at: asWallTime(first.peakAt) })] : []),
  ];
  const latest = standing.history.at(-1);
  if (latest && latest.from > first.from && rkKwOf(latest.point).gte(peak) && rkKwOf(latest.point).gt(rkKwOf(point)))
    return [[msg('explain.remedy.raised', { kw: inKw(rkKwOf(latest.point)), day: asDay(latest.from) })], keepUnder];
  // A group's capacity is not one point's to change.
  const raise = request.traction ? [] : raising(setting, point, peak, standing);
  return raise.length > 0 ? [keepUnder, raise] : [keepUnder];
}
