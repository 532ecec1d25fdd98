import { dec, Decimal, round } from '@/lib/core/decimal';
import type { Message } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import type { Figures } from './figures';
import type { InvoiceKind } from './invoice';
import type { Priced, Scenario } from './scenario';

export type MistakeKind =
  | 'proration'
  | 'other-prices'
  | 'breaker-band'
  | 'rk'
  | 'bands-swapped'
  | 'other-rate'
  | 'quantity'
  | 'levy-band'
  | 'other-terms'
  | 'duplicate'
  | 'unit-slip'
  | 'vat-included';

/** A way in which an invoice could have gone wrong, with the scenario that would then have been billed. */
export interface Mistake {
  cause: MistakeKind;
  scenario: Scenario;
  text: Message;
  /** The value that was used by mistake, such as `14400` kWh or `C1`. */
  billed?: string;
  /** Its value was solved for in steps so fine that it may fit by chance. */
  loose?: boolean;
}

/** Variants of one mistake, the likelier first. Only the one that fits best is kept. */
export type Family = Iterable<Mistake>;

/** What the invoice says of one kind. A charge that it lacks has no `stated`, and an amount of zero. */
export interface Claim {
  amount: Decimal;
  stated?: Figures;
  /** What rounding each line separately can amount to. */
  slack: Decimal;
  /** Two of its lines have the same amount. */
  isRepeated: boolean;
}

/** What the next mistake is worked out from. */
export interface Clues {
  /** With the mistakes found so far. */
  scenario: Scenario;
  priced: Priced;
  claims: Map<InvoiceKind, Claim>;
  /** The invoice's lines that the scenario does not give. */
  wrong: InvoiceKind[];
  price(scenario: Scenario): Priced | undefined;
  /** Other published decisions. */
  known: Decision[];
}

/** The invoiced amount of a line as a multiple of ours. */
export function ratioOf({ claims, priced }: Clues, kind: InvoiceKind): Decimal | undefined {
  const [claim, ours] = [claims.get(kind), priced.amount(kind)];
  return claim?.stated && claim.amount.gte(0) && ours.gt(0) ? claim.amount.div(ours) : undefined;
}

/** The values near `estimate` that someone could have billed, the roundest first. */
export function roundings(estimate: Decimal, decimals: number): Decimal[] {
  const places = Array.from({ length: decimals + 3 }, (_, index) => index - 2);
  const values = places.map((place) => {
    const step = dec(10).pow(-place);
    return round(estimate.div(step), 0).times(step).toFixed();
  });
  const reach = Decimal.max(1, estimate.times('0.002'));
  return [...new Set(values)].map(dec).filter((value) => value.gte(0) && value.minus(estimate).abs().lte(reach));
}

const MOST_STEPS = 6;

/** The value at which `amountAt` is `target`, by secants: charges are made of a few straight pieces. */
export function solve(
  amountAt: (value: Decimal) => Decimal | undefined,
  target: Decimal,
  [first, second]: [Decimal, Decimal],
): Decimal | undefined {
  let [before, value, earlier] = [first, second, amountAt(first)];
  for (let step = 0; step < MOST_STEPS; step++) {
    const amount = amountAt(value);
    if (!amount || !earlier) return undefined;
    if (amount.eq(target) || amount.eq(earlier)) return value;
    const next = value.plus(target.minus(amount).times(value.minus(before)).div(amount.minus(earlier)));
    [before, earlier, value] = [value, amount, round(next, 6)];
    if (value.lte(0)) return undefined;
  }
  return value;
}
