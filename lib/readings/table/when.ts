import { addDays, dayAt, DAY_MS } from '@/lib/core/calendar';
import { weekdayIndex } from '../clock';
import { fold } from './words';

// Days and periods as people write them: "I/2025", "1. štvrťrok", "od 1.1. do 31.1.2025", "Stav k 31.10.".

/** 0 stands for what the text leaves out. */
export interface When {
  year: number;
  month: number;
  day: number;
  /** How many months it covers from `month` on; 0 for a day or a range of days. */
  months: number;
  /** The last day of a range of days. */
  until?: Pick<When, 'year' | 'month' | 'day'>;
}

const MONTHS = [
  'jan(uar[aiy]?|ner)?|led(en|na)?',
  'feb(r|ruar[aiy]?)?|uno(ra?)?',
  'mar(ec|ca|ch|ci|z)?|mrz|bre(z|zen|zna)?',
  'apr(il[ai]?)?|dub(en|na)?',
  'ma[jyi]a?|kve(t|ten|tna)?',
  'jun[aei]?|cerv(en|na)|cvn',
  'jul[aiy]?|cerven(ec|ce)|cvc',
  'aug(ust[ae]?)?|srp(en|na)?',
  'sep(t|tember|tembr[ai])?|zari?',
  'o[kc]t(ober|obr[ai])?|rij(en|na)?',
  'nov(ember|embr[ai])?|lis(topadu?)?',
  'de[cz](ember|embr[ai])?|pro(s|sinec|since)?',
].map((names) => new RegExp(`^(${names})$`));
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

/** 1 to 12, or 0 for a word that is no month. */
export function monthNamed(word: string): number {
  return MONTHS.findIndex((pattern) => pattern.test(word)) + 1;
}

/** A number up to 12 in either kind of numerals, with or without its dot; else 0. */
export function ordinalOf(cell: string): number {
  const text = cell.toLowerCase().replace(/\.$/, '');
  return /^(0?[1-9]|1[0-2])$/.test(text) ? Number(text) : ROMAN.indexOf(text) + 1;
}

export const isYear = (cell: string): boolean => /^(199|20\d)\d$/.test(cell);
const yearOf = (digits = '0'): number => Number(digits) + (digits.length === 2 ? 2000 : 0);
const span = (year: number, month: number, months = 1): When | undefined =>
  month >= 1 && months >= 1 ? { year, month, day: 0, months } : undefined;
const dayOf = (year: number, month: number, day: number): When | undefined =>
  month >= 1 && month <= 12 && day >= 1 && day <= 31 ? { year, month, day, months: 0 } : undefined;

const YEAR = String.raw`(199\d|20\d\d|0000)`;
const ANY_YEAR = String.raw`(199\d|20\d\d|\d\d)`;
const MARK = String.raw`[-./ ']*`;
const pattern = (source: string): RegExp => new RegExp(`^${source}$`);
const PART = String.raw`(?:([1-4]|i{1,3}|iv)(?:\.|st|nd|rd|th)? ?(q|quart(?:al|er)|kv\w*|stvrtrok|ctvrtleti|polrok|pololeti|h)\.?|([qh]) ?([1-4]))`;

function partOfYear(
  year: string | undefined,
  [number, word, letter = word, digit = number]: (string | undefined)[],
): When | undefined {
  const months = /^[hp]/.test(letter ?? '') ? 6 : 3;
  const month = (ordinalOf(digit ?? '') - 1) * months + 1;
  return month <= 12 ? span(yearOf(year), month, months) : undefined;
}

/** By ISO 8601. */
function weekOf(year: string | undefined, week: string | undefined): When | undefined {
  const fourth = Date.UTC(Number(year), 0, 4);
  const monday = dayAt(fourth + (7 * (Number(week) - 1) - weekdayIndex(fourth)) * DAY_MS);
  const [first, until] = [whenOf(monday), whenOf(addDays(monday, 6))];
  return first && { ...first, until };
}

