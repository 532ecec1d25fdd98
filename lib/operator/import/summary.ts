import { groupBy } from '@/lib/core/group-by';
import { uniqueMessages, type Message } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import type { DatedMeter } from '@/lib/points/meters';
import type { Column } from './columns';
import { CUSTOMER_FIELDS, METER_FIELDS, PLACE_FIELDS } from './entry';
import type { SheetColumn } from './mapping';
import type { Plan, PlannedCustomer, PlannedPoint } from './planned';
import type { PointSheet } from './sheet';

const LISTED = 200;
const OF_A_CAUSE = { rows: 12, messages: 3 };
/** An effect has these as its name and code. */
const NAMING: Column[] = ['customer', 'ico', 'point', 'eic'];
/** An effect shows the line that they make. */
const ADDRESS_PARTS: Column[] = ['street', 'postcode', 'city', 'country'];

export type Outcome = 'added' | 'changed' | 'unchanged';

export interface Effect {
  row: number;
  of: 'customer' | 'point';
  outcome: Outcome;
  name: string;
  /** An IČO or EIC. */
  code: string | null;
  changes: { column: Column; before: string | null; after: string | null }[];
  contracts: (Contract & { replaces?: Contract })[];
}

/** One kind of fault in one column, however many rows have it. */
export interface Cause {
  column?: Column;
  letter?: string;
  /** The first few of each. */
  messages: Message[];
  rows: number[];
  count: number;
}

export interface ImportSummary {
  counts: Record<Effect['of'], Record<Outcome, number>>;
  /** The first few, with changes to what is on file ahead of additions. */
  effects: Effect[];
  problems: { row: number; column?: Column; letter?: string; message: Message }[];
  problemCount: number;
  causes: Cause[];
  columns: SheetColumn[];
  obstacle?: Message;
  ignored: string[];
  /** The new points that take their customer's address, and the first few of their rows. */
  atSeat: { count: number; rows: number[] };
}

function changesOf<Fields extends { [Field in keyof Fields]?: string | null }>(
  held: NoInfer<Fields> | undefined,
  fields: Fields,
  columns: Record<keyof NoInfer<Fields>, Column>,
): Effect['changes'] {
  const given = (Object.keys(columns) as (keyof Fields)[]).filter(
    (field) => (fields[field] ?? null) !== (held?.[field] ?? null),
  );
  return given
    .map((field) => ({ column: columns[field], before: held?.[field] ?? null, after: fields[field] ?? null }))
    .filter(({ column }) => held ?? !NAMING.includes(column));
}

const outcomeOf = (held: unknown, changes: number): Outcome => (held ? (changes ? 'changed' : 'unchanged') : 'added');

function customerEffect({ row, held, fields }: PlannedCustomer): Effect {
  const all = changesOf(held, fields, CUSTOMER_FIELDS);
  const hasLine = all.some(({ column }) => column === 'customerAddress');
  const changes = all.filter(({ column }) => !hasLine || !ADDRESS_PARTS.includes(column));
  const outcome = outcomeOf(held, changes.length);
  return { row, of: 'customer', outcome, name: fields.name, code: fields.ico, changes, contracts: [] };
}

/** What every meter has unless it says otherwise is not worth showing. */
function meterCells(meter: DatedMeter | undefined): Record<keyof typeof METER_FIELDS, string | null> {
  return {
    number: meter?.number ?? null,
    multiplier: meter?.multiplier ?? '1',
    registers: String(meter?.registers ?? 1),
  };
}

function pointEffect({ row, held, fields, contracts, meter }: PlannedPoint): Effect {
  const fitted = meter ? changesOf(meterCells(meter.before), meterCells(meter.after), METER_FIELDS) : [];
  const changes = [
    ...changesOf(held, fields, PLACE_FIELDS),
    ...fitted.map((change) => (held ? change : { ...change, before: null })),
  ];
  return {
    ...{ row, of: 'point', name: fields.name, code: fields.eic, changes },
    outcome: outcomeOf(held, changes.length + contracts.length),
    contracts: contracts.map((own) => ({ ...own, replaces: held?.history.find(({ from }) => from === own.from) })),
  };
}

export function summarise({ columns, obstacle, ignored }: PointSheet, plan: Plan): ImportSummary {
  const letterOf = (column: Column | undefined): string | undefined =>
    columns.find((own) => own.column === column)?.letter;
  const causes = [...groupBy(plan.problems, ({ column, message }) => `${column} ${message.messageKey}`).values()].map(
    (own): Cause => ({
      column: own[0]?.column,
      letter: letterOf(own[0]?.column),
      messages: uniqueMessages(own.map(({ message }) => message)).slice(0, OF_A_CAUSE.messages),
      rows: own.slice(0, OF_A_CAUSE.rows).map(({ row }) => row),
      count: own.length,
    }),
  );
  const [customers, points] = [plan.customers.map(customerEffect), plan.points.map(pointEffect)];
  const having = (effects: Effect[], outcome: Outcome): Effect[] => effects.filter((own) => own.outcome === outcome);
  const count = (effects: Effect[]): Record<Outcome, number> => ({
    added: having(effects, 'added').length,
    changed: having(effects, 'changed').length,
    unchanged: having(effects, 'unchanged').length,
  });
  const all = [...customers, ...points].sort((a, b) => a.row - b.row);
  const seated = plan.points.flatMap(({ atSeat, row }) => (atSeat ? row : [])).sort((a, b) => a - b);
  return {
    counts: { customer: count(customers), point: count(points) },
    effects: [...having(all, 'changed'), ...having(all, 'added')].slice(0, LISTED),
    problems: plan.problems.slice(0, LISTED).map((own) => ({ ...own, letter: letterOf(own.column) })),
    problemCount: plan.problems.length,
    atSeat: { count: seated.length, rows: seated.slice(0, OF_A_CAUSE.rows) },
    ...{ causes, columns, obstacle, ignored },
  };
}
