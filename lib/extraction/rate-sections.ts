import { clauseAt } from './outline';
import type { Span } from './span';

/** The text that belongs to one rate: from its heading or table row to the next. */
export interface RateSection {
  code: string;
  span: Span;
  /** A cell of a table of rates, not a heading over a table of its own. */
  isRow: boolean;
}

const RATE_CODE = String.raw`[CX]\d{1,2}(?:-[A-Z]{1,2}\d{0,2})?`;
const HEADING = new RegExp(
  String.raw`^[-•„\s]*(?:\d{1,2}(?:\.\d{1,2})*\.?\s|[a-z]\.?\)\s)?((?:Sadzba|SADZBA|Tarifa)\s)?(?:(X\d)\s(?=C\d))?(${RATE_CODE})(\s[^]*)?$`,
);
/** After one of these, a code at the start of a line only continues a sentence. */
const MID_SENTENCE = /\b(?:sadzb[eyu]|sadzbach|sadzieb|sadzbou|typu|a|alebo|[cx]\d\S*,) $/;
/** After a price or a unit, a code begins the next row whatever follows it. */
const AFTER_CELL = /(?:(?:€|\beur\b)\S*|\d,\d+| x) $/;
/** What follows a code in a heading: a dash, a title, a cell, a price, or nothing. */
const TITLE = /^(?:[\t\n]|$| (?:[-–—:(]|sadzba|\p{Lu}|\d+[,.]\d|\d{4} |[xX] ))/u;

/** Tariffs for households have a part of their own, which this product does not price. */
export function householdPart(operative: Span): Span | undefined {
  const heading = operative.outline.find(({ kind, from }) => {
    const title = operative.span(from, from + 260).until(/ [ivx]{1,4}\. | 1\. /);
    return kind === 'part' && title.has(/domacnost/) && !title.has(/vynimkou|mimo|okrem/);
  });
  return heading && operative.span(heading.from, heading.to);
}

export function findRateSections(within: Span): RateSection[] {
  const { source } = within;
  const headings: { code: string; from: number; isRow: boolean; group?: string; titled: boolean }[] = [];
  for (const from of source.lineStarts(within.from, within.to)) {
    const match = HEADING.exec(source.printed.slice(from, from + 60));
    const [, named, group, code, rest = ''] = match ?? [];
    if (!code) continue;
    const before = source.before(from, 20);
    if (!AFTER_CELL.test(before) && (MID_SENTENCE.test(before) || !TITLE.test(rest))) continue;
    headings.push({ code, from, group, isRow: !named && !/^ [-–—]/.test(rest), titled: /^\ssadzba/.test(rest) });
  }

  let group: string | undefined;
  return headings.map(({ code, from, isRow, ...heading }, index) => {
    // A merged cell names a group once for all its rows, and the prose then writes both: X3-C9.
    group = heading.group ?? (isRow ? group : undefined);
    const written =
      isRow && !heading.titled ? within.find(new RegExp(String.raw`\b(x\d)-${code.toLowerCase()}\b(?!-)`)) : undefined;
    const prefix = /^C\d+$/.test(code) ? (group ?? written?.printed()) : undefined;
    const to = Math.min(headings[index + 1]?.from ?? within.to, clauseAt(within.outline, from)?.to ?? within.to);
    return { code: prefix ? `${prefix}-${code}` : code, isRow, span: within.span(from, to) };
  });
}
