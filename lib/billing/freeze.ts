import { addDays, type Day, type DayRange } from '@/lib/core/calendar';
import { formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { msg, type Message } from '@/lib/i18n/message';
import { say, worded } from '@/lib/i18n/say';
import { amendmentsOf, causesOf } from './amendments';
import { contractFacts, measuredFacts } from './facts';
import type { BillInputs, BillWords, FrozenBill, Parties } from './frozen';
import { totalsOf, type Issue } from './plan';
import type { PricedPeriod } from './price-period';
import { NOTHING } from './totals';

export interface Letterhead extends Parties {
  issuedOn: Day;
  dueDays: number;
}

const inBoth = (words: (locale: Locale) => BillWords): FrozenBill['words'] => ({ sk: words('sk'), en: words('en') });

/** A quote takes the usual NT hours for an assumption. On a bill they are what the operator has stated. */
const asStated = (note: Message): Message =>
  note.messageKey === 'pricing.energy.ntAssumed' ? msg('pricing.energy.ntHours', note.values) : note;

function wordsOf(locale: Locale, priced: PricedPeriod): BillWords {
  const { bill } = priced;
  const f = formats(locale);
  const days = ({ from, to }: DayRange): string | false =>
    (from !== priced.from || to !== priced.to) && `${f.day(from)} – ${f.day(to)}`;
  const detail = (...parts: (string | false | undefined)[]): { detail?: string } =>
    parts.some(Boolean) ? { detail: parts.filter(Boolean).join(', ') } : {};
  return {
    contract: worded(locale, contractFacts(priced)),
    measured: worded(locale, measuredFacts(priced)),
    lines: bill.periods
      .flatMap(({ lines }) => lines)
      .map((line) => ({
        ...worded(locale, { ...line, notes: line.notes.map(asStated) }),
        name: say(locale, msg(`tariff.kind.${line.kind}`)),
        unitName: say(locale, msg(`tariff.unit.${line.unit}`)),
        ...detail(line.band, days(line) && line.rate, days(line)),
      })),
    levies: bill.levies.lines.map((line) => ({
      ...worded(locale, line),
      name: say(locale, msg(`tariff.levy.${line.kind}`)),
      unitName: 'MWh',
      ...detail(days(line)),
    })),
    notes: worded(locale, [...bill.notes, ...bill.levyNotes]),
  };
}

function inputsOf({ request, decisions, levies, ntHours }: PricedPeriod): BillInputs {
  const used = decisions.map(({ decision: { number, validFrom, validTo, fromDelivery }, ...version }) => ({
    ...version,
    number,
    from: validFrom,
    to: validTo,
    ...(fromDelivery && { fromDelivery }),
  }));
  return { request, decisions: used, levies, ...(ntHours && { ntHours }) };
}

type Content = Pick<FrozenBill, 'kind' | 'inputs' | 'charges' | 'vatPercent' | 'totals' | 'words'>;

function contentOf(priced: PricedPeriod, previous: FrozenBill | undefined): Content {
  const inputs = inputsOf(priced);
  const causes = previous && causesOf(previous.inputs, inputs);
  return {
    kind: previous ? 'correction' : 'bill',
    inputs,
    charges: priced.bill.total,
    vatPercent: priced.bill.vat.percent,
    totals: totalsOf(priced),
    words: inBoth((locale) => {
      const words = wordsOf(locale, priced);
      if (!previous) return words;
      return { ...words, causes: worded(locale, causes), amendments: amendmentsOf(previous.words[locale], words) };
    }),
  };
}

function cancelling({ inputs, vatPercent, words }: FrozenBill): Content {
  const blank = { contract: [], measured: [], lines: [], levies: [], notes: [] };
  return {
    kind: 'cancellation',
    inputs,
    charges: NOTHING.net,
    vatPercent,
    totals: NOTHING,
    words: inBoth((locale) => ({
      ...blank,
      causes: [say(locale, msg('billing.cause.cancelled'))],
      amendments: amendmentsOf(words[locale], blank),
    })),
  };
}

/** The document of a planned bill. `previous` is that of the bill which it corrects. */
export function freezeBill(issue: Issue, { dueDays, ...head }: Letterhead, previous?: FrozenBill): FrozenBill {
  const { from, to, priced, corrects, due } = issue;
  const content = priced ? contentOf(priced, previous) : previous && cancelling(previous);
  if (!content || Boolean(corrects) !== Boolean(previous)) throw new Error('A correction needs the bill it corrects');
  return {
    format: 1,
    from,
    to,
    ...head,
    dueOn: addDays(head.issuedOn, dueDays),
    ...content,
    due,
    ...(corrects && { corrects: { id: corrects.id, number: corrects.number, totals: corrects.totals } }),
  };
}
