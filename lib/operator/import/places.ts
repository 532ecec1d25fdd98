import { groupBy } from '@/lib/core/group-by';
import { EARLIEST_DAY } from '@/lib/core/input';
import { asDay, msg } from '@/lib/i18n/message';
import type { DatedMeter } from '@/lib/points/meters';
import { MOST_PERIODS } from '@/lib/pricing/request';
import { meterKey, sameMeterNumber } from '@/lib/readings/meter-states';
import { fold } from '@/lib/readings/table/words';
import type { GivenMeter } from './entry';
import type { HeldPoint, Planned, PlannedPoint } from './planned';
import type { CellProblem } from './sheet';

/** A point through all of its tenancies: those on file, oldest first, and those that the file names. */
export interface Site {
  eic: string | null;
  held: HeldPoint[];
  planned: PlannedPoint[];
  /** What the file says of its meter. */
  meter: Pick<Planned<GivenMeter, never>, 'fields' | 'givenIn'>;
}

interface Naming {
  eic: string | null;
  number: string | null;
  /** The point's name, and whose it is. */
  named?: [customer: string, name: string];
}

const nameKey = ([customer, name]: [string, string]): string => `${customer}\n${fold(name)}`;

/** Finds a row's point by its EIC, else by its meter's number, else by its customer and name. */
export class Sites {
  readonly named: Site[] = [];
  private readonly byEic = new Map<string, Site>();
  private readonly byMeter = new Map<string, Site>();
  private readonly byName = new Map<string, Site>();

  constructor(points: HeldPoint[]) {
    const ordered = points.toSorted((a, b) => (a.since ?? '').localeCompare(b.since ?? ''));
    for (const held of groupBy(ordered, ({ id, placeId }) => placeId ?? id).values()) {
      const { eic = null, meters = [] } = held[0] ?? {};
      const site: Site = { eic, held, planned: [], meter: { fields: { number: null }, givenIn: {} } };
      // A meter that was moved belongs to the point where it hangs now.
      for (const { number } of meters)
        if (number && (number === meters.at(-1)?.number || !this.byMeter.has(meterKey(number))))
          this.byMeter.set(meterKey(number), site);
      for (const { customerId, name } of held) this.index(site, { eic, number: null, named: [customerId, name] });
    }
  }

  private index(site: Site, { eic, number, named }: Naming): void {
    if (eic) this.byEic.set(eic, site);
    if (number) this.byMeter.set(meterKey(number), site);
    if (named) this.byName.set(nameKey(named), site);
  }

  /** `taken` is another point that has the row's meter. */
  find(naming: Naming): { site: Site; taken?: undefined } | { taken: Site } {
    const { eic, number, named } = naming;
    const [coded, hung] = [
      eic ? this.byEic.get(eic) : undefined,
      number ? this.byMeter.get(meterKey(number)) : undefined,
    ];
    if (hung && eic && hung !== coded && (coded ?? hung.eic)) return { taken: hung };
    const namesake = named && this.byName.get(nameKey(named));
    const isNumbered = namesake?.meter.fields.number ?? namesake?.held[0]?.meters?.some((meter) => meter.number);
    // A name is no proof against another EIC or another meter.
    const alike = (eic && namesake?.eic) || (number && isNumbered) ? undefined : namesake;
    const site = coded ??
      hung ??
      alike ?? { eic, held: [], planned: [], meter: { fields: { number: null }, givenIn: {} } };
    site.eic ??= eic;
    if (site.planned.length === 0) this.named.push(site);
    this.index(site, naming);
    return { site };
  }
}

const startOf = ({ held, contracts }: PlannedPoint): string | undefined =>
  [...(held?.history ?? []), ...contracts].map(({ from }) => from).sort()[0];

