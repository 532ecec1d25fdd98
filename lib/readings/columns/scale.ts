import { asNumber, msg } from '@/lib/i18n/message';
import { between } from '../file/table';
import type { Role } from '../options';
import type { Inquiry } from '../table/inquiry';
import type { Column, Layout } from '../table/layout';
import { identityIn, meaningOf } from '../table/meaning';
import { titlesOf } from '../table/titles';
import { fold, THOUSANDS, UNIT_LABEL, unitIn, unitsIn, type Unit } from '../table/words';
import type { Arithmetic } from './arithmetic';
import type { Claim } from './claims';
import { columnLabel } from './roles';

// Numbers and words that may scale the values, though nothing calls them a multiplier. They are always asked about.

const UNIT = String.raw`[km]?(?:w|var)h?\b`;
const TENS = String.raw`(10{1,6}|0[.,]0{0,5}1)`;
const WORDS: [string, string][] = [
  ['desiatk\\w+|desitk\\w+|tens|zehn', '10'],
  ['stovk\\w+|sto|hundreds?|hundert', '100'],
  ['tisic\\w*|tis|thousands?|tsd|tausend', '1000'],
  ['mill?ion\\w*|mil|mio', '1000000'],
  ['des[ae]tin\\w+|tenths|zehntel', '0.1'],
  ['s[te]+o?tin\\w+|hundredths', '0.01'],
];
const NAMED = WORDS.map(
  ([word, factor]) =>
    [
      new RegExp(
        String.raw`\b(?:(?:${word})\.? ?(?:of )?[([]?${UNIT}|(?:(?:v|ve|in) |(?<=[([]))(?:${word})\.?[)\]]?(?:$| [([]?${UNIT}))`,
      ),
      factor,
    ] as const,
);
const POWER = new RegExp(String.raw`\b(?:10 ?\^ ?|1e)(-?[1-6])\b`);
/** "[100 kWh]" and "v 0,1 kW", but not "Hala 10 kWh". */
const BEFORE = new RegExp(String.raw`(?:^|[([,] ?|\b(?:v|ve|in|po|spotreba|odber|jednotka:?|unit:?) )${TENS} ?${UNIT}`);
const DIVIDED = new RegExp(String.raw`${UNIT} ?/ ?(10{1,6})(?! ?[a-z\d])`);
/** Any other plural between "in" and the unit, or any other number in its brackets. */
const UNKNOWN = new RegExp(
  String.raw`\b(?:ve? (?!jednotk|mesi|dn|hodin|interval|pasm|tarif|rok|cel)[a-z]+[aoie]ch|in (?!units)[a-z]+s of) ${UNIT}|[([](?!20\d\d|1 )\d+(?:,\d+)? ?[km]?wh[)\]]`,
);

/** The factors that a text may mean; none if it has no scale, or one that its unit already holds. */
function scalesIn(written: string): string[] {
  const text = fold(written.replace(/10(?=[⁻¹²³⁴⁵⁶])/, '10^')).replace(/(\d) (000)\b/g, '$1$2');
  if (THOUSANDS.test(text) || unitsIn(text).length > 1) return [];
  const [power, divisor] = [POWER.exec(text)?.[1], DIVIDED.exec(text)?.[1]];
  // "kWh/10" is written both for tenths and for values that were divided by ten.
  if (divisor) return [divisor, String(1 / Number(divisor))];
  const factor = power
    ? String(Number(`1e${power}`))
    : (NAMED.find(([words]) => words.test(text))?.[1] ?? BEFORE.exec(text)?.[1]?.replace(',', '.'));
  return factor ? [factor] : UNKNOWN.test(text) ? ['0.1', '10', '100', '1000'] : [];
}

