import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

const font = (name: string) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const plain = (line: string) => line.replace(/^#+ |\*\*/g, '');

function drawRow(pdf, cells: string[], centred: boolean) {
  const { left, right, bottom } = pdf.page.margins;
  const room = pdf.page.width - left - right;
  // The first column of a narrow table holds a label, and gets the room for it.
  const first = cells.length <= 5 && cells[0].length > 12 ? room / 3 : room / cells.length;
  const widths = cells.map((_, index) => (index === 0 ? first : (room - first) / (cells.length - 1)));
  const options = (index: number) => ({ width: widths[index] - 9, align: centred ? 'center' : 'left' });
  const heights = cells.map((cell, index) => pdf.heightOfString(cell || ' ', options(index)));
  const height = Math.max(...heights);
  if (pdf.y + height > pdf.page.height - bottom) pdf.addPage();
  const top = pdf.y;
  let x = left;
  for (const [index, cell] of cells.entries()) {
    if (cell) pdf.text(cell, x, top + (centred ? (height - heights[index]) / 2 : 0), options(index));
    x += widths[index];
  }
  pdf.text('', left, top + height + 4);
}

const tabled = (centred: boolean) => (pdf, line: string) => {
  if (line.includes('\t')) drawRow(pdf.fontSize(7), plain(line).split('\t'), centred);
  else pdf.fontSize(10).text(plain(line) || ' ', { align: centred ? 'justify' : 'left' });
};

const LAYOUTS = {
  /** Text poured onto the page: cells are set off by a single space, and rows wrap anywhere. */
  poured: {
    face: 'DejaVuSans',
    size: 'A4',
    draw: (pdf, line) => pdf.fontSize(11).text(line.replaceAll('\t', ' ') || ' '),
  },
  tabbed: { face: 'DejaVuSerif', size: 'A4', draw: (pdf, line) => pdf.fontSize(10).text(line || ' ') },
  narrow: {
    face: 'DejaVuSansMono',
    size: 'A5',
    draw: (pdf, line) => pdf.fontSize(9).text(plain(line).replaceAll('\t', '   ') || ' '),
  },
  /** Real tables, whose cells wrap. */
  tables: { face: 'DejaVuSerifCondensed', size: 'A4', draw: tabled(false) },
  centred: { face: 'DejaVuSansCondensed', size: 'A4', draw: tabled(true) },
};

export const PDF_LAYOUTS = Object.keys(LAYOUTS);

/** `text` as a PDF with a running header and page numbers. */
export async function toPdf(text: string, layout = 'tables', options = {}): Promise<Buffer> {
  const { face, size, draw } = LAYOUTS[layout];
  const pdf = new PDFDocument({ size, margin: 50, font: font(face), bufferPages: true, ...options });
  for (const line of text.split('\n')) draw(pdf, line);
  for (let page = 0; page < pdf.bufferedPageRange().count; page++) {
    pdf.switchToPage(page);
    pdf.fontSize(8);
    if (page > 0) pdf.text('pokračovanie rozhodnutia', 50, 25, { lineBreak: false });
    pdf.text(String(page + 1), pdf.page.width / 2, pdf.page.height - 30, { lineBreak: false });
  }
  pdf.end();
  return buffer(pdf);
}
