import { addDays, covers, overlap, splitAt, type DayRange } from '@/lib/core/calendar';
import { cents, dec, percentOf, sum } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import type { Levy } from '@/lib/tariff/levy';
import { joined, type Service } from './services';
import { difference } from './totals';

export interface VatStretch extends DayRange {
  percent: string;
}

/** The base and the tax at one rate. */
export interface VatShare {
  percent: string;
  net: string;
  vat: string;
}

export const plainPercent = (percent: string): string => dec(percent).toFixed();

/** A period's days by their rate: that of a combined supply, or else the one on file. */
export function vatStretches(services: Service[], levies: Levy[]): VatStretch[] {
  const onFile = levies.filter(({ kind }) => kind === 'vat');
  const stretches = (days: DayRange): DayRange[] =>
    onFile.some((levy) => covers(levy, days))
      ? [days]
      : splitAt(
          days,
          onFile.flatMap(({ from, to }) => [from, addDays(to, 1)]),
        );
  return joined(
    services.flatMap(({ from, to, own }) =>
      (own?.vatPercent ? [{ from, to }] : stretches({ from, to })).map((days) => {
        const percent =
          own?.vatPercent ??
          onFile.find((levy) => covers(levy, days))?.bands[0]?.value ??
          refuse(msg('billing.blocked.noVat', { from: asDay(days.from), to: asDay(days.to) }));
        return { ...days, percent: plainPercent(percent) };
      }),
    ),
  );
}

/** Lines are cut where the rate changes. One that settles earlier months takes the rate of its last day. */
export function percentOn(stretches: VatStretch[], line: DayRange): string {
  return (stretches.findLast((stretch) => overlap(stretch, line)) ?? stretches.at(-1))?.percent ?? '0';
}

/** VAT is computed once for each rate, on the sum of its lines. */
export function vatShares(stretches: VatStretch[], lines: (DayRange & { amount: string | null })[]): VatShare[] {
  return [...new Set(stretches.map(({ percent }) => percent))].map((percent) => {
    const own = stretches.length === 1 ? lines : lines.filter((line) => percentOn(stretches, line) === percent);
    const net = sum(own.map(({ amount }) => amount ?? 0));
    return { percent, net: cents(net), vat: cents(percentOf(net, percent)) };
  });
}

/** What a correction charges at each rate that either bill has. */
export function subtractShares(after: VatShare[], before: VatShare[]): VatShare[] {
  return [...new Set([...before, ...after].map(({ percent }) => percent))].map((percent) => {
    const [was, is] = [before, after].map((shares) => shares.find((share) => share.percent === percent));
    const moved = (name: 'net' | 'vat'): string => difference(is?.[name] ?? '0', was?.[name] ?? '0');
    return { percent, net: moved('net'), vat: moved('vat') };
  });
}
