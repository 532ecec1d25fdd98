import { z } from 'zod';
import { addDays, type Day } from '@/lib/core/calendar';
import { dec, ZERO, type Decimal } from '@/lib/core/decimal';
import { blankable } from '@/lib/core/form-input';
import { complain, dayInput, nonNegativeDecimal, positiveDecimal, textInput } from '@/lib/core/input';
import type { Problem } from '@/lib/core/refusal';
import { asDay, asNumber, msg } from '@/lib/i18n/message';

/** A dial has at least this many digits, so a smaller state that falls has not gone round. */
const FEWEST_DIGITS = 4;
const MOST_DIGITS = 12;
const HIGHEST_MULTIPLIER = 10_000_000;
/** The most of its dial that a meter is taken to have run through in passing zero. */
const ROLLOVER_SHARE = { digitsKnown: '0.5', digitsGuessed: '0.2' };

function toThousandths(text: string, context: z.RefinementCtx): void {
  if (dec(text).decimalPlaces() > 3) complain(context, msg('input.tooManyDigits', { whole: 12, decimals: 3 }));
}

const register = nonNegativeDecimal.superRefine(toThousandths);

/** What the dial shows. A meter with one register has only `vtKwh`. */
export const stateSchema = z.strictObject({ vtKwh: register, ntKwh: register.optional() });
export type State = z.output<typeof stateSchema>;

/** The state at the end of `day`. */
export const meterReadingSchema = stateSchema.extend({ day: dayInput, newMeter: z.boolean().optional() });
export type TypedReading = z.output<typeof meterReadingSchema>;

export const meterSchema = z.strictObject({
  number: blankable(textInput(40)),
  multiplier: positiveDecimal
    .superRefine(toThousandths)
    .superRefine((text, context) => {
      if (dec(text).gt(HIGHEST_MULTIPLIER))
        complain(context, msg('input.tooBig', { limit: asNumber(HIGHEST_MULTIPLIER) }));
    })
    .transform((text) => dec(text).toFixed()),
  registers: z.literal([1, 2]),
  digits: z.int().min(FEWEST_DIGITS).max(MOST_DIGITS).nullable().default(null),
});
export type Meter = z.output<typeof meterSchema>;

/** A meter from the first day that it measures. One that replaced another has the state that it started with. */
export interface DatedMeter extends Meter {
  from: Day;
  first?: State;
}

/** A replacement is two readings of one day: the old meter's last, and then the `newMeter`'s first. */
export interface MeterReading extends TypedReading {
  meter?: Meter;
}

export const detailsOf = ({ number, multiplier, registers, digits }: Meter): Meter => ({
  number,
  multiplier,
  registers,
  digits,
});

export function meterOn(meters: DatedMeter[], day: Day): DatedMeter | undefined {
  return meters.findLast(({ from }) => from <= day);
}

/** The readings in order, each with its meter, and among them the first state of each meter that replaced another. */
export function withMeters(readings: TypedReading[], meters: DatedMeter[]): MeterReading[] {
  const read = readings.map((reading) => {
    const meter = meterOn(meters, reading.day);
    return meter ? { ...reading, meter: detailsOf(meter) } : reading;
  });
  const firsts = meters.flatMap((meter) =>
    meter.first ? { day: addDays(meter.from, -1), ...meter.first, newMeter: true, meter: detailsOf(meter) } : [],
  );
  return [...read, ...firsts].sort((a, b) => a.day.localeCompare(b.day));
}

/** How far a register has run. A lower state counts only where the dial may have passed zero. */
function run(first: string, second: string, digits: number | null | undefined): Decimal | undefined {
  const step = dec(second).minus(first);
  if (step.gte(0)) return step;
  const length = digits ?? dec(first).trunc().toFixed().length;
  const dial = dec(10).pow(length);
  const around = step.plus(dial);
  const most = dial.times(digits ? ROLLOVER_SHARE.digitsKnown : ROLLOVER_SHARE.digitsGuessed);
  return length >= FEWEST_DIGITS && around.gt(0) && around.lte(most) ? around : undefined;
}

export interface Advance {
  kwh: string;
  ntKwh?: string;
  rolledOver: boolean;
}

/** The energy between two states of one meter, multiplied; nothing if the later cannot follow the earlier. */
export function advance(earlier: State, later: State & { meter?: Meter }): Advance | undefined {
  const { multiplier = '1', digits } = later.meter ?? {};
  const vt = run(earlier.vtKwh, later.vtKwh, digits);
  const nt = later.ntKwh === undefined ? ZERO : run(earlier.ntKwh ?? '0', later.ntKwh, digits);
  if (!vt || !nt) return undefined;
  return {
    kwh: vt.plus(nt).times(multiplier).toFixed(),
    ...(later.ntKwh !== undefined && { ntKwh: nt.times(multiplier).toFixed() }),
    rolledOver: dec(later.vtKwh).lt(earlier.vtKwh) || dec(later.ntKwh ?? 0).lt(earlier.ntKwh ?? 0),
  };
}

const REGISTERS = ['vtKwh', 'ntKwh'] as const;

function unfitForMeter(reading: MeterReading): Problem | undefined {
  const { meter, ntKwh } = reading;
  if (!meter) return undefined;
  const { registers, digits } = meter;
  if ((ntKwh === undefined) !== (registers === 1))
    return { field: 'ntKwh', message: msg('points.meters.refusal.registers', { registers, day: asDay(reading.day) }) };
  const field = REGISTERS.find((name) => digits && dec(reading[name] ?? 0).gte(dec(10).pow(digits)));
  return field && { field, message: msg('points.meters.refusal.beyondDial', { digits: digits ?? 0 }) };
}

function outOfOrder(earlier: MeterReading | undefined, later: MeterReading): Problem | undefined {
  if (!earlier || later.newMeter) return undefined;
  if ((earlier.ntKwh === undefined) !== (later.ntKwh === undefined))
    return { field: 'ntKwh', message: msg('server.readings.otherRegisters') };
  for (const field of REGISTERS) {
    const [first = '0', second = '0'] = [earlier[field], later[field]];
    if (run(first, second, later.meter?.digits)) continue;
    const values = { first: asNumber(first), from: asDay(earlier.day), second: asNumber(second), to: asDay(later.day) };
    return { field, message: msg('server.readings.runsBackwards', values) };
  }
  return undefined;
}

/** Why a reading of one of `days` (or of any day) does not fit its meter or the readings on either side. */
export function problemIn(readings: MeterReading[], days?: Day[]): Problem | undefined {
  for (const [index, reading] of readings.entries()) {
    const before = readings[index - 1];
    const isOwn = !days || days.includes(reading.day);
    const problem =
      (isOwn && unfitForMeter(reading)) ||
      ((isOwn || (before && days.includes(before.day))) && outOfOrder(before, reading));
    if (problem) return problem;
  }
  return undefined;
}

/** Those that measure the days: from the state that the first begins with to the one that the last ends with. */
export function readWithin(readings: MeterReading[], from: Day, to: Day): MeterReading[] {
  const eve = addDays(from, -1);
  const own = readings.filter(({ day }) => day >= eve && day <= to);
  // Of a replacement at either end, the meter that measured none of the days is left out.
  return own.filter(
    ({ day }, index) => !(day === eve && own[index + 1]?.day === eve) && !(day === to && own[index - 1]?.day === to),
  );
}
