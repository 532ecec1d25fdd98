import { dec } from '@/lib/core/decimal';
import { asNumber, msg } from '@/lib/i18n/message';
import type { Table } from '../file/table';
import { choices, refuseRow, type Inquiry } from './inquiry';
import type { Layout } from './layout';
import { COMMA, NumberReader, POINT } from './numbers';
import type { ValueColumn } from './roles';
import type { Timeline } from './timeline';
import { fold, NO_VALUE, RATIO_WORD, SUBSTITUTE, UNMEASURED } from './words';

function readColumn(
  table: Table,
  { rows, valueColumns }: Timeline,
  column: ValueColumn,
  numbers: NumberReader,
): Float64Array {
  const values = new Float64Array(rows.length);
  numbers.suffix = column.suffix ?? '';
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as number;
    const index = valueColumns ? (valueColumns[at] as number) : column.index;
    const value = (values[at] = numbers.read(row, index));
    if (Number.isNaN(value) && !table.isEmpty(row, index) && !NO_VALUE.test(fold(table.cell(row, index))))
      refuseRow('badNumber', row, table.cell(row, index));
  }
  return values;
}

/** The mark that sets off thousands in numbers such as 1,234; 0 if they are decimals. */
function thousandsMark(table: Table, numbers: NumberReader, many: boolean, inquiry: Inquiry): number {
  const { doubt } = numbers;
  if (!doubt) return 0;
  const { mark, row, column } = doubt;
  const other = mark === COMMA ? POINT : COMMA;
  const answer = (decimal: 'comma' | 'point'): number => {
    inquiry.source.decimal = decimal;
    return decimal === 'comma' ? POINT : COMMA;
  };
  const [asDecimal, asThousands] = mark === COMMA ? (['comma', 'point'] as const) : (['point', 'comma'] as const);
  // A workbook's own numbers have a point; only its text cells are in doubt.
  if (!table.separator && mark === POINT && !numbers.has('grouping', POINT)) return 0;
  const settle = (decimal: 'comma' | 'point'): number =>
    answer(decimal) === POINT && !table.separator && !numbers.has('grouping', POINT) ? 0 : answer(decimal);
  if (inquiry.corrections.decimal) return settle(inquiry.corrections.decimal);
  const [decimal, grouping] = [numbers.has('decimal', mark), numbers.has('grouping', mark)];
  if (grouping && !decimal) return settle(asThousands);
  const rival = numbers.has('decimal', other) || numbers.has('doubtful', other);
  if (decimal && !grouping && !(table.separator && numbers.has('doubtful', other) && !numbers.has('decimal', other))) {
    settle(asDecimal);
    return 0;
  }
  if (inquiry.options.decimal) return settle(inquiry.options.decimal);
  const value = table.cell(row, column);
  const usual = table.separator === (mark === COMMA ? ';' : ',');
  // Among many values, thousands would leave some in the hundreds, with no mark at all.
  const likely = !rival && !grouping && !numbers.hasHundreds && (usual || (many && table.separator !== ','));
  if (!likely)
    inquiry.ask(
      'decimal',
      msg('readings.ask.decimal', { value, row: String(row + 1) }),
      choices(asDecimal, asThousands),
    );
  else if (!usual) inquiry.note(msg('readings.note.decimal', { value }));
  return likely ? settle(asDecimal) : 0;
}

/** Empties the values whose status says that nothing was measured, and counts the operator's substitutes. */
function applyStatus(table: Table, rows: Int32Array, status: number, values: Float64Array): number {
  const kinds = new Map<string, 'unmeasured' | 'substitute' | 'measured'>();
  let [text, kind, substitutes] = ['', 'measured', 0];
  for (let at = 0; at < rows.length; at++) {
    if (!table.holds(rows[at] as number, status, text)) {
      text = table.cell(rows[at] as number, status);
      if (!kinds.has(text))
        kinds.set(
          text,
          SUBSTITUTE.test(fold(text)) ? 'substitute' : UNMEASURED.test(fold(text)) ? 'unmeasured' : 'measured',
        );
      kind = kinds.get(text) as string;
    }
    if (kind === 'unmeasured') values[at] = NaN;
    else if (kind === 'substitute') substitutes++;
  }
  return substitutes;
}

