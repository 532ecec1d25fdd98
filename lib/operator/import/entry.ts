import { z } from 'zod';
import { decisionOn } from '@/lib/analytics/decision-on';
import { addressFields, addressLine, settleAddress, splitAddress, type StoredAddress } from '@/lib/core/address';
import { dayInput, parseInput } from '@/lib/core/input';
import { isRefusal, type Problem } from '@/lib/core/refusal';
import { contractSchema, type Contract } from '@/lib/points/contracts';
import { meterSchema } from '@/lib/points/meters';
import { billingOf } from '@/lib/pricing/billing-periods';
import { contractOf, rateOf } from '@/lib/pricing/contract';
import { fold } from '@/lib/readings/table/words';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { METERINGS, type BillingFrequency, type Voltage } from '@/lib/tariff/vocabulary';
import { customerSchema, placeSchema, type CustomerDetails, type Place } from '../details';
import type { Column } from './columns';
import type { CellProblem, SheetRow } from './sheet';

type Cells = SheetRow['cells'];

/** The parts of the address are absent where the sheet has only a line. */
export type SheetCustomer = CustomerDetails & Partial<Record<Exclude<keyof StoredAddress, 'address'>, string | null>>;

export const CUSTOMER_FIELDS = {
  name: 'customer',
  ico: 'ico',
  taxId: 'taxId',
  vatId: 'vatId',
  address: 'customerAddress',
  email: 'email',
  street: 'street',
  postcode: 'postcode',
  city: 'city',
  country: 'country',
} as const satisfies Record<keyof SheetCustomer, Column>;

export const METER_FIELDS = { number: 'meter', multiplier: 'multiplier', registers: 'registers' } as const;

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
  'point.billing': 'billing',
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

const partsSchema = z.object(addressFields);

function readAddress({ customerAddress: line, street, postcode, city, country }: Cells): Partial<StoredAddress> {
  if (!street && !postcode && !city) {
    const parts = line ? splitAddress(line) : undefined;
    return { address: line || undefined, ...(parts && addressLine(parts) === line && parts) };
  }
  // A spreadsheet drops a postcode's leading zeros. Beside a postcode and a town, an "address" is the street.
  const given = {
    street: street ?? line,
    postcode: postcode?.replace(/^\d{1,4}$/, (digits) => (country ? digits : digits.padStart(5, '0'))),
    city,
    country,
  };
  return settleAddress(parseInput(partsSchema, given));
}

export function customerOf({ row, cells }: SheetRow, problems: CellProblem[]): SheetCustomer | undefined {
  return attempt(row, CUSTOMER_FIELDS, problems, () => {
    const { address, ...parts } = readAddress(cells);
    const { name, ico, taxId, vatId, email } = fieldsOf(cells, CUSTOMER_FIELDS);
    return { ...parseInput(customerSchema, { name, ico, taxId, vatId, email, address }), ...parts };
  });
}

const givenMeterSchema = meterSchema.omit({ digits: true }).partial({ multiplier: true, registers: true });
export type GivenMeter = z.output<typeof givenMeterSchema>;

export function meterOf({ row, cells }: SheetRow, problems: CellProblem[]): GivenMeter | undefined {
  const { registers, ...rest } = fieldsOf(cells, METER_FIELDS);
  const text = fold(registers ?? '');
  const count = /^(2|dt|dvoj.*|two.*|vt.+nt)$/.test(text) ? 2 : /^(1|jt|jed.*|one.*)$/.test(text) ? 1 : registers;
  return attempt(row, METER_FIELDS, problems, () => parseInput(givenMeterSchema, { ...rest, registers: count }));
}

const givenPlaceSchema = placeSchema.partial({ name: true, address: true });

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

function frequencyOf(cell: string | undefined): BillingFrequency | undefined {
  const text = fold(cell ?? '');
  if (/^(mesac|mesic|month)/.test(text)) return 'month';
  if (/^(stvrtroc|ctvrtlet|kvartal|quarter)/.test(text)) return 'quarter';
  return /^(rocn|rok|year|annual)/.test(text) ? 'year' : undefined;
}

/** A clerk writes "IMS" for a quarter-hour meter, and for a register meter how often it is read. */
function meteringOf(cell: string | undefined, voltage: Voltage): string | undefined {
  if (/^(ims|priebeh.*|prubeh.*|stvrthod.*|dialkov.*|smart.*|interval.*)$/.test(fold(cell ?? ''))) return 'A';
  if (frequencyOf(cell)) return voltage === 'NN' ? 'C' : 'B';
  return cell?.toUpperCase();
}

const neededSchema = z.object({ from: dayInput, rate: z.string().min(1) });
const meteringSchema = z.object({ metering: z.enum(METERINGS) });

/** Before any prices are published, a rate is taken as written, and only a point with a breaker or a load as NN. */
function rateIn(cells: Cells, code: string, decision: Decision | undefined): Pick<Rate, 'code' | 'voltage'> {
  if (!decision) return { code, voltage: cells.mrkKw && !cells.breaker ? 'VN' : 'NN' };
  return rateOf(decision, decision.rates.find((rate) => fold(rate.code) === fold(code))?.code ?? code);
}

function readContract(cells: Cells, decisions: Decision[], history: Contract[]): Contract {
  const { from, ...given } = parseInput(neededSchema, cells);
  const decision = decisionOn(decisions, from);
  const rate = rateIn(cells, given.rate, decision);
  const { metering } = parseInput(meteringSchema, { metering: meteringOf(cells.metering, rate.voltage) });
  // What the sheet has no column for, such as a transformer, stays as the point's contract has it.
  const before = history.findLast((contract) => contract.from <= from)?.point;
  const held = before?.voltage === rate.voltage ? before : undefined;
  const cell = (column: Column, otherwise: string | undefined): string | undefined =>
    column in cells ? cells[column] || undefined : otherwise;
  const [kw, amps] = 'rkKw' in cells || 'rkAmps' in cells ? [cells.rkKw, cells.rkAmps] : [held?.rk?.kw, held?.rk?.amps];
  const type = cell('rkType', held?.rk?.type);
  const [breaker, watts] = [cell('breaker', held?.breaker), cell('watts', held?.unmetered?.watts)];
  const often =
    (cells.billing && (frequencyOf(cells.billing) ?? cells.billing)) ||
    (frequencyOf(cells.metering) ?? cell('billing', held?.billing));
  const point = {
    ...held,
    billing: often === billingOf({ voltage: rate.voltage, metering }) ? undefined : often,
    ...{ voltage: rate.voltage, metering, breaker, mrkKw: cell('mrkKw', held?.mrkKw) },
    unknownBreaker: breaker ? undefined : held?.unknownBreaker,
    rk: kw || amps ? { kw: kw || undefined, amps: amps || undefined, type: type && rkTypeOf(type) } : undefined,
    unmetered: watts || held?.unmetered?.occasional ? { ...held?.unmetered, watts } : undefined,
  };
  // Through JSON, which drops what is undefined, so that it compares equal to the stored one.
  const contract = parseInput(contractSchema, JSON.parse(JSON.stringify({ from, rate: rate.code, point })));
  if (decision) contractOf(decision, rateOf(decision, rate.code), contract.point);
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