/** Titles, a row or a column of units, and footnotes. */
function textsAround(layout: Layout): string[] {
  const { table, columns, headerAt, firstRow } = layout;
  const rows = [
    ...between((headerAt.at(-1) ?? firstRow) + 1, firstRow + 1).slice(0, 3),
    ...between(Math.max(firstRow, table.rowCount - 6), table.rowCount),
  ];
  const lone = rows.flatMap((row) => (table.filled(row).length === 1 ? table.filled(row) : []));
  const units = columns.flatMap(({ header, sample }) => (UNIT_LABEL.test(fold(header)) ? sample.slice(0, 1) : []));
  return [...titlesOf(layout).flat().slice(0, 40), ...lone, ...units];
}

function ask(text: string, factors: string[], inquiry: Inquiry): void {
  inquiry.ask('multiplier', msg('readings.ask.scale', { text: text.slice(0, 80) }), [
    { value: '1', label: msg('readings.choice.unscaled') },
    ...factors.map((value) => ({ value, label: msg('readings.choice.multiplied', { ratio: asNumber(value) }) })),
  ]);
}

export interface Scales<Read> {
  /** With the user's multiplier in the units of those that it is for. */
  columns: Read[];
  /** The factor of a title that may hold for the peaks too; else 1. */
  forPeaks: number;
}

/** Asks about a scale in a header or a title. None until there is a scale and an answer. */
export function withScales<Read extends Column & { text: string; unit: Unit; role: Role }>(
  columns: Read[],
  layout: Layout,
  inquiry: Inquiry,
): Scales<Read> | undefined {
  const { multiplier } = inquiry.options;
  const [main] = columns;
  const scaled = columns.filter(({ header }) => scalesIn(header).length > 0);
  const titles = columns.some(({ text }) => THOUSANDS.test(text)) ? [] : textsAround(layout);
  // A title's "tis. kWh" is a unit, unless the column has plain kWh for its own.
  const thousands = (title: string): boolean =>
    THOUSANDS.test(fold(title)) && !/\d ?(tis|thous)/i.test(title) && unitIn(main?.header ?? '')?.scale === 1;
  const factorsIn = (title: string): string[] => (thousands(title) ? ['1000'] : scalesIn(title));
  const text =
    scaled[0]?.header ??
    titles.find((title) => {
      const { role, unit } = meaningOf(title);
      // A figure in a title is more often a boiler's power or a year's total.
      const figure =
        /\d ?[km]?w/i.test(title) &&
        !(unit?.energy && /^\W*(10+|0[.,]0*1) ?kwh\W*$|\b(v|ve|in|jednotka|unit):? [01]/i.test(title));
      return role !== 'other' && !figure && factorsIn(title).length > 0;
    });
  if (text && !multiplier) ask(text, factorsIn(text), inquiry);
  if (!text || !multiplier || multiplier === 'rows') return undefined;
  const isScaled = (column: Read): boolean =>
    scaled.length > 0
      ? scaled.includes(column) || (column.unit === scaled[0]?.unit && !meaningOf(column.header).unit)
      : column.role !== 'peak' || column === main;
  const factor = Number(multiplier);
  return {
    columns: columns.map((column) => {
      if (!isScaled(column)) return column;
      if (factor !== 1)
        inquiry.note(msg('readings.note.scaled', { column: columnLabel(column), ratio: asNumber(multiplier) }));
      return { ...column, unit: { ...column.unit, scale: column.unit.scale * factor } };
    }),
    forPeaks: scaled.length > 0 ? 1 : factor,
  };
}

/** Beside meter states, a column that nothing explains and that repeats one round number may be their multiplier. */
export function askAboutConstant(unread: Claim[], sums: Arithmetic, inquiry: Inquiry): void {
  for (const claim of inquiry.options.multiplier ? [] : unread) {
    if (claim.role || identityIn(claim.header) || /\b(id|kod|code|cislo|nr|no|rok|year|jahr|pausal)\b/.test(claim.text))
      continue;
    const [value = 0, other] = new Set(sums.of(claim).filter((number) => !Number.isNaN(number)));
    // Transformers' ratios are round: they divide this.
    if (other === undefined && value > 1 && Number.isInteger(value) && 13_200_000 % value === 0)
      ask(columnLabel(claim), [String(value)], inquiry);
  }
}
