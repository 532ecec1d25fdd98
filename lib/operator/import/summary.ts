import type { Message } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import type { Column } from './columns';
import { CUSTOMER_FIELDS, PLACE_FIELDS } from './entry';
import type { Plan, PlannedCustomer, PlannedPoint } from './plan';
import type { PointSheet } from './sheet';

const LISTED = 200;
/** An effect has these as its name and code. */
const NAMING: Column[] = ['customer', 'ico', 'point', 'eic'];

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

export interface ImportSummary {
  counts: Record<Effect['of'], Record<Outcome, number>>;
  /** The first few, with changes to what is on file ahead of additions. */
  effects: Effect[];
  problems: { row: number; column?: Column; letter?: string; message: Message }[];
  problemCount: number;
  ignored: string[];
}

function changesOf<Fields extends Record<keyof Fields, string | null>>(
  held: NoInfer<Fields> | undefined,
  fields: Fields,
  columns: Record<keyof NoInfer<Fields>, Column>,
): Effect['changes'] {
  const given = (Object.keys(columns) as (keyof Fields)[]).filter((field) => fields[field] !== (held?.[field] ?? null));
  return given
    .map((field) => ({ column: columns[field], before: held?.[field] ?? null, after: fields[field] }))
    .filter(({ column }) => held ?? !NAMING.includes(column));
}

const outcomeOf = (held: unknown, changes: number): Outcome => (held ? (changes ? 'changed' : 'unchanged') : 'added');

function customerEffect({ row, held, fields }: PlannedCustomer): Effect {
  const changes = changesOf(held, fields, CUSTOMER_FIELDS);
  const outcome = outcomeOf(held, changes.length);
  return { row, of: 'customer', outcome, name: fields.name, code: fields.ico, changes, contracts: [] };
}

function pointEffect({ row, held, fields, contracts }: PlannedPoint): Effect {
  const changes = changesOf(held, fields, PLACE_FIELDS);
  return {
    ...{ row, of: 'point', name: fields.name, code: fields.eic, changes },
    outcome: outcomeOf(held, changes.length + contracts.length),
    contracts: contracts.map((own) => ({ ...own, replaces: held?.history.find(({ from }) => from === own.from) })),
  };
}

export function summarise({ letters, ignored }: PointSheet, plan: Plan): ImportSummary {
  const [customers, points] = [plan.customers.map(customerEffect), plan.points.map(pointEffect)];
  const having = (effects: Effect[], outcome: Outcome): Effect[] => effects.filter((own) => own.outcome === outcome);
  const count = (effects: Effect[]): Record<Outcome, number> => ({
    added: having(effects, 'added').length,
    changed: having(effects, 'changed').length,
    unchanged: having(effects, 'unchanged').length,
  });
  const all = [...customers, ...points].sort((a, b) => a.row - b.row);
  return {
    counts: { customer: count(customers), point: count(points) },
    effects: [...having(all, 'changed'), ...having(all, 'added')].slice(0, LISTED),
    problems: plan.problems.slice(0, LISTED).map((own) => ({ ...own, letter: own.column && letters[own.column] })),
    problemCount: plan.problems.length,
    ignored,
  };
}
