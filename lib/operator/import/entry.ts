import { z } from 'zod';
import { decisionOn } from '@/lib/analytics/decision-on';
import { eicInput } from '@/lib/core/eic';
import { dayInput, parseInput } from '@/lib/core/input';
import { isRefusal, refuse, type Problem } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { contractSchema, type Contract } from '@/lib/points/contracts';
import { contractOf, rateOf } from '@/lib/pricing/contract';
import { fold } from '@/lib/readings/table/words';
import type { Decision } from '@/lib/tariff/decision';
import { METERINGS } from '@/lib/tariff/vocabulary';
import { customerSchema, placeSchema, type CustomerDetails, type Place } from '../details';
import type { Column } from './columns';
import type { CellProblem, SheetRow } from './sheet';

type Cells = SheetRow['cells'];

export const CUSTOMER_FIELDS = {
  name: 'customer',
  ico: 'ico',
  taxId: 'taxId',
  vatId: 'vatId',
  address: 'customerAddress',
  email: 'email',
} as const satisfies Record<keyof CustomerDetails, Column>;

export const PLACE_FIELDS = {
  eic: 'eic',
  name: 'point',
  address: 'pointAddress',
  endedOn: 'endedOn',
} as const satisfies Record<keyof Place, Column>;

/** The narrower path comes first. */
const CONTRACT_FIELDS: Record<string, Column> = {
  from: 'from',
  rate: 'rate',
  'point.metering': 'metering',
  'point.breaker': 'breaker',
  'point.mrkKw': 'mrkKw',
  'point.rk.amps': 'rkAmps',
  'point.rk.type': 'rkType',
  'point.rk': 'rkKw',
  'point.unmetered': 'watts',
};

/** The step's result; or nothing, with its problems reported under the columns that they came from. */
function attempt<Result>(
  row: number,
  columns: Record<string, Column>,
  problems: CellProblem[],
  step: () => Result,
): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const columnOf = ({ field }: Problem): Column | undefined =>
      Object.entries(columns).find(([path]) => `${field}.`.startsWith(`${path}.`))?.[1];
    problems.push(...error.problems.map((problem) => ({ row, column: columnOf(problem), message: problem.message })));
    return undefined;
  }
}

const fieldsOf = (cells: Cells, columns: Record<string, Column>): Record<string, string | undefined> =>
  Object.fromEntries(Object.entries(columns).map(([field, column]) => [field, cells[column] || undefined]));

export function customerOf({ row, cells }: SheetRow, problems: CellProblem[]): CustomerDetails | undefined {
  return attempt(row, CUSTOMER_FIELDS, problems, () => parseInput(customerSchema, fieldsOf(cells, CUSTOMER_FIELDS)));
}

const givenPlaceSchema = placeSchema.partial({ name: true, address: true }).extend({ eic: eicInput });

export function placeOf(
  { row, cells }: SheetRow,
  problems: CellProblem[],
): z.output<typeof givenPlaceSchema> | undefined {
  return attempt(row, PLACE_FIELDS, problems, () => parseInput(givenPlaceSchema, fieldsOf(cells, PLACE_FIELDS)));
}

function rkTypeOf(cell: string): string {
  const text = fold(cell);
  if (/^(12( ?m.*)?|dvanast.*|twelve.*|rocn.*|year.*)$/.test(text)) return '12m';
  if (/^(3( ?m.*)?|troj.*|three.*|stvrtroc.*|quarter.*)$/.test(text)) return '3m';
  return /^(1( ?m.*)?|mesac.*|month.*)$/.test(text) ? '1m' : cell;
}

const neededSchema = z.object({ from: dayInput, rate: z.string().min(1), metering: z.enum(METERINGS) });

function readContract(cells: Cells, decisions: Decision[], history: Contract[]): Contract {
  const { from, metering, ...given } = parseInput(neededSchema, { ...cells, metering: cells.metering?.toUpperCase() });
  const decision = decisionOn(decisions, from) ?? refuse(msg('points.cost.noDecision'));
  const spelled = decision.rates.find(({ code }) => fold(code) === fold(given.rate));
  const rate = rateOf(decision, spelled?.code ?? given.rate);
  // What the sheet has no column for, such as a transformer, stays as the point's contract has it.
  const before = history.findLast((contract) => contract.from <= from)?.point;
  const held = before?.voltage === rate.voltage ? before : undefined;
  const cell = (column: Column, otherwise: string | undefined): string | undefined =>
    column in cells ? cells[column] || undefined : otherwise;
  const [kw, amps] = 'rkKw' in cells || 'rkAmps' in cells ? [cells.rkKw, cells.rkAmps] : [held?.rk?.kw, held?.rk?.amps];
  const type = cell('rkType', held?.rk?.type);
  const [breaker, watts] = [cell('breaker', held?.breaker), cell('watts', held?.unmetered?.watts)];
  const point = {
    ...held,
    ...{ voltage: rate.voltage, metering, breaker, mrkKw: cell('mrkKw', held?.mrkKw) },
    unknownBreaker: breaker ? undefined : held?.unknownBreaker,
    rk: kw || amps ? { kw: kw || undefined, amps: amps || undefined, type: type && rkTypeOf(type) } : undefined,
    unmetered: watts || held?.unmetered?.occasional ? { ...held?.unmetered, watts } : undefined,
  };
  // Through JSON, which drops what is undefined, so that it compares equal to the stored one.
  const contract = parseInput(contractSchema, JSON.parse(JSON.stringify({ from, rate: rate.code, point })));
  contractOf(decision, rate, contract.point);
  return contract;
}

/** The row's contract, if the decision of its first day can price it. The rate gives the voltage. */
export function contractIn(
  { row, cells }: SheetRow,
  { decisions, history }: { decisions: Decision[]; history: Contract[] },
  problems: CellProblem[],
): Contract | undefined {
  const columns = { ...CONTRACT_FIELDS, metering: 'metering' } as const;
  return attempt(row, columns, problems, () => readContract(cells, decisions, history));
}
