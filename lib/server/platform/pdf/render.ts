import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { Locale } from '@/lib/i18n/locale';
import { forgetWords, sharedFonts } from './fonts';
import { MARGIN, rule, styled, widthOf, type Pdf } from './theme';

export interface PdfHead {
  locale: Locale;
  title: string;
  subtitle?: string;
  /** Who issues the document, above the title. */
  issuer?: string;
  /** One line at the foot of each page, beside its number. */
  footer?: string;
}

export interface PdfSection {
  head: PdfHead;
  draw: (pdf: Pdf) => void;
}

const PRODUCT = 'Sadzobník';
const SECTIONS_REMEMBERED = 100;

function numberPages(pdf: Pdf, footer: string): void {
  const { start, count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(start + page);
    const y = pdf.page.height - MARGIN + 6;
    // Text below the margin would start another page.
    pdf.page.margins.bottom = 0;
    rule(pdf, y - 6);
    styled(pdf, { size: 7.5, colour: 'muted' })
      .text(footer, MARGIN, y, { width: widthOf(pdf) - 50, height: 10, ellipsis: true })
      .text(`${page + 1} / ${count}`, MARGIN, y, { width: widthOf(pdf), align: 'right' });
  }
}

function openPdf({ locale, title, issuer = PRODUCT }: PdfHead): Pdf {
  const pdf = new PDFDocument({
    size: 'A4',
    margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN + 12 },
    autoFirstPage: false,
    bufferPages: true,
    lang: locale,
    displayTitle: true,
    info: { Title: title, Author: issuer, Creator: PRODUCT },
  });
  // pdfkit takes a parsed font, which its types do not know.
  for (const [name, font] of sharedFonts()) pdf.registerFont(name, font as Buffer);
  return pdf.lineGap(1.5);
}

function addSection(pdf: Pdf, { head, draw }: PdfSection): void {
  const { title, subtitle, issuer = PRODUCT, footer = title } = head;
  pdf.addPage();
  styled(pdf, { size: 10, bold: true, colour: 'accent' }).text(issuer).moveDown(0.4);
  styled(pdf, { size: 19, bold: true }).text(title);
  if (subtitle) styled(pdf, { size: 9.5, colour: 'muted' }).text(subtitle);
  rule(pdf, pdf.y + 8, 'accent');
  pdf.y += 20;
  draw(pdf);
  numberPages(pdf, footer);
  pdf.flushPages();
}

/** An A4 document with a header and numbered pages, whose body `draw` writes. */
export async function renderPdf(head: PdfHead, draw: (pdf: Pdf) => void): Promise<Uint8Array<ArrayBuffer>> {
  const pdf = openPdf(head);
  addSection(pdf, { head, draw });
  pdf.end();
  return new Uint8Array(await buffer(pdf));
}

/** Many documents as one, each numbered on its own. The next is drawn only once the last has been read. */
export async function* streamPdf(head: PdfHead, sections: AsyncIterable<PdfSection>): AsyncGenerator<Uint8Array> {
  const pdf = openPdf(head);
  let drawn = 0;
  for await (const section of sections) {
    addSection(pdf, section);
    if (++drawn % SECTIONS_REMEMBERED === 0) forgetWords(pdf);
    for (let chunk = pdf.read(); chunk; chunk = pdf.read()) yield chunk as Buffer;
  }
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}