/** The product of the transformer ratios that the lines above the header give, such as "Koeficient I: 100/5". */
function statedRatio({ preamble, columns }: Layout): string {
  // A ratio may also stand under its label, in the preamble or as a column of the table.
  const isLabel = (cell: string): boolean => RATIO_WORD.test(fold(cell)) && !/\d/.test(cell);
  const lines = [
    ...preamble.flatMap((cells, row) =>
      cells.some((cell) => /\d/.test(cell))
        ? [cells]
        : cells.flatMap((cell, at) => (isLabel(cell) ? [[cell, preamble[row + 1]?.[at] ?? '']] : [])),
    ),
    ...columns.filter(({ header }) => isLabel(header)).map(({ header, sample }) => [header, sample[0] ?? '']),
  ];
  const label = new RegExp(
    `${RATIO_WORD.source}[a-z ()./]{0,30}[:= ]+(\\d+(?:[.,]\\d+)?)(?: ?[av]? ?/ ?(\\d+(?:[.,]\\d+)?))?`,
    'g',
  );
  const ratios = lines.flatMap((cells) => [
    ...fold(cells.join(' ').replace(/(\d) (\d{3})\b/g, '$1$2')).matchAll(label),
  ]);
  const product = ratios.reduce(
    (total, [, over = '1', under = '1']) => total.times(over.replace(',', '.')).div(under.replace(',', '.')),
    dec(1),
  );
  return product.isFinite() && product.gt(0) && product.lt(1e9) ? product.toDecimalPlaces(6).toFixed() : '1';
}

function multiplierOf(layout: Layout, inquiry: Inquiry): number {
  const ratio = statedRatio(layout);
  const { multiplier } = inquiry.options;
  if (!multiplier && ratio !== '1')
    inquiry.ask('multiplier', msg('readings.ask.multiplier', { ratio: asNumber(ratio) }), [
      { value: '1', label: msg('readings.choice.asWritten') },
      { value: ratio, label: msg('readings.choice.multiplied', { ratio: asNumber(ratio) }) },
    ]);
  if (multiplier && Number(multiplier) !== 1)
    inquiry.note(msg('readings.note.multiplied', { ratio: asNumber(multiplier) }));
  if (multiplier) inquiry.source.multiplier = multiplier;
  return Number(multiplier ?? 1);
}

export interface Values {
  column: ValueColumn;
  /** One per record, as written; NaN where nothing was measured. */
  values: Float64Array;
  /** Turns a value into milliwatts or milliwatt-hours. */
  scale: number;
}

export function readValues(layout: Layout, timeline: Timeline, columns: ValueColumn[], inquiry: Inquiry): Values[] {
  const { table } = layout;
  const readAll = (numbers: NumberReader): Float64Array[] =>
    columns.map((column) => readColumn(table, timeline, column, numbers));
  const numbers = new NumberReader(table);
  let all = readAll(numbers);
  const many = timeline.step > 0 && timeline.rows.length >= 24 && columns.every(({ unit }) => unit.scale >= 1);
  const thousands = thousandsMark(table, numbers, many, inquiry);
  if (thousands && numbers.has('doubtful', thousands)) all = readAll(new NumberReader(table, thousands));
  const multiplier = multiplierOf(layout, inquiry);
  return columns.map((column, at) => {
    const values = all[at] as Float64Array;
    const count = column.status === undefined ? 0 : applyStatus(table, timeline.rows, column.status, values);
    if (count > 0 && at === 0) inquiry.note(msg('readings.note.substitutes', { count }));
    return { column, values, scale: column.unit.scale * multiplier * 1e6 };
  });
}

/** Whether the main column counts on from row to row, as a register does. `walls` put its values in order. */
export function isCumulative(
  { column, values }: Values,
  { walls, step, months, ends }: Timeline,
  inquiry: Inquiry,
): boolean {
  const decide = (answer: 'interval' | 'cumulative'): boolean => (inquiry.source.values = answer) === 'cumulative';
  if (!column.unit.energy) return false;
  if (inquiry.corrections.values) return decide(inquiry.corrections.values);
  let [rises, falls, least, most] = [0, 0, Infinity, 0];
  for (let at = 1; at < values.length && falls < 50 + values.length / 100; at++) {
    const change =
      ((values[at] as number) - (values[at - 1] as number)) * ((walls[at] as number) - (walls[at - 1] as number));
    if (change > 0) rises++;
    else if (change < 0) falls++;
    if ((values[at - 1] as number) < least) least = values[at - 1] as number;
    if ((values[at] as number) > most) most = values[at] as number;
  }
  const rising = falls <= rises / 20 + (column.register ? 1 : 0) && (rises > 0 || column.register);
  if (column.register && rising) return decide('cumulative');
  // A short rise from a small value, or months that each took more than the last, can be real consumption.
  const suspect =
    rising &&
    rises >= 3 &&
    (step > 0
      ? rises > 96 || least > most - least
      : !ends && (months ? rises >= 6 && !/spotreb|consum/.test(fold(column.header)) : true));
  if (!column.register && !suspect) return decide('interval');
  if (inquiry.options.values) return decide(inquiry.options.values);
  inquiry.ask(
    'values',
    msg('readings.ask.values', { column: column.header || '–' }),
    choices('cumulative', 'interval'),
  );
  return rising;
}
