import { totalDays, type DayRange } from '@/lib/core/calendar';
import { round, sum, type Decimal } from '@/lib/core/decimal';
import { asDay, asEuros, asNumber, msg, type Message, type MessageValue } from '@/lib/i18n/message';
import { totalKwh } from '@/lib/readings/usage';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import { OVERRUN_KINDS, REACTIVE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';
import { closingPrices, factorsOf, type Factors } from './factors';
import { billedFor, ownTotal, type Side } from './side';
import { termChanges } from './terms';

/** In the order of the waterfall. */
export const CAUSES = [
  'consumption',
  'vt-nt-mix',
  'prices',
  'days',
  'contract',
  'overruns',
  'power-factor',
  'seasonal-settlement',
  'utilisation-settlement',
  'levies',
  'own-lines',
  'vat',
] as const;
export type CauseKind = (typeof CAUSES)[number];

/** Charges that are a cause in themselves, whatever made them move. */
export const SURCHARGES: Partial<Record<CauseKind, LineKind[]>> = {
  overruns: OVERRUN_KINDS,
  'power-factor': REACTIVE_KINDS,
  'seasonal-settlement': ['seasonal-settlement'],
  'utilisation-settlement': ['utilisation-settlement'],
};

function ntPercent({ prices: { decision }, contract, usage }: Factors): Decimal {
  const rate = findRate(decision, contract.rate);
  const hours = (rate && findCharge(chargesOf(decision, rate), 'two-band-energy')?.ntHoursPerDay) ?? 0;
  const nt = sum(usage.map(({ ntKwh, ntByHours }) => ntKwh ?? ntByHours?.[hours]?.kwh ?? 0));
  return nt.isZero() ? nt : round(nt.times(100).div(totalKwh(usage)), 1);
}

function contractText(before: Factors, after: Factors): Message {
  const changes = termChanges(before, after);
  return changes.length > 0 ? msg('explain.cause.contract', { changes }) : msg('explain.cause.otherTerms');
}

/** Days without TPS and TSS, unless both bills are wholly without them. */
function movedLevyDays(sides: Side[]): DayRange | undefined {
  const isWithout = ({ bill, request }: Side): boolean =>
    totalDays(bill.levies.elsewhere ?? []) === totalDays(request.usage);
  return sides.every(isWithout) ? undefined : sides.flatMap(({ bill }) => bill.levies.elsewhere ?? [])[0];
}

export function describeCause(cause: CauseKind, before: Side, after: Side): Message {
  const [was, is] = [factorsOf(before), factorsOf(after)];
  const both = (figure: (factors: Factors) => MessageValue): Record<string, MessageValue> => ({
    before: figure(was),
    after: figure(is),
  });
  const billed = (of: (side: Side) => Decimal | string): Record<string, MessageValue> => ({
    before: asEuros(of(before)),
    after: asEuros(of(after)),
  });
  const surcharge = (): Record<string, MessageValue> => billed(({ bill }) => billedFor(bill, SURCHARGES[cause] ?? []));
  switch (cause) {
    case 'consumption':
      return totalKwh(was.usage).eq(totalKwh(is.usage))
        ? msg('explain.cause.pattern')
        : msg(
            'explain.cause.consumption',
            both(({ usage }) => asNumber(totalKwh(usage))),
          );
    case 'vt-nt-mix':
      return msg(
        'explain.cause.mix',
        both(({ usage }) => asNumber(ntPercent({ ...was, usage }))),
      );
    case 'prices': {
      const [first, last] = [was.prices.decision.number, closingPrices(is).decision.number];
      return first === last
        ? msg('explain.cause.corrected', { decision: last })
        : msg('explain.cause.prices', { before: first, after: last });
    }
    case 'days':
      return totalDays(was.usage) === totalDays(is.usage)
        ? msg('explain.cause.periods')
        : msg(
            'explain.cause.days',
            both(({ usage }) => asNumber(totalDays(usage))),
          );
    case 'contract':
      return contractText(was, is);
    case 'overruns':
      return msg('explain.cause.overruns', surcharge());
    case 'power-factor':
      return msg('explain.cause.powerFactor', surcharge());
    case 'seasonal-settlement':
      return msg('explain.cause.seasonal', surcharge());
    case 'utilisation-settlement':
      return msg('explain.cause.utilisation', surcharge());
    case 'levies': {
      const [totals, days] = [billed(({ bill }) => bill.levies.total), movedLevyDays([after, before])];
      return days
        ? msg('explain.cause.leviesMoved', { ...totals, from: asDay(days.from), to: asDay(days.to) })
        : msg('explain.cause.levies', totals);
    }
    case 'own-lines': {
      const names = [...new Set([after, before].flatMap(({ bill }) => (bill.own ?? []).map(({ name }) => name)))];
      return msg('explain.cause.ownLines', { ...billed(({ bill }) => ownTotal(bill)), names });
    }
    case 'vat':
      return msg(
        'explain.cause.vat',
        billed(({ bill }) => bill.vat?.amount ?? '0'),
      );
  }
}
