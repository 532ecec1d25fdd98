/** A piece of text on a page. `y` grows upwards. */
export interface TextItem {
  str: string;
  x: number;
  y: number;
  width: number;
  fontSize: number;
}

/** From where to where a cell reaches across its page. */
export interface Extent {
  from: number;
  to: number;
}

export interface Line {
  text: string;
  /** One for each cell. */
  cells: Extent[];
  /** The baseline of its first piece. */
  y: number;
}

/**
 * Pieces come in the order they were written, which keeps a wrapped cell together.
 * A table's row becomes one line with tabs; a paragraph keeps its line breaks.
 */
function linesOfPage(items: TextItem[]): Line[] {
  const lines: Line[] = [];
  let previous: TextItem | undefined;
  /** `isInner`: it is not the first of its row. */
  let cell = { from: 0, to: 0, isInner: false };
  for (const item of items.filter(({ str }) => str.trim())) {
    const size = Math.max(item.fontSize, previous?.fontSize ?? 0, 1);
    const drop = previous ? (previous.y - item.y) / size : Infinity;
    const gap = previous ? (item.x - previous.x - previous.width) / size : 0;
    const end = item.x + item.width;
    let line = lines.at(-1);
    let newCell = false;

    if (line && Math.abs(drop) < 0.45 && gap > -1) {
      newCell = gap > 0.9;
      line.text += (newCell ? '\t' : gap > 0.12 ? ' ' : '') + item.str;
    } else if (line && item.x >= cell.to - 1 && drop < 0.9 && drop > -12) {
      // Back up and to the right: the lines just written were the first cell of this row.
      for (let above = lines.at(-2); above && above.y <= item.y + 0.45 * size; above = lines.at(-2)) {
        above.text = join(above.text, line.text);
        const [first, ...others] = line.cells;
        if (first) widen(above, first);
        above.cells.push(...others);
        lines.pop();
        line = above;
      }
      newCell = true;
      line.text += `\t${item.str}`;
    } else if (line && cell.isInner && drop > 0 && drop < 1.5 && continues(cell, item)) {
      line.text = join(line.text, item.str);
    } else {
      if (previous && drop > 1.9) lines.push({ text: '', cells: [], y: previous.y });
      lines.push({ text: item.str, cells: [], y: item.y });
      newCell = true;
    }
    const current = lines.at(-1) as Line;
    if (newCell) current.cells.push({ from: item.x, to: end });
    else widen(current, { from: item.x, to: end });
    cell = newCell
      ? { from: item.x, to: end, isInner: line === lines.at(-1) }
      : { ...cell, to: Math.max(cell.to, end) };
    previous = item;
  }
  return lines;
}

function widen({ cells }: Line, { from, to }: Extent): void {
  const last = cells.at(-1);
  if (last) Object.assign(last, { from: Math.min(last.from, from), to: Math.max(last.to, to) });
}

const join = (text: string, more: string): string => (/\S[-/]$/.test(text) ? text + more : `${text} ${more}`);

/** Under the cell just written, flush left or centred. */
function continues(cell: Extent, { x, width }: TextItem): boolean {
  return Math.abs(x - cell.from) < 1.5 || Math.abs(2 * x + width - cell.from - cell.to) < 3;
}

const EDGE_LINES = 2;
const masked = ({ text, y }: Line): string => `${Math.round(y / 4)} ${text.replace(/\d+/g, '0')}`;

/** The text of a PDF as lines, without the headers, footers and page numbers that would cut into its tables. */
export function linesOfPages(pages: TextItem[][]): Line[] {
  const paged = pages.map(linesOfPage);
  const edges = paged.map((lines) => {
    const byHeight = lines.filter(({ text }) => text).toSorted((a, b) => a.y - b.y);
    return [...byHeight.slice(0, EDGE_LINES), ...byHeight.slice(-EDGE_LINES)];
  });
  const seen = new Map<string, number>();
  for (const key of edges.flatMap((lines) => [...new Set(lines.map(masked))])) seen.set(key, (seen.get(key) ?? 0) + 1);
  const isRunning = (line: Line): boolean =>
    (seen.get(masked(line)) ?? 0) > Math.max(1, pages.length / 2) && !/\d,\d/.test(line.text);
  return paged.flatMap((lines, page) => lines.filter((line) => !(edges[page]?.includes(line) && isRunning(line))));
}
