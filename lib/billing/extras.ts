import { joinAdjacent, overlap, splitAt, type Day, type DayRange } from '@/lib/core/calendar';
import { cents, sum } from '@/lib/core/decimal';
import { asDay, msg, type Message, type MessageKey } from '@/lib/i18n/message';
import { addLevies } from '@/lib/pricing/levies';
import type { Extras, Quote } from '@/lib/pricing/result';
import type { Levy, LevyKind } from '@/lib/tariff/levy';
import type { Metered } from './energy';
import { ownLines, type OwnLine } from './own-lines';
import type { Service } from './services';
import { splitLines } from './split-lines';
import type { Totals } from './totals';
import { vatShares, vatStretches, type VatShare, type VatStretch } from './vat';

/** What a period is billed besides the decision's charges. It needs no readings. */
export interface Additions {
  services: Service[];
  /** Those that some of its days owe. */
  levies: Levy[];
  vatPayer: boolean;
  rates: VatStretch[];
}

export interface PricedBill extends Quote, Pick<Extras, 'levies' | 'levyNotes'> {
  own: OwnLine[];
  shares: VatShare[];
  totals: Totals;
}

function owes(kind: LevyKind, { imbalance, own }: Service): boolean {
  if (kind === 'excise') return Boolean(own?.excise);
  if (kind === 'vat') return !own?.vatPercent;
  return kind === 'nuclear-fund' || imbalance;
}

export function additionsOf(services: Service[], onFile: Levy[], vatPayer: boolean, period: DayRange): Additions {
  const levies = onFile.filter(
    (levy) =>
      (vatPayer || levy.kind !== 'vat') &&
      services.some((service) => overlap(levy, service) && owes(levy.kind, service)),
  );
  const rates = vatPayer ? vatStretches(services, levies) : [{ from: period.from, to: period.to, percent: '0' }];
  return { services, levies, vatPayer, rates };
}

const vatChangeDays = ({ rates }: Pick<Additions, 'rates'>): Day[] => rates.slice(1).map(({ from }) => from);

/** A quote has one VAT rate or none; a bill works its own out. */
const QUOTE_VAT_NOTES: MessageKey[] = ['pricing.levy.noVat', 'pricing.levy.vatChanges'];

function serviceNotes({ services, rates }: Additions): Message[] {
  const elsewhere = joinAdjacent(services.filter(({ imbalance }) => !imbalance));
  return [
    ...elsewhere.map(({ from, to }) => msg('billing.invoice.note.imbalance', { from: asDay(from), to: asDay(to) })),
    ...vatChangeDays({ rates }).map((day) => msg('billing.invoice.note.vatChange', { day: asDay(day) })),
  ];
}

/** The stretches of a period for which the point owes a levy here, each billed on a line. */
export function daysOwedHere(additions: Additions, kind: LevyKind, period: DayRange): DayRange[] {
  const cuts = vatChangeDays(additions);
  const days = additions.services.flatMap((service) => (owes(kind, service) && overlap(service, period)) || []);
  return joinAdjacent(days).flatMap((stretch) => (cuts.length > 0 ? splitAt(stretch, cuts) : stretch));
}

/** A quote as it is billed: with the levies that the point owes here, the operator's own lines, and VAT. */
export function addExtras(quote: Quote, metered: Metered, additions: Additions): PricedBill {
  const { services, rates } = additions;
  const cuts = vatChangeDays(additions);
  const owed = (kind: LevyKind, period: DayRange): DayRange[] => daysOwedHere(additions, kind, period);
  const { levies, levyNotes } = addLevies(quote, metered.request, additions.levies, owed);
  const periods = splitLines(metered, quote.periods, cuts);
  const own = ownLines(metered, periods, services, cuts);
  const shares = vatShares(rates, [...periods.flatMap(({ lines }) => lines), ...levies.lines, ...own]);
  const [net, vat] = [sum(shares.map((share) => share.net)), sum(shares.map((share) => share.vat))];
  return {
    ...{ ...quote, periods, levies, own, shares },
    levyNotes: [
      ...levyNotes.filter(({ messageKey }) => !QUOTE_VAT_NOTES.includes(messageKey)),
      ...serviceNotes(additions),
    ],
    totals: { net: cents(net), vat: cents(vat), gross: cents(net.plus(vat)) },
  };
}
