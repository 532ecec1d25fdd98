import type { Layout } from './layout';
import { COMMODITY, ELECTRIC, identityIn, INWARD, meaningOf, OUTWARD, type Meaning } from './meaning';
import { whenIn, type When } from './when';
import { CHANNEL_LABEL, eicIn, fold, TOTALS, UNIT_LABEL, unitIn, unitsIn, wordsOf, type Unit } from './words';

/** The texts around a table, nearest first: its section, the lines above it, its tab, and the sheet's own titles. */
export function titlesOf({ section, preamble, tab, outer = [], columns, dateColumn }: Layout): string[][] {
  const corner = columns[dateColumn ?? -1]?.header ?? '';
  const above = [...preamble.map((cells) => cells.join(' ')), ...(unitIn(corner) ? [corner] : [])];
  return [section ? [section] : [], above, tab ? [tab] : [], outer].filter((lines) => lines.length > 0);
}

/** What the nearest titles that speak of a matter say of it. */
function nearest<Said>(layout: Layout, read: (lines: string[]) => Said | undefined): Said | undefined {
  for (const lines of titlesOf(layout)) {
    const said = read(lines);
    if (said !== undefined) return said;
  }
  return undefined;
}

/** A reserved capacity "in kW" or a price "per MWh" says nothing of the values. */
function unitOf(texts: string[]): Unit | undefined {
  const lines = texts.map(fold);
  const labelled = lines.filter((line) => UNIT_LABEL.test(line) && !/cena|price/.test(line));
  const titles = lines.filter(
    (line) =>
      !/\d ?[km]?w|kapacit|capacit|\bm?rk\b|\bmax|prikon|instal|cena|price|eur|\/ ?[km]wh/.test(line) &&
      !TOTALS.test(line),
  );
  return unitIn((unitsIn(labelled.join(' ')).length > 0 ? labelled : titles).join(' '));
}

/** A firm's name or address may hold any word. */
export const PARTICULARS =
  /s\. ?r\. ?o|\ba\. ?s\.|\bltd\b|dodavatel|odberatel|zakaznik|supplier|customer|adres|address|firma/;
/** A tab for a month, week or year. "M3" is not gas. */
export const PERIOD_CODE = /^(M|[CK]?W|FY) ?\d\d?$/;
const PRODUCTION = /\b(vyrob[ay]|vyroben\w+|fve|fvz|pv|production|generation|solar\w*)\b|fotovolt|photovolt|erzeug/;
export const FEED_IN =
  /\bdo (siete|site|sustavy|soustavy)|to (the )?grid|pretok|prebytk|feed.?in|einspeis|cinna dodavka|^(dodavka|export)( \d{1,4})?$/;
const OWN_PLANT = /vyrob\w+ (z )?(fve|elektr|fotov)|(pv|solar) (prod|gener|yield)/;
export const STATES = /\bstavy?\b|odpoc|odect|odecet|ciselnik|meter (read|stat)/;

/** What titles say that the values are. */
export interface Subject extends Meaning {
  /** The words that say so. */
  title: string;
  /** It holds also for a column headed "consumption", as when one sheet was copied from another. */
  firm?: boolean;
}

function subjectOf(texts: string[]): Subject | undefined {
  const lines = texts.map((title) => ({ title, text: wordsOf(title) })).filter(({ text }) => !PARTICULARS.test(text));
  const saying = (words: RegExp): (typeof lines)[number] | undefined => lines.find(({ text }) => words.test(text));
  const channel = lines.filter(({ text }) => CHANNEL_LABEL.test(text));
  const labelled = meaningOf(channel.map(({ text }) => text).join(' '));
  if (labelled.named && (labelled.role !== 'other' || labelled.why === 'production'))
    return { ...labelled, title: channel[0]?.title ?? '' };
  for (const { title, text } of lines) {
    // "NT" or "Jalová dodávka" heads a block; a long title that mentions them does not.
    const meaning = meaningOf(text);
    if (
      text.split(' ').length <= 5 &&
      !text.includes(':') &&
      (['vt', 'nt'].includes(meaning.role ?? '') || (/jalov|reactive/.test(text) && !/cinn|\bactive/.test(text)))
    )
      return { ...meaning, title, firm: true };
  }
  if (saying(INWARD)) return { role: 'offtake', title: '' };
  const fed =
    saying(FEED_IN) ??
    lines.find(({ text }) => /dodavk/.test(text) && OUTWARD.test(text) && !/faktur|uctov|zmluv|smlouv|:/.test(text));
  if (fed) return { role: 'supply', named: true, title: fed.title, firm: FEED_IN.test(fed.text) };
  const made = saying(PRODUCTION);
  return made && { role: 'other', why: 'production', named: true, title: made.title, firm: OWN_PLANT.test(made.text) };
}

