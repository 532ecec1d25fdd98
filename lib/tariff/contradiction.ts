import { dec } from '@/lib/core/decimal';
import { msg, type Message } from '@/lib/i18n/message';
import type { Mechanism } from './charge';
import type { Decision } from './decision';
import { chargesOf, findCharge, findRate } from './lookup';

export type Path = (string | number)[];

export interface Contradiction {
  path: Path;
  message: Message;
}

export function* notRising(limits: (string | undefined)[], pathOf: (index: number) => Path): Generator<Contradiction> {
  for (const [index, limit] of limits.entries()) {
    const previous = limits[index - 1];
    if (limit !== undefined && previous !== undefined && dec(limit).lte(previous))
      yield { path: pathOf(index), message: msg('tariff.notRising') };
  }
}

export function* unknownRate(
  decision: Decision,
  code: string,
  path: Path,
  ...needs: Mechanism[]
): Generator<Contradiction> {
  const rate = findRate(decision, code);
  if (!rate) yield { path, message: msg('tariff.noSuchRate', { rate: code }) };
  else if (needs.some((mechanism) => !findCharge(chargesOf(decision, rate), mechanism)))
    yield { path, message: msg('tariff.rateLacks', { rate: code, mechanisms: needs }) };
}
