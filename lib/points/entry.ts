import { addDays, type Day, type DayRange } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import type { Contract } from './contracts';
import { doubtsAbout, usedIn, type Doubt, type Used } from './doubts';
import {
  advance,
  detailsOf,
  meterOn,
  readWithin,
  stateSchema,
  type DatedMeter,
  type Meter,
  type MeterReading,
  type State,
} from './meters';
import { usageBetween } from './stored-readings';

// What a state means while it is being typed. The browser and the server work it out alike.

/** A point through all of its tenancies, each list oldest first. */
export interface MeteredPlace {
  meters: DatedMeter[];
  readings: MeterReading[];
  tenancies: (DayRange & { id: string; history: Contract[] })[];
}

/** What a reading of one day is held against. */
export interface Basis {
  day: Day;
  meter?: Meter;
  twoRegisters: boolean;
  before?: MeterReading;
  /** What is on file for the day. */
  saved?: State;
  /** Absent while the point is vacant. */
  tenancyId?: string;
  history: Contract[];
  past: Used[];
}

const PAST_PERIODS = 14;

export const stateOf = ({ vtKwh, ntKwh }: State): State => ({ vtKwh, ...(ntKwh !== undefined && { ntKwh }) });

export function basisOn({ meters, readings, tenancies }: MeteredPlace, day: Day): Basis {
  const tenancy = tenancies.find(({ from, to }) => from <= day && day <= to);
  const [meter, before] = [meterOn(meters, day), readings.findLast((reading) => reading.day < day)];
  const saved = readings.find((reading) => reading.day === day);
  const earlier = tenancy ? readWithin(readings, tenancy.from, addDays(day, -1)) : [];
  return {
    ...{ day, before, meter: meter && detailsOf(meter), saved: saved && stateOf(saved) },
    twoRegisters: meter ? meter.registers === 2 : (before ?? saved)?.ntKwh !== undefined,
    tenancyId: tenancy?.id,
    history: tenancy?.history ?? [],
    past: usedIn(usageBetween(earlier)).slice(-PAST_PERIODS),
  };
}

export interface Outcome {
  /** Absent for a first reading, and for one that runs backwards. */
  used?: Used;
  backwards: boolean;
  doubts: Doubt[];
}

/** Nothing while what was typed is not yet a state. */
export function outcomeOf({ day, meter, before, history, past }: Basis, typed: State): Outcome | undefined {
  const state = stateSchema.safeParse(typed).data;
  if (!state) return undefined;
  const reading = { ...state, day, meter };
  const run = before && advance(before, reading);
  if (!before || !run) return { backwards: Boolean(before), doubts: [] };
  const used = { from: addDays(before.day, 1), to: day, kwh: run.kwh };
  return { used, backwards: false, doubts: doubtsAbout(used, { history, past, readings: [before, reading] }) };
}

export function isSameState(a: State | undefined, b: State | undefined): boolean {
  const same = (x?: string, y?: string): boolean => x === y || (x !== undefined && y !== undefined && dec(x).eq(y));
  return Boolean(a && b && same(a.vtKwh, b.vtKwh) && same(a.ntKwh, b.ntKwh));
}
