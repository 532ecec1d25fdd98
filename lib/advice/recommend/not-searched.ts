import { isRefusal } from '@/lib/core/refusal';
import { asMonth, asNumber, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import { isReadMonthly } from '@/lib/pricing/contract';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import { chargesOf, findRate } from '@/lib/tariff/lookup';
import { hasUnknownOverrun, pricedRkTypes } from '@/lib/tariff/partial';
import { RK_TYPES } from '@/lib/tariff/vocabulary';
import type { Findings } from '../find-best';
import { rkKwOf } from '../history';
import { ntHoursOf } from '../nt-part';
import { isOverLimit } from '../pricer';
import { capacityChargeOf } from '../runs';
import { MONTHS_FOR_RATE, type Prospect } from './prospect';

function readingLimits({ forecast, past, history }: Prospect, { scope }: Findings): Message[] {
  const { point } = history.at(-1) as Contract;
  if (forecast.situation.traction) return [msg('advice.note.traction')];
  if (point.unmetered && point.voltage === 'NN') return [];
  const unknown = forecast.months.filter(({ isKnown }) => !isKnown).map(({ month }) => asMonth(month));
  const isShort = past.months.filter((month) => month?.isKnown).length < MONTHS_FOR_RATE;
  const hasOdds = forecast.months.some(({ odds }) => odds);
  const rkKw = rkKwOf(point).toNumber();
  const isPassed = rkKw > 0 && forecast.months.some(({ odds }) => odds && odds.within(0.5) > rkKw);
  const hasLoad = forecast.loadKw !== undefined && !isReadMonthly(point);
  const noPeaks = msg(point.voltage === 'NN' ? 'advice.note.noPeaksNn' : 'advice.note.noPeaks');
  return [
    ...(unknown.length > 3 ? [msg('advice.limit.manyMonths', { months: unknown.length })] : []),
    ...(unknown.length > 0 && unknown.length <= 3 ? [msg('advice.limit.months', { months: unknown })] : []),
    ...(unknown.length > 0 && isPassed ? [msg('advice.limit.passed')] : []),
    ...(isShort && scope.rates.length > 1 ? [msg('advice.limit.rate', { months: MONTHS_FOR_RATE })] : []),
    ...(hasOdds || hasLoad || unknown.length > 3 ? [] : [noPeaks]),
  ];
}

/** The rates that the point may have but that lack an NT part or a price. */
function rateLimits({ pricer, forecast, rates }: Prospect, { unranked }: Findings): Message[] {
  const lackNt = new Map<number, string[]>();
  const lackPrice = unranked.map(({ code }) => code);
  for (const rate of rates)
    try {
      pricer.price({
        ...forecast.situation,
        rate: rate.code,
        usage: forecast.situation.usage.slice(0, 1),
        traction: undefined,
      });
    } catch (error) {
      if (!isRefusal(error) || isOverLimit(error)) throw error;
      const [key, hours] = [error.problems[0]?.message.messageKey, ntHoursOf(pricer.decision, rate)];
      if (key === 'pricing.refusal.noNtPart' && hours) lackNt.set(hours, [...(lackNt.get(hours) ?? []), rate.code]);
      if (key === 'pricing.refusal.noCapacityPrice') lackPrice.push(rate.code);
    }
  return [
    ...[...lackNt].map(([hours, codes]) => msg('advice.limit.nt', { rates: codes, hours: asNumber(hours) })),
    ...(lackPrice.length > 0 ? [msg('advice.limit.unpricedRates', { rates: lackPrice })] : []),
  ];
}

function priceLimits({ pricer: { decision }, history, forecast }: Prospect, { best }: Findings): Message[] {
  const { rate: code, point } = history.at(-1) as Contract;
  const rate = findRate(decision, code || best.rate);
  if (!rate) return [];
  const charges = chargesOf(decision, rate);
  const types = hasRkTerms(charges) ? RK_TYPES.filter((type) => !pricedRkTypes(charges).includes(type)) : [];
  const lacksCapacity = rate.unpriced?.includes('capacity') && !capacityChargeOf(decision, rate);
  return [
    ...(decision.partial ? [msg('advice.limit.partial')] : []),
    ...(lacksCapacity ? [msg('advice.limit.capacity')] : []),
    ...(types.length > 0
      ? [msg('advice.limit.types', { types: types.map((type) => msg(`tariff.rkType.${type}`)) })]
      : []),
    ...(hasUnknownOverrun(rate) && forecast.months.some(({ odds }) => odds) ? [msg('advice.limit.overrun')] : []),
    ...(point.secondFeeder && point.voltage !== 'NN' ? [msg('advice.limit.feeder')] : []),
  ];
}

/** What might save money and was not looked into. With any of these, advice never says that nothing would. */
export function notSearched(findings: Findings, prospect: Prospect): Message[] {
  return uniqueMessages([readingLimits, rateLimits, priceLimits].flatMap((limitsOf) => limitsOf(prospect, findings)));
}
