import { dec, type Decimal } from '@/lib/core/decimal';
import { asNumber, msg } from '@/lib/i18n/message';
import { columnLetter } from '../file/address';
import { between } from '../file/table';
import { refuseRow, type Inquiry } from '../table/inquiry';
import { extent } from '../table/instants';
import type { Column, Layout } from '../table/layout';
import { meaningOf } from '../table/meaning';
import { titlesOf } from '../table/titles';
import { fold, NO_VALUE, wordsOf } from '../table/words';

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const FRACTION = String.raw`${NUMBER}(?: ?(k?)[av]? ?[/:] ?${NUMBER}(?: ?(k?)[av]\b)?)?`;
const LABEL = String.raw`[a-z ()./]{0,30}[:= ]+[x×]? ?`;
/** The ratio of one transformer; those of current and voltage multiply. */
const TRANSFORMER = new RegExp(
  String.raw`(?:koeficient|wandler|\bkoef\b|coefficient|prevod|\bratio|\b(?:mtp|mtn|mti|ptp|ptn|ct)\b|trafo prudu)${LABEL}${FRACTION}`,
  'g',
);
const BARE_TRANSFORMER = /(?<![\d/])(\d{2,4})() ?a? ?\/ ?([15])() ?a\b/g;
/** Without "A", only the word tells it from a date or a house number. */
const NAMED_TRANSFORMER =
  /\b(?:traf[aoy]|transformator\w*|menic\w*)\b[a-z :]{1,20}(\d{2,4})() ?\/ ?([15])(?![.,/]?\d)/g;
/** "40×" at the end of a phrase, unlike "2× ročne". */
const TIMES = /(?<![\w.,/:-])(\d+)(?:[x×]|[ -]?krat)(?= ?(?:[)\]]|$))/g;
/** The whole factor, as "násobiteľ 40", "k = 40" or "x40", but not a breaker's 3x40 or a meter's pulses. */
const FACTOR = new RegExp(
  String.raw`(?:(?:nasobitel|nasobic|nasobit|nasobene|konstanta|wandlerfaktor|zahlerfaktor|\bkonst\b|^fa[kc]tor|multiplier|multipl(?:y|ied))${LABEL}|\bk ?= ?|\bkrat |(?<![a-z\d])(?<!\d )[x×] ?|wh ?[x×*] ?)${FRACTION}(?![\d.,]*\s?(?:a\b|imp|v\b(?! [km]?w)|min|(?<![x×] ?[\d.,]+\s?)kw))`,
  'g',
);

function ratioOf([, over = '1', kiloOver, under = '1', kiloUnder]: RegExpMatchArray): Decimal {
  const number = (text: string, kilo: string | undefined): Decimal =>
    dec(text.replace(',', '.')).times(kilo ? 1000 : 1);
  return number(over, kiloOver).div(number(under, kiloUnder));
}

const joinThousands = (text: string): string => wordsOf(text).replace(/(\d) (\d{3})\b/g, '$1$2');
const isSound = (ratio: Decimal): boolean => ratio.isFinite() && ratio.gt(0) && ratio.lt(1e9);

function ratioIn(texts: string[]): string | undefined {
  const lines = texts.map(joinThousands).filter((line) => !/strat|ucinn|spal|objem/.test(line));
  const found = (pattern: RegExp): Decimal[] => lines.flatMap((line) => [...line.matchAll(pattern)].map(ratioOf));
  const factors = [...new Set(found(FACTOR).map(String))].map((text) => dec(text));
  const ratios = [factors, ...[TRANSFORMER, BARE_TRANSFORMER, NAMED_TRANSFORMER, TIMES].map(found)].find((own) =>
    own.some((ratio) => !ratio.eq(1)),
  );
  const product = ratios?.reduce((total, ratio) => total.times(ratio));
  return product && isSound(product) ? product.toDecimalPlaces(6).toFixed() : undefined;
}

/** Texts beside the header, in the rows' own cells and under the last of them. */
function remarksOf({ table, headerRows, columns }: Layout, rows: Int32Array, among: Column[]): string[] {
  const [, last] = extent(rows);
  const texts = among.filter(({ kind }) => kind === 'text' || kind === 'empty');
  const within = [...rows.subarray(0, 60)].map((row) =>
    table.cells(row).filter((_, index) => index >= columns.length || texts.some((column) => column.index === index)),
  );
  const under = between(Math.max(last + 1, table.rowCount - 10), table.rowCount)
    .map((row) => table.filled(row))
    .filter((cells) => cells.length <= 2);
  const beside = headerRows
    .map((cells) =>
      cells.slice(
        Math.max(
          0,
          cells.findIndex((cell) => cell.endsWith(':')),
        ),
      ),
    )
    .filter(([first]) => first?.endsWith(':'));
  return [...new Set([...beside, ...within, ...under].map((cells) => cells.join(' ').trim()))].filter((line) =>
    /\d/.test(line),
  );
}

