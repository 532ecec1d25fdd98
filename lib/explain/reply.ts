import type { BillLine, FrozenBill } from '@/lib/billing/frozen';
import { signedEuros, titleOf } from '@/lib/billing/presentation';
import { extentOf } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { formats } from '@/lib/i18n/format';
import { LOCALES, type Locale } from '@/lib/i18n/locale';
import { asDay, asEuros, msg, type Localized, type Message } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { SURCHARGES } from './causes';
import type { InvoiceCheck, InvoiceFinding } from './check-invoice';
import type { Waterfall } from './difference';
import { isSame } from './factors';
import type { Remedy } from './remedies';

interface NumberedBill {
  number: string;
  document: FrozenBill;
}

export interface ReplyFacts {
  bill: NumberedBill;
  comparison?: { other: NumberedBill; waterfall: Waterfall };
  remedies: Remedy[];
  /** The place of the line that was asked about. Without it the reply covers the whole bill. */
  line?: number;
}

export interface Signature {
  agent: string;
  operator: string;
}

type Paragraph = (Message | string)[];

const SURCHARGE_KINDS = Object.values(SURCHARGES).flat();

function letter(signature: Signature, body: (locale: Locale) => Paragraph[]): Localized {
  const inLanguage = (locale: Locale): string =>
    [[msg('explain.reply.greeting')], ...body(locale), [msg('explain.reply.closing', { ...signature })]]
      .filter((paragraph) => paragraph.length > 0)
      .map((paragraph) => paragraph.map((line) => (typeof line === 'string' ? line : say(locale, line))).join('\n'))
      .join('\n\n');
  return Object.fromEntries(LOCALES.map((locale) => [locale, inLanguage(locale)])) as Localized;
}

const named = ({ number, document: { from, to } }: NumberedBill) => ({ number, from: asDay(from), to: asDay(to) });

function opening(bill: NumberedBill): Paragraph {
  const { point, totals, due, corrects } = bill.document;
  const figures = { ...named(bill), point: point.name, amount: asEuros(totals.gross) };
  return corrects
    ? [msg('explain.reply.correction', { ...figures, corrected: corrects.number, due: asEuros(due.gross) })]
    : [msg('explain.reply.bill', figures)];
}

function difference(locale: Locale, { other, waterfall }: NonNullable<ReplyFacts['comparison']>): Paragraph {
  const change = dec(waterfall.difference);
  const way = change.isZero() ? 'same' : change.gt(0) ? 'higher' : 'lower';
  // The largest cause is the answer. VAT only follows the others.
  const weight = ({ cause, amount }: Waterfall['causes'][number]) => dec(cause === 'vat' ? 0 : amount).abs();
  const causes = waterfall.causes.toSorted((a, b) => weight(b).cmp(weight(a)));
  return [
    msg(`explain.reply.${way}`, { ...named(other), by: asEuros(change.abs()), before: asEuros(waterfall.before) }),
    ...causes.map(({ amount, text }) => `• ${signedEuros(formats(locale), amount)}: ${say(locale, text)}`),
  ];
}

function lineMeaning(line: BillLine): Message {
  const meaning = msg(`explain.meaning.${line.kind}`);
  return msg('explain.reply.line', { name: titleOf(line), amount: asEuros(line.amount), meaning });
}

/** The line that was asked about, with its working. */
function askedLine(line: BillLine): Paragraph[] {
  const { steps, source } = line;
  return [
    [lineMeaning(line)],
    [msg('explain.reply.working', { ...source }), ...steps.map((step, index) => `${index + 1}. ${step}`)],
  ];
}

function explainedLines(locale: Locale, { bill, line: asked }: ReplyFacts): Paragraph[] {
  const { lines, own = [] } = bill.document.words[locale];
  const line = asked === undefined ? undefined : lines[asked];
  if (line) return askedLine(line);
  const surcharges = lines.filter(({ kind }) => SURCHARGE_KINDS.includes(kind));
  const ownLines = own.map((entry) => `• ${titleOf(entry)}: ${entry.steps.at(-1)}`);
  return [
    ...surcharges.map((surcharge) => [lineMeaning(surcharge)]),
    own.length > 0 ? [msg('explain.reply.ownLines'), ...ownLines] : [],
  ];
}

function advice(locale: Locale, { bill, remedies, line }: ReplyFacts): Paragraph {
  const kind = line === undefined ? undefined : bill.document.words[locale].lines[line]?.kind;
  const items = remedies
    .filter(({ kinds }) => !kind || kinds.includes(kind))
    .map(({ sentences }) => `• ${sentences.map((sentence) => say(locale, sentence)).join(' ')}`);
  return items.length > 0 ? [msg('explain.reply.remedies'), ...items] : [];
}

/** A letter to the customer about a bill or one of its lines, as plain text in each language. */
export function billReply(facts: ReplyFacts, signature: Signature): Localized {
  return letter(signature, (locale) => [
    opening(facts.bill),
    facts.comparison && facts.line === undefined ? difference(locale, facts.comparison) : [],
    ...explainedLines(locale, facts),
    advice(locale, facts),
  ]);
}

function withoutRepeat({ text, why, cause }: InvoiceFinding, before: InvoiceFinding | undefined): Message {
  const isRepeat = cause !== 'unchecked' && isSame(why, before?.why);
  return isRepeat ? { ...text, values: { ...text.values, why: msg('explain.finding.sameCause') } } : text;
}

export function checkReply({ findings, bill }: InvoiceCheck, decision: string, signature: Signature): Localized {
  const { from, to } = extentOf(bill.periods);
  const days = { from: asDay(from), to: asDay(to), decision };
  const differs = findings.some(({ difference }) => difference !== null);
  return letter(signature, (locale) => [
    [
      msg(findings.length === 0 ? 'explain.reply.checkMatches' : 'explain.reply.checkFindings', days),
      ...findings.map((finding, index) => `• ${say(locale, withoutRepeat(finding, findings[index - 1]))}`),
    ],
    bill.whatIf ? [msg('support.check.outside')] : [],
    differs ? [msg('explain.reply.askIssuer')] : [],
  ]);
}
