import type { BillLevy, BillLine, FrozenBill, ShownBill } from '@/lib/billing/frozen';
import {
  amendmentRows,
  headlineOf,
  partyBlocks,
  paymentFacts,
  priceOf,
  quantityOf,
  signedEuros,
  titleOf,
} from '@/lib/billing/presentation';
import { formats, type Formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { msg, type MessageKey, type MessageValue } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { bold, bullets, facts, heading, paragraph, SMALL, table, type PdfCell } from '../platform/pdf/blocks';
import { renderPdf } from '../platform/pdf/render';
import { COLOURS, makeRoom, MARGIN, styled, widthOf, type Pdf } from '../platform/pdf/theme';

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
}

/** The amount and how to pay it, on a tinted panel. */
function drawPayment({ pdf, document, f, t }: Sheet, bill: ShownBill): void {
  const entries = paymentFacts(f, bill);
  const [padding, pitch, width] = [14, 13, widthOf(pdf)];
  const height = 2 * padding + pitch * entries.length - 2;
  makeRoom(pdf, height + 4);
  const top = pdf.y + 4;
  pdf.roundedRect(MARGIN, top, width, height, 6).fill(COLOURS.accentSoft);
  const { net, vat, gross, ...headline } = headlineOf(f, document);
  styled(pdf, { colour: 'muted' }).text(t(headline.label), MARGIN + padding, top + height / 2 - 26);
  styled(pdf, { size: 22, bold: true, colour: 'accent' }).text(gross);
  styled(pdf, SMALL).text(t('billing.view.madeOf', { net, vat }));
  for (const [index, { label, value }] of entries.entries()) {
    const [x, y] = [MARGIN + width / 2, top + padding + index * pitch];
    styled(pdf, { colour: 'muted' }).text(t(label), x, y);
    styled(pdf).text(value, x, y, { width: width / 2 - padding, align: 'right' });
  }
  pdf.x = MARGIN;
  pdf.y = top + height + 2;
}

function drawCorrection({ pdf, document, locale, f, t }: Sheet): void {
  if (!document.corrects) return;
  const { number } = document.corrects;
  heading(pdf, t(document.kind === 'cancellation' ? 'billing.pdf.cancels' : 'billing.pdf.corrects', { number }));
  paragraph(pdf, t('billing.view.because', { causes: document.words[locale].causes ?? [] }));
  const amounts = (['before', 'after', 'difference'] as const).map((name) => ({
    header: t(`billing.column.${name}`),
    numeric: true,
  }));
  const rows = amendmentRows(document, locale, t).map(({ name, before, after, difference, isTotal }) =>
    [name, f.euros(before), f.euros(after), signedEuros(f, difference)].map((text) => ({ text, bold: isTotal })),
  );
  table(pdf, [{ header: t('billing.column.item'), weight: 2.5 }, ...amounts], rows);
}

function drawLines({ pdf, document, locale, f, t }: Sheet): void {
  const { lines, levies } = document.words[locale];
  const { charges, totals, vatPercent } = document;
  const row = (line: BillLine | BillLevy): PdfCell[] => [
    titleOf(line),
    quantityOf(f, line),
    priceOf(f, line) ?? '',
    line.amount === null ? { text: t('common.quote.notIncluded'), colour: 'warning' } : f.euros(line.amount),
  ];
  const total = (label: MessageKey, amount: string): PdfCell[] => [bold(t(label)), '', '', bold(f.euros(amount))];
  heading(pdf, t(document.corrects ? 'billing.view.linesNow' : 'billing.view.lines'));
  table(
    pdf,
    [
      { header: t('billing.column.item'), weight: 2.6 },
      { header: t('billing.column.quantity'), weight: 1.4, numeric: true },
      { header: t('billing.column.price'), weight: 1.1, numeric: true },
      { header: t('billing.column.amount'), numeric: true },
    ],
    [
      ...lines.map(row),
      ...(levies.length > 0 ? [total('common.quote.charges', charges)] : []),
      ...levies.map(row),
      total('common.quote.net', totals.net),
      [t('billing.view.vat', { percent: f.number(vatPercent) }), '', '', f.euros(totals.vat)],
      total('common.quote.gross', totals.gross),
    ],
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
  for (const line of [...words.lines, ...words.levies]) {
    if (line.amount === null) continue;
    makeRoom(pdf, 55);
    paragraph(pdf, `${titleOf(line)}: ${f.euros(line.amount)}`, { bold: true });
    bullets(pdf, line.steps, { size: 8.5 });
    const source = 'unit' in line ? [`${t('common.quote.source', { ...line.source })}.`] : [];
    paragraph(pdf, [...line.notes, ...source].join(' '), SMALL);
    pdf.y += 4;
  }
  if (words.notes.length === 0) return;
  heading(pdf, t('billing.pdf.notes'), 30);
  bullets(pdf, words.notes, SMALL);
}

export function billPdf(bill: ShownBill & { number: string }, locale: Locale): Promise<Uint8Array> {
  const { document, number } = bill;
  const t: Sheet['t'] = (key, values) => say(locale, msg(key, values));
  const title = `${t(`billing.kind.${document.kind}`)} ${number}`;
  const issuer = document.seller.name;
  return renderPdf(
    { locale, title, subtitle: t('billing.pdf.subtitle'), issuer, footer: `${issuer} · ${title}` },
    (pdf) => {
      const sheet = { pdf, document, locale, f: formats(locale), t };
      drawParties(sheet);
      drawPayment(sheet, bill);
      drawCorrection(sheet);
      if (document.kind === 'cancellation') return;
      drawLines(sheet);
      drawExplanation(sheet);
    },
  );
}
