/** The light theme of the pages. */
export const COLOURS = {
  ink: '#122226',
  muted: '#52656a',
  line: '#dfe6e7',
  accent: '#086972',
  accentSoft: '#e3f3f3',
  bar: '#7cc3c7',
  warning: '#835200',
  danger: '#c8503f',
} as const;

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: keyof typeof COLOURS;
}

export type Pdf = PDFKit.PDFDocument;

export const MARGIN = 48;
const BODY_SIZE = 9;

export const widthOf = (pdf: Pdf): number => pdf.page.width - 2 * MARGIN;

export function styled(pdf: Pdf, { size = BODY_SIZE, bold, colour = 'ink' }: TextStyle = {}): Pdf {
  return pdf
    .font(bold ? 'bold' : 'regular')
    .fontSize(size)
    .fillColor(COLOURS[colour]);
}

/** Starts a new page unless `height` points fit on this one, and says whether it did. */
export function makeRoom(pdf: Pdf, height: number): boolean {
  const isFull = pdf.y + height > pdf.page.maxY();
  if (isFull) pdf.addPage();
  return isFull;
}

export function rule(pdf: Pdf, y: number, colour: keyof typeof COLOURS = 'line'): void {
  pdf
    .moveTo(MARGIN, y)
    .lineTo(MARGIN + widthOf(pdf), y)
    .lineWidth(0.5)
    .stroke(COLOURS[colour]);
}
