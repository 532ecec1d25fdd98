import { totalDays } from '@/lib/core/calendar';
import { dec, Decimal, round, sum, sumIfKnown } from '@/lib/core/decimal';
import { asEuros, asNumber, asPrinted, msg, type Message, type MessageValue } from '@/lib/i18n/message';
import { totalKwh, type Usage } from '@/lib/readings/usage';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import type { CauseKind } from './causes';
import { closingContract, closingPrices, factorsOf, isSame, type Factors } from './factors';
import type { Side } from './side';
import type { Reason, SurchargePart } from './surcharge-parts';
import { termChanges } from './terms';

const inUnit = (value: Decimal | string | undefined, unit: string): Message =>
  value === undefined ? msg('explain.unknown') : msg('explain.quantity', { value: asNumber(value), unit });

function highest({ usage }: Factors, figure: 'peakKw' | 'supplyPeakKw'): Decimal | undefined {
  const peaks = usage.flatMap((period) => period[figure] ?? []);
  return peaks.length > 0 ? Decimal.max(...peaks) : undefined;
}

const joined = (sentences: Message[]): Message | undefined =>
  sentences.length > 0 ? sentences.reduce((said, text) => msg('explain.reason.then', { said, text })) : undefined;

/** Whatever spared the point a surcharge, each named with its clause. */
function reliefsOf(factors: Factors): Map<string, Message> {
  const { regimes } = closingPrices(factors).decision;
  const { point, terms } = factors.contract;
  const found = new Map<string, Message>();
  for (const { ground, clause } of regimes.waivers ?? [])
    if (terms.some(({ waivers }) => waivers?.includes(ground)))
      found.set(ground, msg('explain.relief.waiver', { ground: msg(`tariff.waiver.${ground}`), clause }));
  const applies = {
    trial: terms.some(({ regime }) => regime === 'trial'),
    emergency: terms.some(({ regime }) => regime === 'emergency'),
    compensationOutage: terms.some(({ compensationOutage }) => compensationOutage),
    vulnerable: point.vulnerable,
  };
  for (const name of ['trial', 'emergency', 'compensationOutage', 'vulnerable'] as const) {
    const rule = applies[name] && regimes[name];
    if (rule) found.set(name, msg(`explain.relief.${name}`, { clause: rule.clause }));
  }
  return found;
}

function reliefText(before: Factors, after: Factors): Message {
  const [was, is] = [reliefsOf(before), reliefsOf(after)];
  const only = (own: typeof was, other: typeof was, key: 'ended' | 'began'): Message[] =>
    [...own].filter(([name]) => !other.has(name)).map(([, relief]) => msg(`explain.reason.${key}`, { relief }));
  return joined([...only(was, is, 'ended'), ...only(is, was, 'began')]) ?? msg('explain.reason.otherRelief');
}

function exportText(before: Factors, after: Factors): Message {
  const [was, is] = [before, after].map((factors) => highest(factors, 'supplyPeakKw') ?? dec(0)) as [Decimal, Decimal];
  const peaks = { before: inUnit(was, 'kW'), after: inUnit(is, 'kW') };
  if (!isSame(before.contract.point.producer, after.contract.point.producer))
    return msg('explain.reason.producer', peaks);
  const { decision } = closingPrices(after);
  const rate = findRate(decision, closingContract(after).rate);
  const charge = rate && !after.contract.point.producer && findCharge(chargesOf(decision, rate), 'uncontracted-export');
  return charge
    ? msg('explain.reason.uncontracted', { ...peaks, clause: charge.clause })
    : msg('explain.reason.export', peaks);
}

function tgText(before: Factors, after: Factors): Message {
  const kvarhOf = ({ inductiveKvarh, timeBands }: Usage): string | undefined =>
    inductiveKvarh ?? (timeBands && sum(Object.values(timeBands).map((band) => band.inductiveKvarh ?? 0)).toFixed());
  const of = ({ usage }: Factors): MessageValue => {
    const [kvarh, kwh] = [sumIfKnown(usage.map(kvarhOf)), totalKwh(usage)];
    return kvarh === undefined || kwh.isZero()
      ? msg('explain.unknown')
      : asPrinted(round(dec(kvarh).div(kwh), 3).toFixed(3));
  };
  const tg = { before: of(before), after: of(after) };
  return isSame(tg.before, tg.after) ? msg('explain.reason.tgSpread') : msg('explain.reason.tg', tg);
}

export function describeReason(reason: Reason, cause: CauseKind, before: Side, after: Side): Message {
  const [was, is] = [factorsOf(before), factorsOf(after)];
  const both = (figure: (factors: Factors) => MessageValue): Record<string, MessageValue> => ({
    before: figure(was),
    after: figure(is),
  });
  const peaks = both((factors) => inUnit(highest(factors, 'peakKw'), 'kW'));
  const samePeak = isSame(peaks.before, peaks.after);
  switch (reason) {
    case 'days':
      return msg(
        'explain.reason.days',
        both(({ usage }) => asNumber(totalDays(usage))),
      );
    case 'waiver':
      return reliefText(was, is);
    case 'contract': {
      const changes = termChanges(was, is);
      if (changes.length === 0) return msg('explain.cause.otherTerms');
      if (cause !== 'overruns') return msg('explain.reason.contractBase', { changes });
      return samePeak
        ? msg('explain.reason.contractAtPeak', { changes, peak: peaks.after ?? '' })
        : msg('explain.cause.contract', { changes });
    }
    case 'export':
      return exportText(was, is);
    case 'peak':
      return samePeak
        ? msg('explain.reason.otherPeaks')
        : msg(cause === 'overruns' ? 'explain.reason.peak' : 'explain.reason.peakBase', peaks);
    case 'consumption':
      return totalKwh(was.usage).eq(totalKwh(is.usage))
        ? msg('explain.reason.pattern')
        : msg(
            'explain.reason.consumption',
            both(({ usage }) => asNumber(totalKwh(usage))),
          );
    case 'tg-phi':
      return tgText(was, is);
    case 'reactive-supply':
      return msg(
        'explain.reason.reactiveSupply',
        both(({ usage }) => inUnit(sumIfKnown(usage.map((period) => period.capacitiveKvarh)), 'kVArh')),
      );
    case 'prices':
      return msg('explain.reason.prices');
    case 'other':
      return msg('explain.reason.other');
  }
}

/** A cause's sentence and then its reasons, with their amounts where several have one. */
export function withReasons(text: Message, parts: (SurchargePart & { text: Message })[]): Message {
  const isShared = parts.filter(({ amount }) => !amount.isZero()).length > 1;
  const reasons = parts.map(({ amount, text: said }) =>
    isShared && !amount.isZero()
      ? msg('explain.reason.worth', { text: said, sign: amount.isNeg() ? '−' : '+', amount: asEuros(amount.abs()) })
      : said,
  );
  return joined([text, ...reasons]) ?? text;
}
