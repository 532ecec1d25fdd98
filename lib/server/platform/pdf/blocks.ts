import { makeRoom, MARGIN, rule, styled, widthOf, type Pdf, type TextStyle } from './theme';

export interface PdfColumn {
  header?: string;
  /** Its share of the page's width, against the other columns' (1 by default). */
  weight?: number;
  numeric?: boolean;
}

export type PdfCell = string | (TextStyle & { text: string });

export const SMALL = { size: 8, colour: 'muted' } as const;
export const bold = (text: string): PdfCell => ({ text, bold: true });

const PADDING = 3.5;
const GUTTER = 8;

/** Never the last thing on a page: `room` points must fit below it. */
export function heading(pdf: Pdf, text: string, room = 60): void {
  pdf.y += 12;
  makeRoom(pdf, room + 20);
  paragraph(pdf, text, { size: 12, bold: true });
}

export function paragraph(pdf: Pdf, text: string, style?: TextStyle): void {
  styled(pdf, style).text(text, MARGIN, pdf.y, { width: widthOf(pdf) });
  pdf.y += 4;
}

export function bullets(pdf: Pdf, items: string[], style?: TextStyle): void {
  const [indent, width] = [10, widthOf(pdf) - 10];
  for (const item of items) {
    makeRoom(pdf, styled(pdf, style).heightOfString(item, { width }));
    const { y } = pdf;
    styled(pdf, style)
      .text('•', MARGIN, y)
      .text(item, MARGIN + indent, y, { width });
    pdf.y += 2;
  }
  pdf.x = MARGIN;
  pdf.y += 2;
}

/** Rows stay whole, and the header, if any column has one, comes again on each page. */
export function table(pdf: Pdf, columns: PdfColumn[], rows: PdfCell[][], { rules = true } = {}): void {
  const weights = columns.reduce((total, { weight = 1 }) => total + weight, 0);
  const unit = (widthOf(pdf) - GUTTER * (columns.length - 1)) / weights;
  const padding = rules ? PADDING : 1;
  const layOut = (row: PdfCell[]) => {
    let left = MARGIN;
    const cells = columns.map(({ weight = 1, numeric }, index) => {
      const cell = row[index] ?? '';
      const { text, ...style } = typeof cell === 'string' ? { text: cell } : cell;
      const options = { width: weight * unit, align: numeric ? 'right' : 'left' } as const;
      const x = left;
      left += options.width + GUTTER;
      return { text, style, options, x, height: styled(pdf, style).heightOfString(text, options) };
    });
    return { cells, height: Math.max(...cells.map(({ height }) => height)) + 2 * padding };
  };
  const draw = ({ cells, height }: ReturnType<typeof layOut>): void => {
    const top = pdf.y;
    for (const { text, style, options, x } of cells) styled(pdf, style).text(text, x, top + padding + 0.5, options);
    pdf.y = top + height;
    if (rules) rule(pdf, pdf.y);
  };
  const header =
    columns.some(({ header }) => header) &&
    layOut(columns.map(({ header = '' }) => ({ text: header, size: 7.5, bold: true, colour: 'muted' })));

  for (const [index, row] of rows.entries()) {
    const laid = layOut(row);
    const isNewPage = makeRoom(pdf, laid.height + (header && index === 0 ? header.height : 0));
    if (header && (index === 0 || isNewPage)) draw(header);
    draw(laid);
  }
  pdf.x = MARGIN;
  pdf.y += 8;
}

/** Labelled values, one a line. */
export function facts(pdf: Pdf, entries: [label: string, value: PdfCell][]): void {
  const rows = entries.map(([text, value]): PdfCell[] => [{ text, colour: 'muted' }, value]);
  table(pdf, [{}, { weight: 2.5 }], rows, { rules: false });
}
