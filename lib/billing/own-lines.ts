import { countDays, daysInMonth, overlap, splitAt, splitByMonth, type Day, type DayRange } from '@/lib/core/calendar';
import { cents, dec, sum, type Decimal } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { productStep, shown } from '@/lib/pricing/item';
import type { QuotePeriod } from '@/lib/pricing/result';
import { energyOf, type Energy, type Metered } from './energy';
import { joined, type OwnCharge, type Service } from './services';

export const OWN_KINDS = ['own-energy', 'own-energy-vt', 'own-energy-nt', 'own-monthly'] as const;

/** A charge at the operator's own price, which no decision sets. */
export interface OwnLine extends DayRange {
  kind: (typeof OWN_KINDS)[number];
  name: Message | string;
  quantity: string;
  unit: 'kWh' | 'month';
  unitPrice: string;
  amount: string;
  steps: Message[];
  notes: Message[];
}

function monthsOf(days: DayRange): [Decimal, Message[]] {
  const months = splitByMonth(days).map((month) => [countDays(month), daysInMonth(month.from)] as const);
  const steps = months
    .filter(([count, of]) => count < of)
    .map(([count, of]) => msg('billing.invoice.own.partMonth', { days: asNumber(count), of: asNumber(of) }));
  return [sum(months.map(([count, of]) => dec(count).div(of))), steps];
}

function linesOf(charge: OwnCharge, tariff: string, days: DayRange, energy: Energy | undefined): OwnLine[] {
  const { name, per: unit, price, ntPrice } = charge;
  const line = (kind: OwnLine['kind'], quantity: Decimal, unitPrice: string, steps: Message[]): OwnLine => {
    const amount = cents(quantity.times(unitPrice));
    return {
      ...{ ...days, kind, name, quantity: shown(quantity), unit, unitPrice, amount },
      steps: [...steps, productStep(quantity, unit, unitPrice, amount)],
      notes: [msg('billing.invoice.own.source', { tariff })],
    };
  };
  if (unit === 'month') {
    const [months, steps] = monthsOf(days);
    return [line('own-monthly', months, price, steps)];
  }
  const { kwh, nt, steps } = energy ?? refuse(msg('billing.invoice.blocked.unmetered', { tariff }));
  if (ntPrice === undefined) return [line('own-energy', kwh, price, steps)];
  if (!nt) refuse(msg('billing.invoice.blocked.noNt', { tariff }));
  return [
    { ...line('own-energy-vt', kwh.minus(nt), price, steps), name: msg('billing.invoice.own.vt', { name }) },
    { ...line('own-energy-nt', nt, ntPrice, steps), name: msg('billing.invoice.own.nt', { name }) },
  ];
}

/** `cuts` are the days on which the VAT rate changes. */
export function ownLines(metered: Metered, periods: QuotePeriod[], services: Service[], cuts: Day[]): OwnLine[] {
  const stretches = joined(services.flatMap(({ from, to, own }) => (own ? { from, to, own } : [])));
  return periods.flatMap((period) =>
    stretches.flatMap(({ own, ...stretch }) => {
      const shared = overlap(stretch, period);
      return (shared ? splitAt(shared, cuts) : []).flatMap((days) => {
        const energy = energyOf(metered, period, days);
        return own.charges.flatMap((charge) => linesOf(charge, own.tariff, days, energy));
      });
    }),
  );
}