function historyProblems(point: PlannedPoint): CellProblem[] {
  const { row, held, fields, givenIn, contracts } = point;
  const [count, first] = [
    new Set([...(held?.history ?? []), ...contracts].map(({ from }) => from)).size,
    startOf(point),
  ];
  if (count > MOST_PERIODS) return [{ row, message: msg('points.contract.tooMany', { limit: MOST_PERIODS }) }];
  if (first && held?.since && first < held.since)
    return [{ row, column: 'from', message: msg('operator.import.beforeTenancy', { day: asDay(held.since) }) }];
  if (!first || !fields.endedOn || fields.endedOn >= first) return [];
  const message = msg('operator.refusal.endsBeforeStart', { day: asDay(first) });
  return [{ row: givenIn.endedOn ?? row, column: 'endedOn', message }];
}

/** Lines the new tenancies up after those on file. Each must have ended before the next begins. */
export function settleTenancies({ held, planned }: Site, nameOf: (customerId: string) => string): CellProblem[] {
  const added = planned
    .filter((point) => !point.held)
    .sort((a, b) => (startOf(a) ?? '').localeCompare(startOf(b) ?? ''));
  const line = [
    ...held.map((own) => {
      const point = planned.find((other) => other.held === own);
      return { point, since: own.since, endedOn: (point?.fields ?? own).endedOn, name: () => nameOf(own.customerId) };
    }),
    ...added.map((point) => ({
      point,
      since: startOf(point),
      endedOn: point.fields.endedOn,
      name: () => point.customer.fields.name,
    })),
  ];
  const first = held[0]?.id ?? added[0];
  const overlaps = line.flatMap(({ point, since }, index): CellProblem[] => {
    const before = line[index - 1];
    if (!before || !since || !first) return [];
    if (point && !point.held) point.follows = { since, first };
    if (before.endedOn && before.endedOn < since) return [];
    if (point && !point.held)
      return [
        {
          row: point.row,
          column: point.fields.eic ? 'eic' : 'meter',
          message: msg('operator.import.otherCustomer', { name: before.name() }),
        },
      ];
    return [
      {
        row: before.point?.givenIn.endedOn ?? 0,
        column: 'endedOn',
        message: msg('points.meters.refusal.endsLate', { day: asDay(since) }),
      },
    ];
  });
  return [...planned.flatMap(historyProblems), ...overlaps];
}

/** A new tenancy with no address is where the point's others are. Only a point with none at all takes the seat. */
export function settleAddresses({ held, planned }: Site): void {
  const known = planned.findLast(({ givenIn }) => givenIn.address)?.fields ?? held.at(-1);
  for (const point of planned.filter((each) => !each.held && !each.givenIn.address)) {
    if (known) point.fields.address = known.address;
    else point.atSeat = true;
  }
}

/** The file may describe a point's meter or correct it. A replacement needs states, so it is not imported. */
export function settleMeter(
  { held, planned: [point], meter: { fields, givenIn } }: Site,
  isTwoBand: boolean,
): CellProblem[] {
  const { meters = [], registers: read } = held[0] ?? {};
  const { number, multiplier, registers } = fields;
  if (!point || Object.keys(givenIn).length === 0) return [];
  const before = meters.findLast((own) => number && own.number && sameMeterNumber(own.number, number)) ?? meters.at(-1);
  if (number && before?.number && !sameMeterNumber(before.number, number))
    return [
      {
        row: givenIn.number ?? point.row,
        column: 'meter',
        message: msg('operator.import.otherMeter', { number: before.number }),
      },
    ];
  const usual = before?.registers ?? read ?? (isTwoBand ? 2 : 1);
  if (registers && registers !== usual && (read ?? before?.first))
    return [
      { row: givenIn.registers ?? point.row, column: 'registers', message: msg('operator.import.otherRegisters') },
    ];
  const after: DatedMeter = {
    ...{ from: EARLIEST_DAY, digits: null, ...before },
    number: before?.number ?? number,
    multiplier: multiplier ?? before?.multiplier ?? '1',
    registers: registers ?? usual,
  };
  if (
    !before ||
    before.number !== after.number ||
    before.multiplier !== after.multiplier ||
    before.registers !== after.registers
  )
    point.meter = { before, after };
  return [];
}
