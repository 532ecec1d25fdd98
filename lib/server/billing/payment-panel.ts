import { encode } from 'uqr';
import { COLOURS, makeRoom, MARGIN, styled, widthOf, type Pdf } from '../platform/pdf/theme';
import { SMALL } from '../platform/pdf/blocks';

interface Payment extends Record<'label' | 'gross' | 'madeOf', string> {
  facts: [label: string, value: string][];
  /** The text of its PAY by square code. */
  code?: string;
}

const [PADDING, PITCH] = [14, 13];
/** With its quiet zone: 34 mm. */
const CODE_SIZE = 96;
const CAPTION = 10;

/** One path of the dark runs, so that no hairline shows between modules. */
function drawCode(pdf: Pdf, code: string, left: number, top: number): void {
  const { data, size } = encode(code, { ecc: 'M', border: 4 });
  pdf.roundedRect(left, top, CODE_SIZE, CODE_SIZE + CAPTION, 3).fill('#ffffff');
  pdf
    .save()
    .translate(left, top)
    .scale(CODE_SIZE / size);
  for (const [y, row] of data.entries())
    for (const run of row.map(Number).join('').matchAll(/1+/g)) pdf.rect(run.index, y, run[0].length, 1);
  pdf.fill('#000000').restore();
  styled(pdf, { size: 7, bold: true, colour: 'muted' }).text('PAY by square', left, top + CODE_SIZE - 1, {
    width: CODE_SIZE,
    align: 'center',
  });
}

/** The amount and how to pay it, on a tinted panel. */
export function drawPaymentPanel(pdf: Pdf, { label, gross, madeOf, facts, code }: Payment): void {
  const [width, listed] = [widthOf(pdf), PITCH * facts.length - 2];
  const height = code ? CODE_SIZE + CAPTION + PADDING : 2 * PADDING + listed;
  makeRoom(pdf, height + 4);
  const top = pdf.y + 4;
  pdf.roundedRect(MARGIN, top, width, height, 6).fill(COLOURS.accentSoft);
  const right = MARGIN + width - PADDING - (code ? CODE_SIZE + PADDING / 2 : 0);
  const left = MARGIN + width * (code ? 0.37 : 0.5);
  const room = { width: left - MARGIN - PADDING };
  styled(pdf, { colour: 'muted' }).text(label, MARGIN + PADDING, top + height / 2 - 26, room);
  styled(pdf, { size: code && gross.length > 12 ? 17 : 22, bold: true, colour: 'accent' }).text(gross, room);
  styled(pdf, SMALL).text(madeOf, room);
  for (const [index, [name, value]] of facts.entries()) {
    const y = top + (height - listed) / 2 + index * PITCH;
    styled(pdf, { colour: 'muted' }).text(name, left, y);
    styled(pdf).text(value, left, y, { width: right - left, align: 'right' });
  }
  if (code) drawCode(pdf, code, MARGIN + width - CODE_SIZE - PADDING / 2, top + PADDING / 2);
  pdf.x = MARGIN;
  pdf.y = top + height + 2;
}
