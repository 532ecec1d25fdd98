import { extentOf, overlap, totalDays } from '@/lib/core/calendar';
import { dec, round, sum, ZERO, type Decimal } from '@/lib/core/decimal';
import type { PeriodTerms, Point } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { closingContract, closingPrices, factorsOf, isSame, onDays, settingOf, type Factors } from './factors';
import { billedFor, tryCost, type Side } from './side';

/** What can move an overrun or a reactive charge, in the order in which each is tried. */
export const REASONS = [
  'days',
  'waiver',
  'contract',
  'export',
  'peak',
  'consumption',
  'tg-phi',
  'reactive-supply',
  'prices',
  'other',
] as const;
export type Reason = (typeof REASONS)[number];

export interface SurchargePart {
  reason: Reason;
  /** Zero for one that mattered only together with a later one. */
  amount: Decimal;
}

/** Takes one thing over from the later bill. Both have the same periods. */
type Move = (now: Factors, after: Factors) => Factors;

function taking<Value extends object>(now: Value, after: Value | undefined, keys: (keyof Value)[]): Value {
  return { ...now, ...Object.fromEntries(keys.map((key) => [key, after?.[key]])) };
}

const measured =
  (...keys: (keyof Usage)[]): Move =>
  (now, after) => ({ ...now, usage: now.usage.map((period, index) => taking(period, after.usage[index], keys)) });

const agreed =
  (ofPoint: (keyof Point)[], ofPeriod: (keyof PeriodTerms)[] = []): Move =>
  ({ contract, ...now }, after) => ({
    ...now,
    contract: {
      ...contract,
      point: taking(contract.point, after.contract.point, ofPoint),
      terms: contract.terms.map((terms, index) => taking(terms, after.contract.terms[index], ofPeriod)),
    },
  });

/** Another energy at the same tg φ, so that only the amount that a surcharge is a share of moves. */
const energy: Move = (now, after) => ({
  ...now,
  usage: now.usage.map((period, index) => {
    const later = after.usage[index];
    const { inductiveKvarh, kwh } = period;
    const scaled =
      inductiveKvarh &&
      kwh &&
      dec(kwh).gt(0) &&
      dec(inductiveKvarh)
        .times(later?.kwh ?? 0)
        .div(kwh);
    const moved = taking(period, later, ['kwh', 'ntKwh', 'ntByHours']);
    const bands = Object.entries(period.timeBands ?? {}).map(([name, band]) => {
      const bandKwh = later?.timeBands?.[name]?.kwh ?? band.kwh;
      const by = dec(band.kwh).isZero() ? dec(1) : dec(bandKwh).div(band.kwh);
      return [
        name,
        { kwh: bandKwh, inductiveKvarh: band.inductiveKvarh && round(by.times(band.inductiveKvarh), 20).toFixed() },
      ];
    });
    return {
      ...moved,
      inductiveKvarh: scaled ? round(scaled, 20).toFixed() : inductiveKvarh,
      timeBands: period.timeBands && Object.fromEntries(bands),
    };
  }),
});

const reserved = agreed(['voltage', 'metering', 'breaker', 'unknownBreaker', 'mrkKw', 'rk'], ['rk']);

const MOVES: [Reason, Move][] = [
  ['waiver', agreed(['vulnerable'], ['waivers', 'regime', 'compensationOutage'])],
  [
    'contract',
    (now, after) => {
      const { rate, changes } = after.contract;
      return { ...now, contract: { ...reserved(now, after).contract, rate, changes } };
    },
  ],
  ['export', (now, after) => measured('supplyKwh', 'supplyPeakKw')(agreed(['producer'])(now, after), after)],
  ['peak', (now, after) => ({ ...measured('peakKw')(now, after), traction: after.traction })],
  ['consumption', energy],
  ['tg-phi', measured('inductiveKvarh', 'timeBands')],
  ['reactive-supply', measured('capacitiveKvarh')],
  ['prices', (now, after) => ({ ...now, prices: after.prices })],
];

/** The earlier bill's inputs on the later one's days, by way of the terms that held at its end. */
function aligned(before: Factors, after: Factors): [Reason, Factors][] {
  const isOver = !overlap(extentOf(before.usage), extentOf(after.usage));
  const priced = isOver ? { ...before, prices: closingPrices(before) } : before;
  const closed = isOver ? { ...priced, contract: closingContract(priced) } : priced;
  const moved = onDays(closed, after.usage);
  const sameDays = totalDays(before.usage) === totalDays(after.usage) && before.usage.length === after.usage.length;
  return [
    ['prices', priced],
    ['contract', closed],
    [sameDays ? 'other' : 'days', { ...moved, usage: moved.usage.map(({ parts, ...period }) => period) }],
  ];
}

/**
 * What moved the charges of some kinds, found by pricing the earlier bill again with one thing changed at a time. The
 * amounts add up to the difference.
 */
export function surchargeParts(before: Side, after: Side, kinds: LineKind[]): SurchargePart[] {
  const [was, is] = [factorsOf(before), factorsOf(after)];
  const lead = aligned(was, is);
  const start = lead.at(-1)?.[1] ?? was;
  const walk = (steps: [Reason, Factors][], from: Factors, cost: Decimal): SurchargePart[] => {
    let [now, reached] = [from, cost];
    // A step that cannot be priced joins the next.
    return steps.map(([reason, next]) => {
      const previous = reached;
      if (!isSame(now, next)) reached = tryCost(settingOf(next), kinds) ?? previous;
      now = next;
      return { reason, amount: reached.minus(previous) };
    });
  };
  const stepsOf = (moves: typeof MOVES): [Reason, Factors][] => {
    let now = start;
    return moves.map(([reason, move]) => [reason, (now = move(now, is))]);
  };
  const total = (parts: SurchargePart[]): Decimal => sum(parts.map(({ amount }) => amount));

  const first = billedFor(before.bill, kinds);
  const leading = walk(lead, was, first);
  // A rate that the earlier decision lacks can only be priced after the prices have changed.
  const isNewRate = !isSame(start.prices, is.prices) && !tryCost(settingOf({ ...start, contract: is.contract }), kinds);
  const moves = isNewRate ? [...MOVES.slice(-1), ...MOVES.slice(0, -1)] : MOVES;
  const forward = [...leading, ...walk(stepsOf(moves), start, first.plus(total(leading)))];
  const rest = billedFor(after.bill, kinds).minus(first).minus(total(forward));
  const parts = [...forward, { reason: 'other' as const, amount: rest }];

  // A lower RK and a higher peak may each be harmless alone. The other order shows the one that came first.
  const swappable = MOVES.filter(([reason]) => ['waiver', 'contract', 'export', 'peak'].includes(reason));
  const backward = walk(stepsOf(swappable.toReversed()), start, first.plus(total(leading)));
  const direction = total(parts).cmp(ZERO);
  return REASONS.flatMap((reason) => {
    const amount = total(parts.filter((part) => part.reason === reason));
    const isJoint = backward.some((part) => part.reason === reason && part.amount.cmp(ZERO) === direction);
    return amount.isZero() && !(isJoint && direction !== 0) ? [] : [{ reason, amount }];
  });
}
