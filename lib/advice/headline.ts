import { cents, dec } from '@/lib/core/decimal';
import { asEuros, asNumber, msg, type Message } from '@/lib/i18n/message';
import type { ContractChange } from '@/lib/points/contracts';
import { mrkRise } from './recommend/choose';
import { aboutEuros, spanOf } from './recommend/plain-words';
import type { Recommended } from './recommend/recommend';
import type { Advice } from './result';
import { shownTotalOf } from './shown';

/** What the steps change, in a word or two. */
function changeIn({ steps, recommended: { rate } }: Recommended): Message {
  const changes = (...fields: (keyof ContractChange)[]): boolean =>
    steps.some(({ change }) => fields.some((field) => change[field] !== undefined));
  const connection = changes('breaker', 'feederBreaker')
    ? 'breaker'
    : changes('mrkKw')
      ? changes('rk')
        ? 'mrkAndRk'
        : 'mrk'
      : undefined;
  if (changes('rate'))
    return connection || changes('rk')
      ? msg('advice.headline.lever.setUp')
      : msg('advice.headline.lever.rate', { rate });
  return msg(`advice.headline.lever.${connection ?? 'rk'}`);
}

/** The largest saving and the sum of all; with none, what to do and what it will cost. */
export function headlineOf(found: Recommended, { savings }: Pick<Advice, 'savings'>): Message {
  const { recommended, steps, isLimited } = found;
  const [largest, second] = savings;
  const span = spanOf(recommended.knownMonths);
  if (largest) {
    const lever = largest.name === 'setUp' ? changeIn(found) : msg(`advice.headline.lever.${largest.name}`);
    const figures = { lever, amount: aboutEuros(largest.amount), span };
    return second
      ? msg('advice.headline.several', { ...figures, total: aboutEuros(shownTotalOf(savings)) })
      : msg('advice.headline.one', figures);
  }
  if (steps.length > 0 || recommended.expectedSaving === null)
    return recommended.knownMonths === 12
      ? msg('advice.headline.expected', { amount: aboutEuros(recommended.expectedTotal) })
      : msg('advice.headline.setUp', { setUp: recommended.summary });
  return msg(isLimited ? 'advice.headline.stayForNow' : 'advice.headline.keep');
}

/** The one-off cost, with the fee for a higher MRK, against the expected saving. */
export function paybackOf({ recommended: { expectedSaving }, prospect, choice }: Recommended): Advice['payback'] {
  const { oneOffCost, connectionFeePerKw } = prospect.choices;
  const rise = mrkRise(prospect, choice.chosen.appraisal.contracts);
  const fee =
    connectionFeePerKw !== undefined && rise !== 0 ? dec(connectionFeePerKw).times(Math.abs(rise)) : undefined;
  if (expectedSaving === null || (oneOffCost === undefined && !fee)) return null;
  const cost = cents(dec(oneOffCost ?? 0).plus(fee ?? 0));
  if (dec(expectedSaving).lte(0))
    return { cost, months: null, text: msg('advice.payback.never', { cost: asEuros(cost) }) };
  const months = dec(cost).times(12).div(expectedSaving).ceil();
  const payback = msg('advice.payback.months', {
    cost: asEuros(cost),
    months: months.toNumber(),
    saving: asEuros(expectedSaving),
  });
  const figures = { payback, fee: asEuros(cents(fee ?? dec(0))), kw: asNumber(Math.abs(rise).toFixed(0)) };
  const withFee = fee && msg(rise > 0 ? 'advice.payback.withFee' : 'advice.payback.withReturn', figures);
  const lacksFee = rise > 0 && msg('advice.payback.withoutFee', { payback });
  return { cost, months: months.toFixed(), text: withFee ?? (lacksFee || payback) };
}
