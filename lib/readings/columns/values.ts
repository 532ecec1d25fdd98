import { msg } from '@/lib/i18n/message';
import type { Table } from '../file/table';
import { choices, refuseRow, type Inquiry } from '../table/inquiry';
import type { Layout } from '../table/layout';
import { COMMA, NumberReader, POINT } from '../table/numbers';
import { DAY_MINUTES } from '../table/records';
import type { Timeline } from '../table/timeline';
import { fold, NO_VALUE, SUBSTITUTE, UNMEASURED } from '../table/words';
import type { Chosen, ValueColumn } from './choose-columns';

function readColumn(
  table: Table,
  rows: Int32Array,
  /** One for all rows, or each row's own. */
  column: number | Int32Array,
  numbers: NumberReader,
): Float64Array {
  const values = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as number;
    const index = typeof column === 'number' ? column : (column[at] as number);
    const value = (values[at] = numbers.read(row, index));
    if (Number.isNaN(value) && !table.isEmpty(row, index) && !NO_VALUE.test(fold(table.cell(row, index))))
      refuseRow('badNumber', table.origin(row), table.cell(row, index));
  }
  return values;
}

interface Hints {
  /** There are so many values that thousands would leave some in the hundreds. */
  many: boolean;
  /** As decimals, the values are a few kWh for a month, or a meter's whole count. */
  tiny: boolean;
  /** The thousands mark that other columns use. */
  shown: number;
}

/** The mark that sets off thousands in numbers such as 1,234; 0 if they are decimals. */
function thousandsMark(table: Table, numbers: NumberReader, { many, tiny, shown }: Hints, inquiry: Inquiry): number {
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
  if (shown === mark && !decimal) return settle(asThousands);
  const value = table.cell(row, column);
  const usual = mark === COMMA ? table.separator === ';' && !tiny : table.separator === ',';

  const likely = !rival && !grouping && !numbers.hasHundreds && (usual || (many && table.separator !== ','));
  if (!likely)
    inquiry.ask(
      'decimal',
      msg('readings.ask.decimal', { value, row: String(table.origin(row) + 1) }),
      choices(asDecimal, asThousands),
    );
  else if (!usual) inquiry.note(msg('readings.note.decimal', { value }));
  return likely ? settle(asDecimal) : 0;
}

interface Statuses {
  /** The records of which nothing was measured. */
  unmeasured: number[];
  /** How many values the operator made up. */
  substitutes: number;
}

function readStatuses(table: Table, rows: Int32Array, status: number): Statuses {
  const kinds = new Map<string, 'unmeasured' | 'substitute' | 'measured'>();
  const statuses: Statuses = { unmeasured: [], substitutes: 0 };
  let [text, kind] = ['', 'measured'];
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
    if (kind === 'unmeasured') statuses.unmeasured.push(at);
    else if (kind === 'substitute') statuses.substitutes++;
  }
  return statuses;
}

export interface Values {
  column: ValueColumn;
  /** One per record, as written; NaN where nothing was measured. */
  values: Float64Array;
  /** Turns a value into milliwatts or milliwatt-hours, before any multiplier. */
  scale: number;
  /** Reads a cell of another row the same way. */
  read(row: number): number;
}

export function readValues(
  layout: Layout,
  timeline: Timeline,
  { columns, thousands: shown }: Chosen,
  inquiry: Inquiry,
): Values[] {
  const { table } = layout;
  const readAll = (numbers: NumberReader): Float64Array[] =>
    columns.map(({ index, suffix = '' }) => {
      numbers.suffix = suffix;
      return readColumn(table, timeline.rows, timeline.valueColumns ?? index, numbers);
    });
  const numbers = new NumberReader(table);
  let all = readAll(numbers);
  const many = timeline.step > 0 && timeline.rows.length >= 24 && columns.every(({ unit }) => unit.scale >= 1);
  const [main] = columns;
  const daily = timeline.walls.some(
    (wall, at) => Math.abs(wall - (timeline.walls[at + 1] ?? NaN)) <= DAY_MINUTES && wall !== timeline.walls[at + 1],
  );
  const tiny =
    timeline.step === 0 &&
    main?.unit.scale === 1 &&
    (!daily || main.holds !== 'use') &&
    !all[0]?.some((value) => value >= 100);
  const thousands = thousandsMark(table, numbers, { many, tiny, shown }, inquiry);
  if (thousands && numbers.has('doubtful', thousands)) all = readAll(new NumberReader(table, thousands));
  const statuses = new Map<number | undefined, Statuses>();
  for (const { status } of columns)
    if (status !== undefined && !statuses.has(status)) statuses.set(status, readStatuses(table, timeline.rows, status));
  return columns.map((column, at) => {
    const values = all[at] as Float64Array;
    const { unmeasured = [], substitutes: count = 0 } = statuses.get(column.status) ?? {};
    for (const record of unmeasured) values[record] = NaN;
    if (count > 0 && at === 0) inquiry.note(msg('readings.note.substitutes', { count }));
    const reader = Object.assign(new NumberReader(table, thousands), { suffix: column.suffix ?? '' });
    return { column, values, scale: column.unit.scale * 1e6, read: (row) => reader.read(row, column.index) };
  });
}
