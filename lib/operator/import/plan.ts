import { decisionOn } from '@/lib/analytics/decision-on';
import { msg } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import { meterKey } from '@/lib/readings/meter-states';
import { fold } from '@/lib/readings/table/words';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import { meaningOf } from '@/lib/tariff/short-form/usual';
import type { CustomerDetails } from '../details';
import { CUSTOMER_COLUMNS, COLUMNS } from './columns';
import {
  contractIn,
  CUSTOMER_FIELDS,
  customerOf,
  METER_FIELDS,
  meterOf,
  PLACE_FIELDS,
  placeOf,
  type SheetCustomer,
} from './entry';
import { settleAddresses, settleMeter, settleTenancies, Sites, type Site } from './places';
import { fill, type HeldCustomer, type Network, type Plan, type PlannedCustomer, type PlannedPoint } from './planned';
import type { CellProblem, PointSheet, SheetRow } from './sheet';

const POINT_COLUMNS = COLUMNS.filter((column) => !CUSTOMER_COLUMNS.includes(column));

/** An IČO tells customers apart; those without one go by name and address. */
const nameKey = ({ name, address }: CustomerDetails): string => `${fold(name)}\n${fold(address)}`;
const keyOf = (customer: CustomerDetails): string => customer.ico ?? nameKey(customer);

/** The schema gives both their keys in one order. */
const isSame = (a: Contract, b: Contract | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

class Planner {
  readonly customers = new Map<string, PlannedCustomer>();
  readonly sites: Sites;
  readonly problems: CellProblem[] = [];
  private readonly heldCustomers = new Map<string, HeldCustomer>();
  private readonly namesakes = new Map<string, HeldCustomer[]>();
  private readonly contractRows = new Map<string, { row: number; contract: Contract }>();

  constructor(private readonly network: Network) {
    this.sites = new Sites(network.points);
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

  private addCustomer(row: number, given: SheetCustomer): PlannedCustomer | undefined {
    const namesakes = this.namesakes.get(nameKey(given)) ?? [];
    const byIco = given.ico ? this.heldCustomers.get(given.ico) : undefined;
    const [held, another] = byIco ? [byIco] : namesakes.filter(({ ico }) => !ico || !given.ico);
    if (another) return void this.problems.push({ row, column: 'ico', message: msg('operator.import.namesakes') });
    const key = held?.id ?? keyOf(given);
    const { id, ...fields } = held ?? { ...given, id: key };
    const customer = this.customers.get(id) ?? { row, held, fields, givenIn: {} };
    this.customers.set(id, customer);
    // The parts make the line, so one disagreement is told once.
    const disagreements = fill(customer, given, CUSTOMER_FIELDS, row);
    const inParts = disagreements.some(
      ({ column }) => column === 'street' || column === 'postcode' || column === 'city',
    );
    this.problems.push(...disagreements.filter(({ column }) => !inParts || column !== 'customerAddress'));
    return customer;
  }

  private addPoint(entry: SheetRow, customer: PlannedCustomer | undefined): void {
    const { row, cells } = entry;
    const [given, meter] = [placeOf(entry, this.problems), meterOf(entry, this.problems)];
    const fail = (...problems: CellProblem[]): void => {
      this.problems.push(...problems);
      // The row's other faults are worth hearing at the same time.
      contractIn(entry, { ...this.network, history: [] }, this.problems);
    };
    if (!given || !meter || !customer) return fail();
    const [{ eic, name }, { number }] = [given, meter];
    if (!eic && !number && !name) return fail({ row, column: 'eic', message: msg('operator.import.unnamed') });
    const found = this.sites.find({
      eic,
      number,
      named: name ? [customer.held?.id ?? String(customer.row), name] : undefined,
    });
    if (found.taken) {
      const other = found.taken.planned[0]?.fields ?? found.taken.held[0];
      return fail({
        row,
        column: 'meter',
        message: msg('points.meters.refusal.numberTaken', { name: other?.name ?? '' }),
      });
    }

    const { site } = found;
    const own = site.held.filter(({ customerId }) => customerId === customer.held?.id);
    const held = own.findLast(({ since }) => (since ?? '') <= (cells.from ?? '')) ?? own[0];
    let point = site.planned.find((other) => other.customer === customer && other.held === held);
    if (!point) {
      const { name, address, endedOn } = held ?? { ...customer.fields, endedOn: null };
      point = { row, held, fields: { eic: site.eic, name, address, endedOn }, givenIn: {}, customer, contracts: [] };
      site.planned.push(point);
    }
    // However its number is spelled, it is one meter.
    const known = site.meter.fields.number;
    const spelled = known && number && meterKey(known) === meterKey(number) ? { ...meter, number: known } : meter;
    this.problems.push(...fill(point, given, PLACE_FIELDS, row), ...fill(site.meter, spelled, METER_FIELDS, row));
    const contract = contractIn(entry, { ...this.network, history: held?.history ?? [] }, this.problems);
    if (contract) this.addContract(row, point, contract);
  }

  private addContract(row: number, point: PlannedPoint, contract: Contract): void {
    const key = `${point.row} ${contract.from}`;
    const twin = this.contractRows.get(key);
    if (twin && !isSame(contract, twin.contract))
      this.problems.push({ row, column: 'from', message: msg('operator.import.sameDay', { row: String(twin.row) }) });
    if (twin) return;
    this.contractRows.set(key, { row, contract });
    if (!point.held?.history.some((held) => isSame(contract, held))) point.contracts.push(contract);
  }
}

/** A register meter on a rate with two bands has two registers. Before prices are published, the rate's code must tell. */
function isTwoBand({ planned: [point] }: Site, { decisions }: Network): boolean {
  const contract = point?.contracts.at(-1) ?? point?.held?.history.at(-1);
  const decision = contract && decisionOn(decisions, contract.from);
  if (contract && !decision) return Boolean(meaningOf(contract.rate, contract.from)?.ntHours);
  const rate = decision && findRate(decision, contract.rate);
  return Boolean(rate && findCharge(chargesOf(decision, rate), 'two-band-energy'));
}

export function planImport(sheet: PointSheet, network: Network): Plan {
  const planner = new Planner(network);
  for (const row of sheet.rows) planner.add(row);
  const nameOf = (customerId: string): string => network.customers.find(({ id }) => id === customerId)?.name ?? '';
  const settled = planner.sites.named.flatMap((site) => {
    for (const { fields } of site.planned) fields.eic = site.eic;
    settleAddresses(site);
    return [...settleTenancies(site, nameOf), ...settleMeter(site, isTwoBand(site, network))];
  });
  const problems = [...sheet.problems, ...planner.problems, ...settled].sort((a, b) => a.row - b.row);
  return {
    customers: [...planner.customers.values()],
    points: planner.sites.named.flatMap(({ planned }) => planned),
    problems,
  };
}
