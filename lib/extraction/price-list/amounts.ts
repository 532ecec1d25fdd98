import type { Cell, Row } from './rows';

/** What a price is for. `other` is a unit that no tariff of ours is in, such as cents or a year. */
export type Unit = 'kWh' | 'MWh' | 'kVArh' | 'MVArh' | 'kW' | 'MW' | 'A' | 'step' | 'month' | 'other';

const QUANTITIES: [RegExp, Unit][] = [
  [/\b(?:rok|rocne|den|year|day)\b/, 'other'],
  [/\bmvarh/, 'MVArh'],
  [/\bkvarh/, 'kVArh'],
  [/\bmwh/, 'MWh'],
  [/\bkwh/, 'kWh'],
  [/\bmw\b/, 'MW'],
  [/\bkw\b/, 'kW'],
  [/\b10 ?w\b/, 'step'],
  [/(?:\/|\bza|\bna|\bper|^) ?(?:1 ?)?a\b|amper/, 'A'],
  [/mes|month|\bom\b|miesto/, 'month'],
];

const CURRENCY = String.raw`(?:€|(?<![a-z])eur(?:o|a|ach)?\b)`;
const QUANTITY = String.raw`(?:(?:1|kazd\w+(?: 1)?|jed\w+|zacat\w+) ?)*(?:[mk]varh|[mk]wh?|10 ?w|a|amper\w*|faz\w+|mes\w*|month|om|odberne miesto|rok|den|year|day)\b\.?`;
const PER = String.raw`(?: ?\/ ?\(?| (?:za|na|per) )${QUANTITY}`;
/** `€/A/mesiac`, `EUR za 1 MWh`, `€ bez DPH/kWh` and a bare `€`. */
export const UNIT = String.raw`${CURRENCY}(?: bez dph)?(?:${PER})*`;
const UNITS = new RegExp(UNIT, 'g');
const LEADING_UNIT = new RegExp(String.raw`^ ?[[(]?(?:${UNIT}|(?:${PER})+(?<=\/.*))[\])]?`);
const CENTS = /(?:\bct|\bcent\w*|\bc|eurocent\w*) ?(?:\/|za )/;

const quantityIn = (text: string): Unit | undefined => QUANTITIES.find(([pattern]) => pattern.test(text))?.[1];

/** The units that a text names with their currency, in order. */
export const unitsIn = (text: string): Unit[] => [...text.matchAll(UNITS)].flatMap(([unit]) => quantityIn(unit) ?? []);

/** The one unit that a label or heading names, with or without the currency. */
export function unitIn(text: string): Unit | undefined {
  if (CENTS.test(text)) return 'other';
  const named = new Set(unitsIn(text));
  if (named.size > 1) return undefined;
  const [unit] = named;
  const bare = new RegExp(
    String.raw`(?:^|[[(]|\b(?:za|per) )(?:[mk]varh|[mk]wh?|1 ?a|amper|10 ?w|a(?=\/|$)|mesiac$)\b|\bza ${QUANTITY}`,
    'g',
  );
  const loose = [...text.matchAll(bare)]
    .flatMap(([words]) => quantityIn(words) ?? [])
    .sort((a, b) => Number(a === 'month') - Number(b === 'month'))[0];
  return unit === undefined || (unit === 'month' && loose !== 'other') ? (loose ?? unit) : unit;
}

export interface Amount {
  /** A decimal string. */
  value: string;
  printed: string;
  row: Row;
  cell: Cell;
  unit?: Unit;
  /** A currency follows it. */
  isMoney: boolean;
  /** The words of its cell since the amount before, and those that follow it and are its own. */
  before: string;
  after: string;
  /** Its place in a run of figures and dashes with nothing but spaces between them. */
  run?: { index: number; length: number };
}

const NUMBER =
  /(?<![\w,./-])(?:\d{1,3}(?:[ .]\d{3})+,\d{1,9}|\d{1,3}(?:[ ,]\d{3})+\.\d{1,9}|\d{1,9}[.,]\d{1,9}|\d{1,3}(?: \d{3}){1,2}|\d{1,9})(?!\d|[.,]\d)/g;
const NOT_MONEY = /^ ?(?:%|[kmg]?wh?\b|kva?\b|a\b(?! \d)|h\b|hod|x ?\d|-? ?nasob|\. ?\d|\/\d)/;
const REFERENCE = /(?:\bbod\w*|\bcl\w*\.?|\bods\.?|\bc\.|§|\bcos.{0,4}|\btg.{0,4}|ucinnik\w*|verzia|\btel\.?:?) ?$/;
const FIGURE = String.raw`\d{1,3}(?: \d{3})?[.,]\d+|\d+[.,]\d+`;
const RUN = new RegExp(String.raw`(?:^| )((?:(?:${FIGURE}|[-x])(?: |$)){2,})$`);
const RUN_ITEM = new RegExp(String.raw`${FIGURE}|[-x]`, 'g');

function decimalOf(printed: string): string {
  const [, whole = '', decimals] = /^(.*?)(?:[.,](\d+))?$/.exec(printed) ?? [];
  return whole.replace(/\D/g, '') + (decimals ? `.${decimals}` : '');
}

function placeInRun(text: string, offset: number): Amount['run'] {
  const run = RUN.exec(text)?.[1];
  const start = text.length - (run?.length ?? 0);
  const items = [...(run ?? '').matchAll(RUN_ITEM)];
  const index = items.findIndex((item) => start + item.index === offset);
  return index < 0 ? undefined : { index, length: items.length };
}

function inCell(row: Row, cell: Cell): Amount[] {
  const { text } = cell;
  const amounts: Amount[] = [];
  let start = 0;
  for (const { 0: printed, index } of text.matchAll(NUMBER)) {
    if (index < start) continue;
    const [before, rest] = [text.slice(start, index), text.slice(index + printed.length)];
    const unit = LEADING_UNIT.exec(rest)?.[0] ?? '';
    const isFirst = cell === row.cells[0] && index === 0;
    const inCents = CENTS.test(rest.slice(0, 14));
    // A year or a column's number stands before a unit in brackets; a price has decimals.
    const isMoney = /[.,]/.test(printed)
      ? Boolean(unit) || inCents
      : /^ ?(?:€|eur)/.test(unit) && !/^20\d\d$/.test(printed);
    const isNumbering = isFirst && /^\d{1,2}\.\d{1,2}$/.test(printed) && (rest !== '' || row.cells.length > 1);
    const isFigure = /[.,]/.test(printed)
      ? !NOT_MONEY.test(rest) && !REFERENCE.test(before) && !isNumbering
      : text === printed && row.isGrid && !isFirst && !/^20\d\d$/.test(printed);
    if (!isMoney && !isFigure) continue;
    const after =
      /^ (?:za|vo|v|pre|bez|s|vratane) (?:(?! a | alebo )[^,;(\d])*|^ [vn]t\b(?!:| \d)/.exec(
        rest.slice(unit.length),
      )?.[0] ?? '';
    const named = inCents ? 'other' : quantityIn(unit);
    amounts.push({
      value: decimalOf(printed),
      printed,
      row,
      cell,
      unit: named,
      isMoney,
      before,
      after,
      run: placeInRun(text, index),
    });
    start = index + printed.length + unit.length + after.length;
  }
  return amounts;
}

/** Longer than any cell or sentence of a price list. */
const LONGEST_CELL = 1500;

/** The figures of a row that may be prices. Dates, clause numbers, amperes and percentages are not. */
export function amountsIn(row: Row): Amount[] {
  return row.cells.flatMap((cell) => (cell.text.length > LONGEST_CELL ? [] : inCell(row, cell)));
}