/** What a table says of a multiplier. */
export interface Ratios {
  /** In its titles or in the header of the values. */
  titled?: string;
  columns: Column[];
  /** The user's multiplier answered a scale, and is in the units of the columns that have it. */
  inUnits?: boolean;
  /** The product of a row's cells in `columns`. An empty cell repeats the one above it in the same series. */
  at(row: number): number | undefined;
}

export function ratiosOf(layout: Layout, rows: Int32Array, among: Column[]): Ratios {
  const { table, preamble } = layout;
  const isLabel = (cell: string): boolean => meaningOf(cell).why === 'ratio' && !/\d/.test(cell);
  // A ratio may also stand under its label.
  const under = preamble.flatMap((cells, row) =>
    cells.some((cell) => /\d/.test(cell))
      ? []
      : cells.flatMap((cell, at) => (isLabel(cell) ? [`${cell} ${preamble[row + 1]?.[at] ?? ''}`] : [])),
  );
  const headers = among
    .filter(({ kind, header }) => kind === 'number' && meaningOf(header).role !== 'other')
    .map(({ header }) => header);
  const levels = [
    ...headers.slice(0, 30).map((header) => [header]),
    under,
    ...titlesOf(layout),
    remarksOf(layout, rows, among),
  ];
  const labelled = among.filter(
    ({ header, sample }) => meaningOf(header).why === 'ratio' && sample.some((cell) => /\d/.test(cell)),
  );
  // A column with the whole factor goes before the transformers that it comes from.
  const whole = labelled.filter(({ header }) => /nasob|konst|multipl/.test(fold(header)));
  const columns = whole.length > 0 ? whole.slice(0, 1) : labelled;
  const byRow = new Map<number, number>();
  const last: (Decimal | undefined)[] = [];
  let product: number | undefined;
  const known = new Map<string, Decimal>();
  for (const row of columns.length > 0 ? rows : []) {
    const changed = columns.map(({ index }, at) => {
      const cell = table.cell(row, index);
      if (!known.has(cell) && cell && !NO_VALUE.test(fold(cell))) {
        const match = new RegExp(String.raw`^[x×*]? ?${FRACTION} ?[x×a]?$`).exec(joinThousands(cell));
        const ratio = match && ratioOf(match);
        known.set(cell, ratio && isSound(ratio) ? ratio : refuseRow('badNumber', table.origin(row), cell));
      }
      const before = last[at];
      return (last[at] = known.get(cell) ?? before) !== before;
    });
    if (changed.includes(true))
      product = last.reduce<Decimal>((total, ratio) => total.times(ratio ?? 1), dec(1)).toNumber();
    if (product) byRow.set(row, product);
  }
  return { titled: levels.map(ratioIn).find(Boolean), columns, at: (row) => byRow.get(row) };
}

/** What each row's values are multiplied by; none where nothing says so. */
export type Factor = (row: number) => number | undefined;

/** What the user said, if anything. */
export function givenFactor(ratios: Ratios, inquiry: Inquiry): Factor | undefined {
  const { multiplier } = inquiry.options;
  if (!multiplier) return undefined;
  if (multiplier === 'rows') return ratios.at;
  if (Number(multiplier) !== 1 && !ratios.inUnits)
    inquiry.note(msg('readings.note.multiplied', { ratio: asNumber(multiplier) }));
  inquiry.source.multiplier = multiplier;
  return () => (ratios.inUnits ? 1 : Number(multiplier));
}

/**
 * A column beside meter states is what the dial is multiplied by. A ratio in a title, or beside consumption, may be
 * included in the values already, so it is asked about.
 */
export function statedFactor(
  { table }: Layout,
  ratios: Ratios,
  rows: Int32Array,
  states: boolean,
  inquiry: Inquiry,
): Factor {
  const [column] = ratios.columns;
  const own = column ? [...rows].filter((row) => ratios.at(row) !== undefined) : [];
  const [first] = own;
  const change = own.find((row) => ratios.at(row) !== ratios.at(first as number));
  if (column && first !== undefined && states) {
    if (change !== undefined || ratios.at(first) !== 1)
      inquiry.note(msg('readings.note.multipliedByRow', { column: columnLetter(column.index) }));
    return ratios.at;
  }
  const ratio = first !== undefined && ratios.at(first) !== 1 ? String(ratios.at(first)) : ratios.titled;
  if (column && change !== undefined) {
    const [from, to] = [asNumber(ratios.at(first as number) ?? 1), asNumber(ratios.at(change) ?? 1)];
    inquiry.ask(
      'multiplier',
      msg('readings.ask.multiplierChanges', {
        column: columnLetter(column.index),
        from,
        to,
        row: String(table.origin(change) + 1),
      }),
      [
        { value: '1', label: msg('readings.choice.asWritten') },
        { value: 'rows', label: msg('readings.choice.byRow') },
      ],
    );
  } else if (ratio)
    inquiry.ask('multiplier', msg('readings.ask.multiplier', { ratio: asNumber(ratio) }), [
      { value: '1', label: msg('readings.choice.asWritten') },
      { value: ratio, label: msg('readings.choice.multiplied', { ratio: asNumber(ratio) }) },
    ]);
  return () => undefined;
}
