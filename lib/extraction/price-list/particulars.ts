import { isDay, yearRange, type Day } from '@/lib/core/calendar';
import type { Family } from '@/lib/tariff/vocabulary';
import { Marked, missing } from '../marked';
import { DATE, toDay } from '../numbers';
import type { Row } from './rows';

interface Match {
  groups: string[];
  line: number;
}

function matches(rows: Row[], pattern: RegExp): Match[] {
  return rows.flatMap(({ text, line }, index) => {
    // A sentence may run on in the next line.
    const match = pattern.exec(`${text} ${rows[index + 1]?.text ?? ''}`.slice(0, 2000));
    return match && match.index < text.length ? { groups: match.slice(1), line } : [];
  });
}

const DAY = String.raw`(${DATE}|\d{4}-\d\d-\d\d|\d{1,2}\/\d{1,2}\/\d{4})`;
const dayOf = (printed = ''): Day | undefined => (isDay(printed) ? printed : toDay(printed.replaceAll('/', '.')));

export function readDays(rows: Row[]): Record<'validFrom' | 'validTo', Marked<Day>> {
  const [span] = matches(
    rows,
    new RegExp(String.raw`${DAY},? ?(?:(?:platn\w+ |plati )?do:?|az(?: do)?|-|to|until) ?${DAY}`),
  );
  const [from, to] = span?.groups.map(dayOf) ?? [];
  if (from && to && from <= to) return { validFrom: new Marked(from, span?.line), validTo: new Marked(to, span?.line) };
  const [start] = matches(rows, new RegExp(String.raw`\b(?:od(?:o dna)?|from|ucinnost\w*|platnost\w*):? ${DAY}`));
  const first = dayOf(start?.groups[0]);
  const endOf = (day: Day): Day => yearRange(Number(day.slice(0, 4))).to;
  if (first)
    return { validFrom: new Marked(first, start?.line), validTo: new Marked(endOf(first), start?.line, 'assumed') };
  const [year] = [
    /\b(?:rok|roku|year):? (20\d\d)\b/,
    /\b(?:cennik|tarif|ceny|price).*(?<![\d/.]|\. )\b(20\d\d)\b(?![/\d])/,
  ].flatMap((pattern) => matches(rows, pattern));
  const day = year && `${year.groups[0]}-01-01`;
  return day
    ? { validFrom: new Marked(day, year.line), validTo: new Marked(endOf(day), year.line) }
    : { validFrom: missing(), validTo: missing() };
}

/** The regional operator that the list names, else the one whose way of writing rate codes it has. */
const FAMILY_SIGNS: [RegExp, Family][] = [
  [/zapadoslovensk|\bzsd(?:is)?\b/, 'ZSD'],
  [/stredoslovensk|\bssd\b|\bsse-d\b/, 'SSD'],
  [/vychodoslovensk|\bvsds?\b/, 'VSD'],
  [/\bc\d+ ?- ?x3\b/, 'ZSD'],
  [/\bx3 ?[- ] ?c\d/, 'VSD'],
];

export function readFamily(rows: Row[]): Marked<Family> {
  for (const [sign, family] of FAMILY_SIGNS) {
    const row = rows.find(({ text }) => sign.test(text));
    if (row) return new Marked(family, row.line);
  }
  return missing();
}

/** The one value that all matches agree on. */
function agreed(found: Match[], convert: (text: string) => string): Marked<string> | undefined {
  const values = found.map(({ groups }) => convert(groups.find(Boolean) ?? ''));
  return new Set(values).size === 1 ? new Marked(values[0], found[0]?.line) : undefined;
}

/** Levies are set by decisions of their own, which a list may cite too. */
export function readNumber(rows: Row[]): Marked<string> | undefined {
  const ofTariffs = rows.filter(({ text }) => !/systemov|systemu|\bt[sp]s\b/.test(text));
  const found = matches(ofTariffs, /\b(\d{4} ?\/ ?\d{4} ?\/ ?e(?:-[a-z]{1,4})?)\b/);
  return agreed(found, (text) => text.replaceAll(' ', '').toUpperCase());
}

export function readVat(rows: Row[]): Marked<string> | undefined {
  const found = matches(
    rows,
    /(?:\bdph|\bvat|pridanej hodnoty)\b[^%\d.]{0,30}(\d{1,2}) ?%|\b(\d{1,2}) ?% (?:dph|vat)\b/,
  );
  return agreed(found, String);
}

export const readIco = (rows: Row[]): Marked<string> | undefined =>
  agreed(matches(rows, /\bico:? ?((?:\d ?){7}\d)\b/), (text) => text.replaceAll(' ', ''));

const COMPANY =
  /(\p{Lu}[\p{L}\d&'.-]*(?: [\p{L}\d&'.-]+){0,5}?,? (?:spol\. s r\. ?o\.|s\. ?r\. ?o\.|a\. ?s\.|k\. ?s\.|družstvo))/u;

/** The first company that the list names. */
export function readOperator(lines: string[]): Marked<string> | undefined {
  for (const [index, line] of lines.slice(0, 60).entries()) {
    const name = COMPANY.exec(
      line.slice(0, 300).replace(/^.*(?:spoločnos\p{L}+|sústavy|prevádzkovateľa?):? (?=\p{Lu})/iu, ''),
    )?.[1];
    if (name) return new Marked(name.slice(0, 200), index + 1);
  }
  return undefined;
}

/** All its prices include VAT, and would be overstated by it. */
export function hasVatIncluded(rows: Row[]): boolean {
  const has = (pattern: RegExp): boolean => rows.some(({ text }) => pattern.test(text));
  return has(/(?:cen|tarif)\w* .{0,40}(?:\bs|vratane) (?:\d+ ?% )?dph/) && !has(/bez (?:dph|dane)|nezahrn|neobsahuj/);
}
