import { extentOf, overlap } from '@/lib/core/calendar';
import { cents, dec, sum, ZERO, type Decimal } from '@/lib/core/decimal';
import { asEuros, msg, type Message } from '@/lib/i18n/message';
import { LINE_KINDS } from '@/lib/tariff/vocabulary';
import { CAUSES, describeCause, SURCHARGES, type CauseKind } from './causes';
import {
  closingContract,
  closingPrices,
  factorsOf,
  isSame,
  onDays,
  settingOf,
  withEnergy,
  type Factors,
} from './factors';
import { billedFor, ownTotal, tryCost, type Billed, type Side } from './side';
import { surchargeParts, type Reason, type SurchargePart } from './surcharge-parts';
import { describeReason, withReasons } from './surcharge-text';

export interface Cause {
  cause: CauseKind;
  amount: string;
  text: Message;
  /** Of `overruns` and `power-factor`: what moved them. These add up to `amount`. */
  parts?: { reason: Reason; amount: string; text: Message }[];
}

export interface Waterfall {
  before: string;
  after: string;
  difference: string;
  /** Only those that moved the bill. They add up to `difference`. */
  causes: Cause[];
}

/** The decision's own charges, and in `wholeBill` the same with levies and VAT. */
export type Difference = Waterfall & { wholeBill: Waterfall };

const ORDINARY = LINE_KINDS.filter((kind) => !Object.values(SURCHARGES).flat().includes(kind));

type Step = [cause: CauseKind, reached: Factors];

const ntOf = ({ usage }: Factors): unknown[] => usage.map(({ ntKwh, ntByHours }) => ntKwh ?? ntByHours);

/** The way from one bill's inputs to the other's, one factor at a time. Steps that change nothing are left out. */
function stepsBetween(before: Factors, after: Factors, twoBands: boolean): Step[] {
  const steps: Step[] = [];
  let now = before;
  const step = (cause: CauseKind, changed: Partial<Factors>): void => {
    const next = { ...now, ...changed };
    if (!isSame(next, now)) steps.push([cause, next]);
    now = next;
  };

  // A change inside the earlier bill is over by another bill's days; that is its own cause, not one of the days.
  if (!overlap(extentOf(before.usage), extentOf(after.usage))) {
    step('prices', { prices: closingPrices(now) });
    step('contract', { contract: closingContract(now) });
  }
  step('days', onDays(now, after.usage));
  const sameMix = now.usage.map((period, index) => {
    const later = after.usage[index] ?? period;
    const { ntKwh, ntByHours, parts } = withEnergy(period, later.kwh);
    return { ...later, ntKwh, ntByHours, parts };
  });
  const mixMoves = twoBands && !isSame(ntOf({ ...now, usage: sameMix }), ntOf(after));
  step('consumption', { usage: mixMoves ? sameMix : after.usage, traction: after.traction });
  step('vt-nt-mix', { usage: after.usage });
  // A rate that the earlier decision lacks can only be priced after the prices have changed.
  if (!isSame(now.prices, after.prices) && !tryCost(settingOf({ ...now, contract: after.contract }), ORDINARY))
    step('prices', { prices: after.prices });
  step('contract', { contract: after.contract });
  step('prices', { prices: after.prices });
  return steps;
}

/** Prices each step anew. One that cannot be priced joins the next, and the last ends at the later bill itself. */
function ordinaryCauses(before: Side, after: Side): [CauseKind, Decimal][] {
  const steps = stepsBetween(factorsOf(before), factorsOf(after), before.bill.byKind['energy-nt'] !== undefined);
  const end = billedFor(after.bill, ORDINARY);
  let reached = billedFor(before.bill, ORDINARY);
  // With equal inputs only a meter reading at a change can have moved energy from one side of it to the other.
  if (steps.length === 0) return [['consumption', end.minus(reached)]];
  return steps.map(([cause, factors], index) => {
    const previous = reached;
    reached = index === steps.length - 1 ? end : (tryCost(settingOf(factors), ORDINARY) ?? previous);
    return [cause, reached.minus(previous)];
  });
}

const TRACED: CauseKind[] = ['overruns', 'power-factor'];

function causeOf(
  cause: CauseKind,
  amount: Decimal,
  sides: [Side, Side],
  traced: Map<CauseKind, SurchargePart[]>,
): Cause {
  const text = describeCause(cause, ...sides);
  const plain = { cause, amount: cents(amount), text };
  const found = traced.get(cause);
  if (found) {
    const parts = found.map((part) => ({ ...part, text: describeReason(part.reason, cause, ...sides) }));
    return {
      ...plain,
      text: withReasons(text, parts),
      parts: parts.map((part) => ({ ...part, amount: cents(part.amount) })),
    };
  }
  // A contract that saves on capacity and brings a fine must not read as a saving, nor the reverse as a cost.
  const fines = sum(
    (traced.get('overruns') ?? []).filter(({ reason }) => reason === 'contract').map((part) => part.amount),
  );
  if (cause !== 'contract' || fines.isZero() || fines.isNeg() === amount.isNeg()) return plain;
  const net = amount.plus(fines);
  const figures = {
    said: text,
    fines: asEuros(fines.abs()),
    net: asEuros(net.abs()),
    way: net.isNeg() ? 'saved' : 'cost',
  };
  return {
    ...plain,
    text: msg(fines.isNeg() ? 'explain.cause.contractAverts' : 'explain.cause.contractFines', figures),
  };
}

/** Why `after` costs more or less than `before`, to the cent. */
export function explainDifference(before: Side, after: Side): Difference {
  const change = (of: (bill: Billed) => Decimal | string): Decimal => dec(of(after.bill)).minus(of(before.bill));
  const own = [
    ...ordinaryCauses(before, after),
    ...CAUSES.map((cause) => [cause, change((bill) => billedFor(bill, SURCHARGES[cause] ?? []))] as const),
  ];
  const extras = [
    ['levies', change(({ levies }) => levies.total)],
    ['own-lines', change(ownTotal)],
    ['vat', change(({ vat }) => vat?.amount ?? ZERO)],
  ] as const;

  const traced = new Map(
    own
      .filter(([cause, amount]) => TRACED.includes(cause) && !amount.isZero())
      .map(([cause]) => [cause, surchargeParts(before, after, SURCHARGES[cause] ?? [])]),
  );

  const waterfall = (moves: (readonly [CauseKind, Decimal])[], total: (bill: Billed) => Decimal): Waterfall => ({
    before: cents(total(before.bill)),
    after: cents(total(after.bill)),
    difference: cents(change(total)),
    causes: CAUSES.flatMap((cause) => {
      const amount = sum(moves.filter(([kind]) => kind === cause).map(([, moved]) => moved));
      return amount.isZero() ? [] : [causeOf(cause, amount, [before, after], traced)];
    }),
  });
  return {
    ...waterfall(own, ({ total }) => dec(total)),
    wholeBill: waterfall([...own, ...extras], (bill) =>
      sum([bill.total, bill.levies.total, ownTotal(bill), bill.vat?.amount ?? 0]),
    ),
  };
}
