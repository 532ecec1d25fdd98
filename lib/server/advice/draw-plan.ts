import type { ShownAdvice } from '@/lib/advice/shown';
import type { Formats } from '@/lib/i18n/format';
import { COLOURS, makeRoom, MARGIN, styled, widthOf, type Pdf } from '../platform/pdf/theme';

const [HEIGHT, AXIS_WIDTH, GRID_LINES, MOST_LABELS] = [130, 34, 4, 12];

function gridStep(highest: number): number {
  const power = 10 ** Math.floor(Math.log10(highest / GRID_LINES));
  return power * ([1, 2, 2.5, 5].find((factor) => factor * power * GRID_LINES >= highest) ?? 10);
}

/** Each month's expected peak as a bar, with the RK, or else the MRK, as a line over them. */
export function drawPlan(pdf: Pdf, { peaks, rkPlan, mrkKw }: ShownAdvice['recommended'], f: Formats): void {
  const levels = peaks.map(({ month }) => Number(rkPlan.find((entry) => entry.month === month)?.kw ?? mrkKw));
  const step = gridStep(Math.max(1, ...levels, ...peaks.map(({ kw }) => Number(kw))));
  makeRoom(pdf, HEIGHT + 30);
  const [left, bottom] = [MARGIN + AXIS_WIDTH, pdf.y + HEIGHT + 6];
  const slot = (widthOf(pdf) - AXIS_WIDTH) / peaks.length;
  const yOf = (kw: number): number => bottom - (HEIGHT * kw) / (step * GRID_LINES);
  const label = (text: string, x: number, y: number, width: number, align: 'right' | 'center'): Pdf =>
    styled(pdf, { size: 6.5, colour: 'muted' }).text(text, x, y, { width, align });

  for (let line = 0; line <= GRID_LINES; line++) {
    const y = yOf(line * step);
    pdf
      .moveTo(left, y)
      .lineTo(left + slot * peaks.length, y)
      .lineWidth(0.5)
      .stroke(COLOURS.line);
    label(f.number(line * step), MARGIN - 10, y - 4, AXIS_WIDTH + 5, 'right');
  }
  const every = Math.ceil(peaks.length / MOST_LABELS);
  const bar = Math.min(24, slot * 0.6);
  for (const [index, { month, kw }] of peaks.entries()) {
    const [middle, top] = [left + slot * (index + 0.5), yOf(Number(kw))];
    pdf.rect(middle - bar / 2, top, bar, bottom - top).fill(COLOURS.bar);
    if (index % every === 0) label(f.month(month, 'short'), middle - 22, bottom + 4, 44, 'center');
  }
  pdf.moveTo(left, yOf(levels[0] ?? 0));
  for (const [index, kw] of levels.entries())
    pdf.lineTo(left + slot * index, yOf(kw)).lineTo(left + slot * (index + 1), yOf(kw));
  pdf.lineWidth(1.5).stroke(COLOURS.accent);
  pdf.x = MARGIN;
  pdf.y = bottom + 22;
}
