import { msg } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import type { DatedMeter } from '@/lib/points/meters';
import type { Decision } from '@/lib/tariff/decision';
import type { Place } from '../details';
import type { Column } from './columns';
import type { SheetCustomer } from './entry';
import type { CellProblem } from './sheet';

export type HeldCustomer = SheetCustomer & { id: string };

/** One tenancy. */
export interface HeldPoint extends Place {
  id: string;
  customerId: string;
  history: Contract[];
  placeId?: string | null;
  since?: string | null;
  /** In a point's first tenancy: its meters, and how many registers its first reading has. */
  meters?: DatedMeter[];
  registers?: 1 | 2;
}

/** What the operator has on file. */
export interface Network {
  customers: HeldCustomer[];
  points: HeldPoint[];
  decisions: Decision[];
}

export interface Planned<Fields, Held> {
  /** The first row that names it. */
  row: number;
  held?: Held;
  fields: Fields;
  /** The row that gave each field. */
  givenIn: Partial<Record<keyof Fields, number>>;
}

export type PlannedCustomer = Planned<SheetCustomer, HeldCustomer>;

export interface PlannedPoint extends Planned<Place, HeldPoint> {
  customer: PlannedCustomer;
  /** Only those that the file adds or alters. */
  contracts: Contract[];
  /** For a new tenancy after others: its first day, and the point's first tenancy, on file or in this plan. */
  follows?: { since: string; first: string | PlannedPoint };
  /** Nothing gives the new point an address, so it has its customer's. */
  atSeat?: boolean;
  /** Only where the file adds or alters one. */
  meter?: { before?: DatedMeter; after: DatedMeter };
}

/** The file's customers and points as they would be after the import. With any problem, none of it may be applied. */
export interface Plan {
  customers: PlannedCustomer[];
  points: PlannedPoint[];
  problems: CellProblem[];
}

/** An empty cell leaves its field as it is, and rows about one customer or point must agree. */
export function fill<Fields>(
  { fields, givenIn }: Pick<Planned<Fields, unknown>, 'fields' | 'givenIn'>,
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
