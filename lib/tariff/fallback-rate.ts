import { msg } from '@/lib/i18n/message';
import { CHARGE_GROUPS, type ChargeIn } from './charge-groups';
import type { Contradiction, Path } from './contradiction';
import type { Decision } from './decision';
import { chargesOf, findCharge, findRate } from './lookup';

/** A year is settled under another rate of the same voltage level, which has a capacity charge and one energy price. */
export function* unfitFallback(charge: ChargeIn<'settlement'>, at: Path, decision: Decision): Generator<Contradiction> {
  const [path, code] = [[...at, 'fallbackRate'], charge.fallbackRate];
  const rate = findRate(decision, code);
  if (!rate) return yield { path, message: msg('tariff.noSuchRate', { rate: code }) };
  const charges = chargesOf(decision, rate);
  const settled = decision.rates.filter((each) => chargesOf(decision, each).includes(charge));
  if (!findCharge(charges, ...CHARGE_GROUPS.capacity) || !findCharge(charges, 'energy')) {
    const mechanisms = [msg('tariff.kind.capacity'), msg('tariff.kind.energy')];
    yield { path, message: msg('tariff.rateLacks', { rate: code, mechanisms }) };
  } else if (settled.some((each) => each === rate || each.voltage !== rate.voltage))
    yield { path, message: msg('tariff.fallbackElsewhere') };
}
