import { Marked } from './marked';
import { EURO, toDecimal } from './numbers';
import { pattern, type Hit, type Span } from './span';

/** What a price is per. `euro` is an amount that names no unit. */
export type Unit = 'A' | 'kW' | 'MW' | 'kWh' | 'MWh' | 'step' | 'month' | 'euro' | 'other';

/** A price, or the sign that a table prints where there is none. */
export interface Cell {
  hit: Hit;
  empty: boolean;
  unit?: Unit;
}

/** Cells with nothing between them, and the words that lead up to them. */
export interface Run {
  label: Span;
  cells: Cell[];
}

const PER = String.raw`(?: ?/ ?(?:[km]wh?|[km]varh|a|\d+ ?w|mes(?:iac)?|om)\b\.?)`;
export const UNIT = `${EURO}${PER}+`;
const PRICE = String.raw`(?<![\d,=x]|\d\.|= )(?:(?:\d{1,2}(?: \d{3})|\d{1,6}),\d{1,8}|\d{1,6}\.\d{3,8}|(?<![a-z])(?!20\d\d|19\d\d)\d{1,4}(?:\.\d\d)?(?= ?${EURO}))(?![\d]|[.,]\d)`;
const EMPTY = String.raw`(?<!\S|\b[13] )x(?!\S)|(?<!\S)-(?!\S)|pod\w{1,2} jednotlivych sadzieb`;
const CELL = pattern`(${PRICE})(?: ?[\[(]?(${EURO}${PER}*)[\])]?)?|${EMPTY}`;
/** A number with a unit that is not money. */
const QUANTITY = /^ ?(?:%|[km]wh?\b|kva?\b|a\b(?! \d)|w\b|hod|az\b)/;

const UNITS: [RegExp, Unit][] = [
  [/varh/, 'other'],
  [/kwh/, 'kWh'],
  [/mwh/, 'MWh'],
  [/kw/, 'kW'],
  [/mw/, 'MW'],
  [/\d ?w/, 'step'],
  [/\/ ?a\b/, 'A'],
  [/mes|om/, 'month'],
];

export function unitOf(printed: string): Unit {
  return UNITS.find(([sign]) => sign.test(printed))?.[1] ?? 'euro';
}

export const isEnergy = (unit: Unit | undefined): unit is 'kWh' | 'MWh' => unit === 'kWh' || unit === 'MWh';

function toCell(hit: Hit): Cell | undefined {
  const { printed } = hit.source;
  if (!hit.group(1)) {
    const isBulletOrDash = hit.text === '-' && /^ \D/.test(printed.slice(hit.to, hit.to + 2));
    return isBulletOrDash ? undefined : { hit, empty: true };
  }
  if (hit.group(2) && !/\t[[(]/.test(hit.printed(0))) return { hit, empty: false, unit: unitOf(hit.group(2)) };
  const inCell = /[\t\n]/.test(printed.charAt(hit.to));
  return !inCell && hit.after(8).has(QUANTITY) ? undefined : { hit, empty: false };
}

/** The runs of `span` that hold a price. */
export function findRuns(span: Span): Run[] {
  const groups: Cell[][] = [];
  for (const cell of span.findAll(CELL).flatMap((hit) => toCell(hit) ?? [])) {
    const last = groups.at(-1);
    if (last && cell.hit.from - (last.at(-1)?.hit.to ?? 0) <= 1) last.push(cell);
    else groups.push([cell]);
  }
  let from = span.from;
  return groups
    .filter((cells) => cells.some(({ empty }) => !empty))
    .map((cells) => {
      const words = span.span(from, cells[0]?.hit.from ?? from);
      // A row that lost its price still ends with the currency, and its words are no part of this label.
      const lostPrice = words.findAll(/ €(?:\/a)?[.,]? /).findLast(({ to }) => span.source.printed[to - 1] === '\n');
      const label = words.span(lostPrice?.to ?? from, words.to);
      from = cells.at(-1)?.hit.to ?? from;
      return { label, cells };
    });
}

/** A run that ends its line or cell stands in a table; one that a sentence runs on from does not. */
export function isTabular({ cells }: Run): boolean {
  const last = cells.at(-1)?.hit;
  return cells.length > 1 || !last || !/^,? /.test(last.source.printed.slice(last.to, last.to + 2));
}

export function priceOf({ hit }: Cell): Marked<string> {
  hit.source.taken.add(hit.from);
  return new Marked(toDecimal(hit.group(1)), hit.line);
}