export interface Titled {
  unit?: Unit;
  subject?: Subject;
  /** The title that speaks of gas, heat or water and not of electricity. */
  commodity?: string;
  /** They speak of meter readings. */
  states: boolean;
}

export function readTitles(layout: Layout): Titled {
  const commodity = nearest(layout, (texts) => {
    const lines = texts.filter((line) => !PARTICULARS.test(fold(line)) && !PERIOD_CODE.test(line));
    return lines.some((line) => ELECTRIC.test(fold(line))) ? '' : lines.find((line) => COMMODITY.test(fold(line)));
  });
  return {
    unit: nearest(layout, unitOf),
    subject: nearest(layout, subjectOf),
    commodity: commodity || undefined,
    states: titlesOf(layout).some((lines) => lines.some((line) => STATES.test(fold(line)))),
  };
}

const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)];
const single = <Value>(values: Value[]): Value | undefined => (distinct(values).length === 1 ? values[0] : undefined);
/** When the sheet was made, not what it is about. */
const PRINTED = /vytla|vytis|vytvor|vyprac|vystav|export|print|creat|generat|aktualiz|updated/;

/** The one year that the nearest titles or the headers name. 0 if they name several or none. */
export function titledYear(layout: Layout): number {
  const yearsIn = (lines: string[]): string[] =>
    lines.flatMap((line) =>
      PRINTED.test(fold(line)) && /\d[-./]\d+[-./]\d/.test(line) ? [] : (line.match(/(?<![\d.])20\d\d(?!\d)/g) ?? []),
    );
  const headers = layout.columns.filter(({ header }) => meaningOf(header).role !== 'other').map(({ header }) => header);
  const [first = [], ...others] = titlesOf(layout);
  const levels = layout.section ? [first, headers, ...others] : [[...first, ...headers], ...others];
  const years = levels.map(yearsIn).find((found) => found.length > 0);
  return years ? Number(single(years) ?? 0) : (titledPeriod(layout)?.year ?? 0);
}

/** The one day or period shorter than a year that the nearest titles name. */
export function titledPeriod(layout: Layout): When | undefined {
  return nearest(layout, (lines) => {
    const named = lines
      .flatMap((line) => (PRINTED.test(fold(line)) ? [] : (whenIn(line) ?? [])))
      .filter(({ months }) => months < 12);
    const periods = named.filter(({ months, until }) => months > 0 || until);
    const best = periods.length > 0 ? periods : named;
    return single(best.map(({ month }) => month)) ? best[0] : undefined;
  });
}

export function titledEic(layout: Layout): string | undefined {
  const own = distinct(layout.preamble.flat().flatMap((cell) => eicIn(cell) ?? []));
  return (
    eicIn(layout.section ?? '') ??
    single(own) ??
    eicIn(layout.tab ?? '') ??
    (own.length > 0 ? undefined : single((layout.outer ?? []).flatMap((line) => eicIn(line) ?? [])))
  );
}

/** The value of a line such as "Elektromer: 1001" or "Odberné miesto; Hala". */
export function titledIdentity(
  { preamble, section }: Layout,
  ...kinds: ReturnType<typeof identityIn>[]
): string | undefined {
  const pairs = [...preamble, [section ?? '']].map((cells) =>
    cells.length === 1 ? (cells[0] ?? '').split(/: */) : cells,
  );
  return single(pairs.flatMap(([label = '', value]) => (value && kinds.includes(identityIn(label)) ? [value] : [])));
}
