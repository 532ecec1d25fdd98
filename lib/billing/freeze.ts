import { addDays, type Day, type DayRange } from '@/lib/core/calendar';
import { formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { say, worded } from '@/lib/i18n/say';
import { amendmentsOf, causesOf } from './amendments';
import { sharesOf } from './charged';
import { contractFacts, measuredFacts } from './facts';
import type { BillInputs, BillWords, FrozenBill, Parties } from './frozen';
import { changedParticulars, chargesVat } from './particulars';
import { totalsOf, type Billed, type Issue } from './plan';
import { roundedQuantity } from './presentation';
import type { PricedPeriod } from './price-period';
import { NOTHING } from './totals';
import { percentOn } from './vat';

export interface Letterhead extends Parties {
  issuedOn: Day;
  dueDays: number;
}

const inBoth = (words: (locale: Locale) => BillWords): FrozenBill['words'] => ({ sk: words('sk'), en: words('en') });

/** A quote takes the usual NT hours for an assumption. On a bill they are what the operator has stated. */
const asStated = (note: Message): Message =>
  note.messageKey === 'pricing.energy.ntAssumed' ? msg('pricing.energy.ntHours', note.values) : note;

/** The working ends with the quantity that the line prints. */
function readable<Charged extends Parameters<typeof roundedQuantity>[0] & { steps: Message[] }>(
  line: Charged,
): Charged {
  const quantity = roundedQuantity(line);
  if (quantity === line.quantity) return line;
  const steps = line.steps.map((step, index) =>
    step.messageKey === 'pricing.product' && index === line.steps.length - 1
      ? msg(step.messageKey, { ...step.values, quantity: asNumber(quantity) })
      : step,
  );
  return { ...line, steps };
}

function wordsOf(locale: Locale, priced: PricedPeriod): BillWords {
  const { bill } = priced;
  const f = formats(locale);
  const days = ({ from, to }: DayRange): string | false =>
    (from !== priced.from || to !== priced.to) && `${f.day(from)} – ${f.day(to)}`;
  const detail = (...parts: (string | false | undefined)[]): { detail?: string } =>
    parts.some(Boolean) ? { detail: parts.filter(Boolean).join(', ') } : {};
  const rate = (line: DayRange): { vatPercent?: string } =>
    bill.shares.length > 1 ? { vatPercent: percentOn(priced.rates, line) } : {};
  const own = bill.own.map((line) => ({
    ...worded(locale, readable(line)),
    unitName: say(locale, msg(`tariff.unit.${line.unit}`)),
    ...detail(days(line)),
    ...rate(line),
  }));
  return {
    contract: worded(locale, contractFacts(priced)),
    measured: worded(locale, measuredFacts(priced)),
    lines: bill.periods
      .flatMap(({ lines }) => lines)
      .map((line) => ({
        ...worded(locale, { ...readable(line), notes: line.notes.map(asStated) }),
        name: say(locale, msg(`tariff.kind.${line.kind}`)),
        unitName: say(locale, msg(`tariff.unit.${line.unit}`)),
        ...detail(line.band, days(line) && line.rate, days(line)),
        ...rate(line),
      })),
    levies: bill.levies.lines.map((line) => ({
      ...worded(locale, readable(line)),
      name: say(locale, msg(`tariff.levy.${line.kind}`)),
      unitName: 'MWh',
      ...detail(days(line)),
      ...rate(line),
    })),
    ...(own.length > 0 && { own }),
    notes: worded(locale, [...bill.notes, ...bill.levyNotes]),
  };
}

function inputsOf({ request, decisions, levies, ntHours, services }: PricedPeriod): BillInputs {
  const used = decisions.map(({ decision: { number, validFrom, validTo, fromDelivery }, ...version }) => ({
    ...version,
    number,
    from: validFrom,
    to: validTo,
    ...(fromDelivery && { fromDelivery }),
  }));
  const isStated = services.some(({ imbalance, own }) => own || !imbalance);
  return { request, decisions: used, levies, ...(ntHours && { ntHours }), ...(isStated && { services }) };
}

type Content = Pick<FrozenBill, 'kind' | 'inputs' | 'charges' | 'vatPercent' | 'vat' | 'totals' | 'words'>;

function contentOf(priced: PricedPeriod, previous: FrozenBill | undefined): Content {
  const inputs = inputsOf(priced);
  const causes = previous && causesOf(previous.inputs, inputs);
  return {
    kind: previous ? 'correction' : 'bill',
    inputs,
    charges: priced.bill.total,
    vatPercent: percentOn(priced.rates, priced),
    vat: priced.bill.shares,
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
    vat: [],
    totals: NOTHING,
    words: inBoth((locale) => ({
      ...blank,
      causes: [say(locale, msg('billing.cause.cancelled'))],
      amendments: amendmentsOf(words[locale], blank),
    })),
  };
}

type Corrected = Pick<Billed, 'id' | 'number' | 'original'>;

/** VAT Act 85o(5): a correction names the original, and every particular that changes. */
function linked(document: FrozenBill, { id, number, original }: Corrected, previous: FrozenBill): FrozenBill {
  const changed = changedParticulars(previous, document);
  return {
    ...document,
    corrects: { id, number, totals: previous.totals, vat: sharesOf(previous), ...(original && { original }) },
    words: inBoth((locale) => ({ ...document.words[locale], particulars: worded(locale, changed) })),
  };
}

function headOf(
  { dueDays, seller, ...head }: Letterhead,
  vatPayer: boolean,
): Omit<Letterhead, 'dueDays'> & Pick<FrozenBill, 'format' | 'dueOn'> {
  return { format: 1, ...head, seller: { ...seller, vatPayer }, dueOn: addDays(head.issuedOn, dueDays) };
}

/** The document of a planned bill. `previous` is that of the bill which it corrects. */
export function freezeBill(issue: Issue, letterhead: Letterhead, previous?: FrozenBill): FrozenBill {
  const { from, to, priced, corrects, due } = issue;
  const content = priced ? contentOf(priced, previous) : previous && cancelling(previous);
  if (!content || Boolean(corrects) !== Boolean(previous)) throw new Error('A correction needs the bill it corrects');
  const vatPayer = priced ? priced.vatPayer : Boolean(previous && chargesVat(previous));
  const document = { from, to, ...headOf(letterhead, vatPayer), ...content, due };
  return corrects && previous ? linked(document, corrects, previous) : document;
}

/** A correction that puts the parties' particulars right, and leaves every line as it was billed. */
export function freezeParticulars(corrects: Corrected, letterhead: Letterhead, previous: FrozenBill): FrozenBill {
  const words = inBoth((locale) => ({
    ...previous.words[locale],
    causes: [say(locale, msg('billing.invoice.cause.particulars'))],
    amendments: [],
  }));
  const head = headOf(letterhead, chargesVat(previous));
  const document = { ...previous, ...head, kind: 'correction' as const, vat: sharesOf(previous), due: NOTHING, words };
  return linked(document, corrects, previous);
}
