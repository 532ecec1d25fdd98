import { asNumber, msg, type Message, type MessageValue } from '@/lib/i18n/message';
import { closingContract, isSame, type Factors } from './factors';

/** The terms at the end of the bill, each as it is written in a sentence. */
function termsOf(factors: Factors): Record<'rate' | 'breaker' | 'mrk' | 'rk', MessageValue> {
  const { rate, point, terms } = closingContract(factors);
  const { kw, amps, type = point.rk?.type } = terms.at(-1)?.rk ?? point.rk ?? {};
  const none = msg('explain.none');
  const inKw = (value?: string): MessageValue =>
    value ? msg('explain.quantity', { value: asNumber(value), unit: 'kW' }) : none;
  const size = amps ? msg('explain.quantity', { value: asNumber(amps), unit: 'A' }) : inKw(kw);
  return {
    rate,
    breaker: point.breaker ? `${point.breaker} A` : none,
    mrk: inKw(point.mrkKw),
    rk: type ? msg('explain.rkOfType', { size, type: msg(`tariff.rkType.${type}`) }) : size,
  };
}

/** Each term of the contract that differs, as "RK from 500 kW to 400 kW". */
export function termChanges(before: Factors, after: Factors): Message[] {
  const [was, is] = [termsOf(before), termsOf(after)];
  return (['rate', 'breaker', 'mrk', 'rk'] as const)
    .filter((term) => !isSame(was[term], is[term]))
    .map((term) => msg(`explain.term.${term}`, { before: was[term], after: is[term] }));
}