const FORMS: [RegExp, (groups: (string | undefined)[]) => When | undefined][] = [
  [pattern(String.raw`${YEAR}[-./] ?(\d\d?)[-./] ?(\d\d?)\.?`), ([y, m, d]) => dayOf(yearOf(y), Number(m), Number(d))],
  [pattern(String.raw`(\d\d?)\. ?(\d\d?)\. ?${ANY_YEAR}?`), ([d, m, y]) => dayOf(yearOf(y), Number(m), Number(d))],
  // With slashes, only where the numbers themselves tell the day from the month.
  [
    pattern(String.raw`(\d\d?)/(\d\d?)/${YEAR}`),
    ([d, m, y]) =>
      Number(d) > 12 || d === m
        ? dayOf(yearOf(y), Number(m), Number(d))
        : dayOf(yearOf(y), Number(d), Number(m) > 12 ? Number(m) : 0),
  ],
  [
    pattern(String.raw`(\d\d?)\. ?([a-z]+)\.? ?${YEAR}?`),
    ([d, m = '', y]) => dayOf(yearOf(y), monthNamed(m) || (y ? ordinalOf(m) : 0), Number(d)),
  ],
  [pattern(String.raw`(\d\d?) ([a-z]+) ${YEAR}`), ([d, m = '', y]) => dayOf(yearOf(y), monthNamed(m), Number(d))],
  [pattern(String.raw`([a-z]{3,})${MARK}${ANY_YEAR}?`), ([m = '', y]) => span(yearOf(y), monthNamed(m))],
  [pattern(String.raw`(\d\d?|[ivx]+) ?(?:[-./ ]|\.[ /]) ?${YEAR}`), ([m = '', y]) => span(yearOf(y), ordinalOf(m))],
  [pattern(String.raw`(\d\d?(?=[-/])|[ivx]+)\.?[-./](1[3-9]|[23]\d)`), ([m = '', y]) => span(yearOf(y), ordinalOf(m))],
  [
    pattern(String.raw`${YEAR} ?[-./ m] ?m?(\d\d?|[a-z]+)\.?`),
    ([y, m = '']) => span(yearOf(y), ordinalOf(m) || monthNamed(m)),
  ],
  [
    pattern(String.raw`(\d\d?|[ivx]+)\.? ?(?:mesiac|mesic)${MARK}${YEAR}?`),
    ([m = '', y]) => span(yearOf(y), ordinalOf(m)),
  ],
  [pattern(String.raw`${PART}${MARK}${ANY_YEAR}?`), (groups) => partOfYear(groups[4], groups)],
  [pattern(String.raw`${YEAR}${MARK}${PART}`), ([y, ...groups]) => partOfYear(y, groups)],
  [pattern(String.raw`(?:rok|roku|r\.|year|fy)? ?${YEAR}`), ([y]) => span(yearOf(y), 1, 12)],
  [pattern(String.raw`${YEAR}${MARK}w([0-4]?\d|5[0-3])`), ([y, week]) => weekOf(y, week)],
  [pattern(String.raw`([0-4]?\d|5[0-3])\.? ?(?:tyzden|tyden)${MARK}${YEAR}`), ([week, y]) => weekOf(y, week)],
];

function single(text: string): When | undefined {
  for (const [form, read] of FORMS) {
    const match = form.exec(text);
    const when = match && read(match.slice(1));
    if (when) return when;
  }
  return undefined;
}

/** The first half borrows what it leaves out from the second: "1. - 31.1.2025", "január - marec 2025". */
function range(opening: string, closing: string): When | undefined {
  const last = single(closing);
  if (!last || last.months > 1) return undefined;
  const bare = last.day
    ? /^\d\d?\.?$/.test(opening) && dayOf(0, last.month, parseInt(opening))
    : span(0, ordinalOf(opening));
  const first = bare || single(opening) || single(`${opening}.`);
  if (!first || first.months !== last.months) return undefined;
  const year = first.year || (last.year && last.year - (first.month > last.month ? 1 : 0));
  if (last.day) return { ...first, year, until: last };
  return span(
    year,
    first.month,
    (last.year ? 12 * (last.year - year) : last.month < first.month ? 12 : 0) + last.month - first.month + 1,
  );
}

const NTH = [/^(prv|first|erst)/, /^(druh|second|zweit)/, /^(tret|third|dritt)/, /^([sc]tvrt|fourth|viert)/];
const NTH_PART = /^[a-z]+(?= (stvrtrok|ctvrtleti|kvartal|quart|polrok|pololeti))/;

/** The day or period that a whole cell names. */
export function whenOf(cell: string): When | undefined {
  const text = fold(cell)
    .replace(/^(od|from|k|ku|za) /, '')
    .replace(NTH_PART, (word) => String(NTH.findIndex((nth) => nth.test(word)) + 1 || word));
  if (text.length > 60) return undefined;
  let when = single(text);
  for (const { index, 0: mark } of when ? [] : text.matchAll(/ ?- ?| (?:az|do|to) /g))
    when ??= range(text.slice(0, index), text.slice(index + mark.length));
  return when;
}

/** Czech abbreviations that are also ordinary words. */
const NO_MONTH = /^(pro|led|lis|dub|zar)$/;
const LONGEST_PHRASE = 8;

/** The longest stretch of a text that names a day or period, and the words around it. */
export function whenIn(text: string): (When & { rest: string }) | undefined {
  const words = text
    .split(/[\s_]+|(?=[([),:;*])|(?<=[([,:])/)
    .filter(Boolean)
    .slice(0, 40);
  const telling = words.map((word) => /\d/.test(word) || monthNamed(fold(word).replace(/[-./].*/, '')) > 0);
  for (let length = Math.min(words.length, LONGEST_PHRASE); length > 0; length--)
    for (let from = 0; from + length <= words.length; from++) {
      if (!telling.slice(from, from + length).includes(true)) continue;
      const phrase = words.slice(from, from + length).join(' ');
      const when =
        NO_MONTH.test(fold(phrase)) && words.some((word) => word !== phrase && !/^(\W|[km]wh)$/i.test(word))
          ? undefined
          : whenOf(phrase);
      if (when)
        return {
          ...when,
          rest: words
            .toSpliced(from, length)
            .join(' ')
            .replace(/([([]) | (?=[),:])/g, '$1')
            .replace(/\(\)/, '')
            .trim(),
        };
    }
  return undefined;
}

/** In a spelling that `whenOf` and `StampReader` read back. */
export function spell({ year, month, day, months, until }: When): string {
  const two = (number: number): string => String(number).padStart(2, '0');
  const monthAt = (index: number): string =>
    `${String(year && year + Math.floor(index / 12)).padStart(4, '0')}-${two((index % 12) + 1)}`;
  if (day)
    return `${monthAt(month - 1)}-${two(day)}${until ? ` - ${spell({ ...until, months: 0, until: undefined })}` : ''}`;
  return months > 1 ? `${monthAt(month - 1)} - ${monthAt(month + months - 2)}` : monthAt(month - 1);
}
