import { z } from 'zod';
import { addDays, covers, splitAt, type DayRange } from '@/lib/core/calendar';
import { dec, type Decimal } from '@/lib/core/decimal';
import { complain, dayInput } from '@/lib/core/input';
import { asDay, msg } from '@/lib/i18n/message';
import { ENERGY_LEVY_KINDS, type EnergyLevyKind } from '@/lib/tariff/levy';

// TPS and TSS go with the point's imbalance (decree 154/2024, 9(1) and 20(1)), and excise with its electricity. Either
// can pass to another supplier within a period, whose invoice then has the levy for some of its days only.

const MOST_STRETCHES = 100;

/** The stretches for which the issuer bills a levy, each on a line. A levy that has none is billed for all days. */
export const levyDaysSchema = z
  .array(
    z.strictObject({ kind: z.enum(ENERGY_LEVY_KINDS), from: dayInput, to: dayInput }).superRefine((days, context) => {
      if (days.to < days.from)
        complain(context, msg('input.endBeforeStart', { from: asDay(days.from), to: asDay(days.to) }), ['to']);
    }),
  )
  .max(MOST_STRETCHES);
export type LevyDays = z.output<typeof levyDaysSchema>;

/** The levies that change hands together. */
export const MOVABLE: EnergyLevyKind[][] = [['tss', 'tps'], ['excise']];

export function daysOwed(levyDays: LevyDays, kind: EnergyLevyKind, period: DayRange): DayRange[] {
  const own = levyDays.filter((days) => days.kind === kind);
  if (own.length === 0) return [period];
  const cuts = own.flatMap(({ from, to }) => [from, addDays(to, 1)]);
  return splitAt(period, cuts).filter((piece) => own.some((days) => covers(days, piece)));
}

/** A charge for each kWh, as the invoice has it and as all of the period gives it. */
export interface EnergyLine {
  kind: string;
  invoiced: Decimal;
  expected: Decimal;
  /** Absent where the invoice states no price. */
  isPriceRight?: boolean;
}

const CENT = dec('0.01');
/** Anything less is a slip of units rather than a few days. */
const LEAST_SHARE = '0.011';

const shareOf = ({ invoiced, expected }: EnergyLine): Decimal => invoiced.div(expected);
const haveOneShare = (a: EnergyLine, b: EnergyLine): boolean =>
  shareOf(a)
    .minus(shareOf(b))
    .abs()
    .lte(CENT.div(a.expected).plus(CENT.div(b.expected)));

/**
 * The levies that look billed for a part of the period: on less energy than the charges that cannot change hands, and
 * at the right price, which the invoice states or a second levy with the same share bears out.
 */
export function billedInPart(given: EnergyLine[]): string[] {
  const lines = given.filter(({ expected }) => expected.gt(0));
  const groups = MOVABLE.map((kinds) => lines.filter((line) => kinds.some((kind) => kind === line.kind)));
  const fixed = lines.filter((line) => !groups.flat().includes(line));
  const isPart = (line: EnergyLine): boolean =>
    shareOf(line).gt(LEAST_SHARE) &&
    fixed.length > 0 &&
    line.expected.minus(line.invoiced).gt(CENT) &&
    fixed.every((other) => !haveOneShare(line, other)) &&
    (line.isPriceRight ?? groups.flat().some((other) => other !== line && haveOneShare(line, other)));
  return groups
    .filter((group) => group.every((line) => isPart(line) && group.every((other) => haveOneShare(line, other))))
    .flatMap((group) => group.map(({ kind }) => kind));
}
