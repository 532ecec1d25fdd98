import { asDay, msg } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import { MOST_PERIODS } from '@/lib/pricing/request';
import { fold } from '@/lib/readings/table/words';
import type { Decision } from '@/lib/tariff/decision';
import type { CustomerDetails, Place } from '../details';
import { CUSTOMER_COLUMNS, COLUMNS, type Column } from './columns';
import { contractIn, CUSTOMER_FIELDS, customerOf, PLACE_FIELDS, placeOf } from './entry';
import type { CellProblem, PointSheet, SheetRow } from './sheet';

export type HeldCustomer = CustomerDetails & { id: string };
export type HeldPoint = Place & { id: string; customerId: string; history: Contract[] };

/** What the operator has on file. */
export interface Network {
  customers: HeldCustomer[];
  points: HeldPoint[];
  decisions: Decision[];
}

interface Planned<Fields, Held> {
  /** The first row that names it. */
  row: number;
  held?: Held;
  fields: Fields;
  /** The row that gave each field. */
  givenIn: Partial<Record<keyof Fields, number>>;
}

export type PlannedCustomer = Planned<CustomerDetails, HeldCustomer>;

export interface PlannedPoint extends Planned<Place, HeldPoint> {
  customer: PlannedCustomer;
  /** Only those that the file adds or alters. */
  contracts: Contract[];
}

/** The file's customers and points as they would be after the import. With any problem, none of it may be applied. */
export interface Plan {
  customers: PlannedCustomer[];
  points: PlannedPoint[];
  problems: CellProblem[];
}

const POINT_COLUMNS = COLUMNS.filter((column) => !CUSTOMER_COLUMNS.includes(column));

/** An IČO tells customers apart; those without one go by name and address. */
const nameKey = ({ name, address }: CustomerDetails): string => `${fold(name)}\n${fold(address)}`;
const keyOf = (customer: CustomerDetails): string => customer.ico ?? nameKey(customer);

/** The schema gives both their keys in one order. */
const isSame = (a: Contract, b: Contract | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

/** An empty cell leaves its field as it is, and rows about one customer or point must agree. */
function fill<Fields>(
  { fields, givenIn }: Planned<Fields, unknown>,
  given: Partial<Fields>,
  columns: Record<keyof Fields, Column>,
  row: number,
): CellProblem[] {
  return (Object.keys(columns) as (keyof Fields)[]).flatMap((field) => {
    const [value, first] = [given[field], givenIn[field]];
    if (!value) return [];
    if (first && fields[field] !== value) {
      const message = msg('operator.import.disagrees', { row: String(first), value: String(fields[field]) });
      return { row, column: columns[field], message };
    }
    fields[field] = value;
    givenIn[field] ??= row;
    return [];
  });
}

class Planner {
  readonly customers = new Map<string, PlannedCustomer>();
  readonly points = new Map<string, PlannedPoint>();
  readonly problems: CellProblem[] = [];
  private readonly heldCustomers = new Map<string, HeldCustomer>();
  private readonly namesakes = new Map<string, HeldCustomer[]>();
  private readonly heldPoints: Map<string | null, HeldPoint>;
  private readonly contractRows = new Map<string, { row: number; contract: Contract }>();

  constructor(private readonly network: Network) {
    this.heldPoints = new Map(network.points.map((point) => [point.eic, point]));
    for (const customer of network.customers) {
      if (customer.ico) this.heldCustomers.set(customer.ico, customer);
      this.namesakes.set(nameKey(customer), [...(this.namesakes.get(nameKey(customer)) ?? []), customer]);
    }
  }

  add(entry: SheetRow): void {
    const given = customerOf(entry, this.problems);
    const customer = given && this.addCustomer(entry.row, given);
    if (POINT_COLUMNS.some((column) => entry.cells[column])) this.addPoint(entry, customer);
  }

  private addCustomer(row: number, given: CustomerDetails): PlannedCustomer | undefined {
    const namesakes = this.namesakes.get(nameKey(given)) ?? [];
    const byIco = given.ico ? this.heldCustomers.get(given.ico) : undefined;
    const [held, another] = byIco ? [byIco] : namesakes.filter(({ ico }) => !ico || !given.ico);
    if (another) return void this.problems.push({ row, column: 'ico', message: msg('operator.import.namesakes') });
    const key = held?.id ?? keyOf(given);
    const { id, ...fields } = held ?? { ...given, id: key };
    const customer = this.customers.get(id) ?? { row, held, fields, givenIn: {} };
    this.customers.set(id, customer);
    this.problems.push(...fill(customer, given, CUSTOMER_FIELDS, row));
    return customer;
  }

  private addPoint(entry: SheetRow, customer: PlannedCustomer | undefined): void {
    const { row } = entry;
    const given = placeOf(entry, this.problems);
    const held = given && this.heldPoints.get(given.eic);
    const contract = contractIn(entry, { ...this.network, history: held?.history ?? [] }, this.problems);
    if (!given || !customer) return;

    const { eic } = given;
    const { name, address, endedOn } = held ?? { ...customer.fields, endedOn: null };
    const fields = { eic, name, address, endedOn };
    const point = this.points.get(eic) ?? { row, held, fields, givenIn: {}, customer, contracts: [] };
    this.points.set(eic, point);
    if (point.customer !== customer || (held && held.customerId !== customer.held?.id)) {
      const owner = this.network.customers.find(({ id }) => id === held?.customerId) ?? point.customer.fields;
      this.problems.push({ row, column: 'eic', message: msg('operator.import.otherCustomer', { name: owner.name }) });
      return;
    }
    this.problems.push(...fill(point, given, PLACE_FIELDS, row));
    if (contract) this.addContract(row, point, contract);
  }

  private addContract(row: number, point: PlannedPoint, contract: Contract): void {
    const key = `${point.fields.eic} ${contract.from}`;
    const twin = this.contractRows.get(key);
    if (twin && !isSame(contract, twin.contract))
      this.problems.push({ row, column: 'from', message: msg('operator.import.sameDay', { row: String(twin.row) }) });
    if (twin) return;
    this.contractRows.set(key, { row, contract });
    if (!point.held?.history.some((held) => isSame(contract, held))) point.contracts.push(contract);
  }
}

function historyProblems({ row, held, fields: { endedOn }, givenIn, contracts }: PlannedPoint): CellProblem[] {
  const starts = [...new Set([...(held?.history ?? []), ...contracts].map(({ from }) => from))].sort();
  const [first] = starts;
  if (starts.length > MOST_PERIODS) return [{ row, message: msg('points.contract.tooMany', { limit: MOST_PERIODS }) }];
  if (!first || !endedOn || endedOn >= first) return [];
  const message = msg('operator.refusal.endsBeforeStart', { day: asDay(first) });
  return [{ row: givenIn.endedOn ?? row, column: 'endedOn', message }];
}

export function planImport(sheet: PointSheet, network: Network): Plan {
  const planner = new Planner(network);
  for (const row of sheet.rows) planner.add(row);
  const points = [...planner.points.values()];
  const problems = [...sheet.problems, ...planner.problems, ...points.flatMap(historyProblems)];
  return { customers: [...planner.customers.values()], points, problems: problems.sort((a, b) => a.row - b.row) };
}
