import { chargedLines, isCredit } from '@/lib/billing/charged';
import type { ChargedLine, FrozenBill, ShownBill } from '@/lib/billing/frozen';
import { isFirstRelease } from '@/lib/billing/particulars';
import { paymentCode } from '@/lib/billing/payment-code';
import {
  amendmentRows,
  headlineOf,
  imprintOf,
  partyBlocks,
  paymentFacts,
  priceOf,
  quantityOf,
  ratedTitle,
  reasonOf,
  rowsAfterCharges,
  signedEuros,
  titleOf,
  type BillRow,
} from '@/lib/billing/presentation';
import { formats, type Formats } from '@/lib/i18n/format';
import { PRICE_LIST } from '@/lib/i18n/message';
import type { Locale } from '@/lib/i18n/locale';
import { msg, type MessageKey, type MessageValue } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { bold, bullets, facts, heading, paragraph, SMALL, table, type PdfCell } from '../platform/pdf/blocks';
import { renderPdf, type PdfSection } from '../platform/pdf/render';
import { makeRoom, type Pdf } from '../platform/pdf/theme';
import { drawPaymentPanel } from './payment-panel';

// An issued PDF does not change, so a bill of release 0.1.0 keeps that release's wording and has no payment code.

type NumberedBill = ShownBill & { number: string };

interface Sheet {
  pdf: Pdf;
  document: FrozenBill;
  locale: Locale;
  f: Formats;
  t: (key: MessageKey, values?: Record<string, MessageValue>) => string;
}

function drawParties({ pdf, document, t }: Sheet): void {
  const blocks = partyBlocks(document);
  const rows = [
    blocks.map((block) => ({ text: t(block.heading), ...SMALL })),
    blocks.map(({ name }) => bold(name)),
    blocks.map(({ address, details }) =>
      [address, ...details.map(({ label, value }) => `${t(label)}: ${value}`)].join('\n'),
    ),
  ];
  table(pdf, [{}, {}, {}], rows, { rules: false });
  const imprint = imprintOf(document, t);
  if (imprint.length > 0) paragraph(pdf, imprint.join('\n'), SMALL);
}

function drawPayment({ pdf, document, f, t }: Sheet, bill: NumberedBill): void {
  const isOld = isFirstRelease(document);
  drawPaymentPanel(pdf, {
    ...headlineOf(f, document, t),
    ...(isOld && isCredit(document) && { label: t('billing.view.credit') }),
    facts: paymentFacts(f, bill).map(({ label, value }) => [t(label), value]),
    code: isOld ? undefined : paymentCode(bill.number, document),
  });
}

function drawCorrection({ pdf, document, locale, f, t }: Sheet): void {
  if (!document.corrects) return;
  const { number } = document.corrects;
  heading(pdf, t(document.kind === 'cancellation' ? 'billing.pdf.cancels' : 'billing.pdf.corrects', { number }));
  paragraph(pdf, reasonOf(f, document, locale, t));
  const changed = (document.words[locale].particulars ?? []).map(({ label, before, after }) => [
    label,
    before,
    bold(after),
  ]);
  const headers = [t('billing.invoice.amend.item'), t('billing.column.before'), t('billing.column.after')];
  if (changed.length > 0)
    table(
      pdf,
      headers.map((header) => ({ header })),
      changed,
    );
  const amounts = (['before', 'after', 'difference'] as const).map((name) => ({
    header: t(`billing.column.${name}`),
    numeric: true,
  }));
  const rows = amendmentRows(f, document, locale, t).map(({ name, before, after, difference, isTotal }) =>
    [name, f.euros(before), f.euros(after), signedEuros(f, difference)].map((text) => ({ text, bold: isTotal })),
  );
  table(pdf, [{ header: t('billing.column.item'), weight: 2.5 }, ...amounts], rows);
}

function drawLines({ pdf, document, locale, f, t }: Sheet): void {
  const row = (line: ChargedLine): PdfCell[] => [
    ratedTitle(f, line, t),
    isFirstRelease(document) ? `${f.number(line.quantity, 8)} ${line.unitName}` : quantityOf(f, line),
    priceOf(f, line) ?? '',
    line.amount === null ? { text: t('common.quote.notIncluded'), colour: 'warning' } : f.euros(line.amount),
  ];
  const cells = (entry: BillRow): PdfCell[] => {
    if ('line' in entry) return row(entry.line);
    if ('heading' in entry) return [{ text: entry.heading, size: 7.5, bold: true, colour: 'muted' }];
    return [entry.label, '', '', f.euros(entry.amount)].map((text) => (text && entry.isTotal ? bold(text) : text));
  };
  heading(pdf, t(document.corrects ? 'billing.view.linesNow' : 'billing.view.lines'));
  table(
    pdf,
    [
      { header: t('billing.column.item'), weight: 2.6 },
      { header: t('billing.column.quantity'), weight: 1.4, numeric: true },
      { header: t('billing.column.price'), weight: 1.1, numeric: true },
      { header: t('billing.column.amount'), numeric: true },
    ],
    [...document.words[locale].lines.map(row), ...rowsAfterCharges(f, document, locale, t).map(cells)],
  );
}

function drawExplanation({ pdf, document, locale, f, t }: Sheet): void {
  const words = document.words[locale];
  for (const name of ['contract', 'measured'] as const) {
    if (words[name].length === 0) continue;
    heading(pdf, t(`billing.view.${name}`), 13 * words[name].length);
    facts(
      pdf,
      words[name].map(({ label, value }) => [label, value]),
    );
  }
  heading(pdf, t('billing.pdf.explanation'), 90);
  for (const line of chargedLines(words)) {
    if (line.amount === null) continue;
    makeRoom(pdf, 55);
    paragraph(pdf, `${titleOf(line)}: ${f.euros(line.amount)}`, { bold: true });
    bullets(pdf, line.steps, { size: 8.5 });
    const cited = 'rate' in line && line.source.clause === PRICE_LIST ? 'billing.pdf.priceList' : 'common.quote.source';
    const source = 'rate' in line ? [`${t(cited, { ...line.source })}.`] : [];
    paragraph(pdf, [...line.notes, ...source].join(' '), SMALL);
    pdf.y += 4;
  }
  if (words.notes.length === 0) return;
  heading(pdf, t('billing.pdf.notes'), 30);
  bullets(pdf, words.notes, SMALL);
}

export function billSection(bill: NumberedBill, locale: Locale): PdfSection {
  const { document, number } = bill;
  const t: Sheet['t'] = (key, values) => say(locale, msg(key, values));
  const title = `${t(`billing.kind.${document.kind}`)} ${number}`;
  const { name: issuer, vatPayer = true } = document.seller;
  const own = Boolean(document.words.sk.own?.some(({ unit }) => unit === 'kWh'));
  const subtitle = t('billing.invoice.pdf.subtitle', { own: String(own), vat: String(vatPayer) });
  const draw = (pdf: Pdf): void => {
    const sheet = { pdf, document, locale, f: formats(locale), t };
    drawParties(sheet);
    drawPayment(sheet, bill);
    drawCorrection(sheet);
    if (document.kind === 'cancellation') return;
    drawLines(sheet);
    drawExplanation(sheet);
  };
  return { head: { locale, title, subtitle, issuer, footer: `${issuer} · ${title}` }, draw };
}

export function billPdf(bill: NumberedBill, locale: Locale): Promise<Uint8Array> {
  const { head, draw } = billSection(bill, locale);
  return renderPdf(head, draw);
}
