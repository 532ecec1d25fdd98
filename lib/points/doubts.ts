import { addDays, countDays, type DayRange } from '@/lib/core/calendar';
import { dec, Decimal, round } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { beyondConnection } from '@/lib/readings/carrying';
import { contractsDuring, type Contract } from './contracts';
import { advance, type MeterReading } from './meters';

export interface Used extends DayRange {
  kwh: string;
}

/** `kwh` is what the connection carries, or what the point's history leads one to expect of these days. */
export interface Doubt {
  kind: 'connection' | 'high' | 'low' | 'zero' | 'rollover';
  kwh: string;
}

/** A year and a month, so that the same season is among them. */
const HISTORY_DAYS = 397;
/** Of the highest and the lowest daily energy of those periods. */
const FAR = { above: 3, below: '0.2' };
/** A smaller difference is not worth anyone's time. */
const NOTABLE_KWH = { difference: 100, zero: 10 };
/** Calendar months and quarters differ by up to this many days, and are still compared as they are. */
const SAME_LENGTH_DAYS = 3;

const scaled = (past: Used, days: DayRange): Decimal => dec(past.kwh).times(countDays(days)).div(countDays(past));

function againstHistory(used: Used, past: Used[]): Doubt | undefined {
  const earlier = past.filter(({ to }) => to < used.from);
  const last = earlier.at(-1);
  if (!last) return undefined;
  const since = addDays(last.to, -HISTORY_DAYS);
  const usual = earlier.filter(({ to }) => to > since).map((period) => scaled(period, used));
  const [kwh, latest, most, least] = [dec(used.kwh), scaled(last, used), Decimal.max(...usual), Decimal.min(...usual)];
  const doubt = (kind: Doubt['kind'], figure: Decimal): Doubt => ({ kind, kwh: figure.toFixed(0) });
  if (kwh.isZero()) return latest.gte(NOTABLE_KWH.zero) ? doubt('zero', latest) : undefined;
  if (kwh.gt(most.times(FAR.above)) && kwh.minus(most).gt(NOTABLE_KWH.difference)) return doubt('high', most);
  return kwh.lt(least.times(FAR.below)) && least.minus(kwh).gt(NOTABLE_KWH.difference)
    ? doubt('low', least)
    : undefined;
}

/** Where the connection changes within the days, the largest counts. */
function againstConnection(used: Used, history: Contract[]): Doubt | undefined {
  const excesses = contractsDuring(history, used).map(({ point }) => beyondConnection([used], point)[0]);
  if (excesses.length === 0 || excesses.includes(undefined)) return undefined;
  return { kind: 'connection', kwh: Decimal.max(...excesses.map((excess) => excess?.limitKwh ?? 0)).toFixed() };
}

/** A state fell, and nobody has said how many digits the dial has. */
function guessesRollover(readings: MeterReading[]): boolean {
  return readings.some((reading, index) => {
    const before = readings[index - 1];
    return before && !reading.newMeter && !reading.meter?.digits && advance(before, reading)?.rolledOver;
  });
}

interface Grounds {
  history: Contract[];
  /** The same customer's other periods, oldest first. */
  past: Used[];
  /** Those that the energy comes from. */
  readings: MeterReading[];
}

/** Why a person should look at this consumption before it is billed. */
export function doubtsAbout(used: Used, { history, past, readings }: Grounds): Doubt[] {
  const rollover: Doubt | undefined = guessesRollover(readings) ? { kind: 'rollover', kwh: used.kwh } : undefined;
  return [rollover, againstConnection(used, history), againstHistory(used, past)].filter(
    (doubt) => doubt !== undefined,
  );
}

export const doubtMessage = ({ kind, kwh }: Doubt): Message =>
  msg(`points.meters.doubt.${kind}`, { kwh: asNumber(kwh) });

/** In whole percent of the period before; by the day where the two differ in length. */
export function changeFrom(used: Used, past: Used[]): string | undefined {
  const last = past.findLast(({ to }) => to < used.from);
  if (!last || dec(last.kwh).isZero()) return undefined;
  const before = Math.abs(countDays(last) - countDays(used)) > SAME_LENGTH_DAYS ? scaled(last, used) : dec(last.kwh);
  return round(dec(used.kwh).div(before).minus(1).times(100), 0).toFixed();
}

export const isSameUse = (a: Used, b: Used): boolean => a.from === b.from && a.to === b.to && dec(a.kwh).eq(b.kwh);

/** Those of the periods that have an energy. */
export function usedIn(periods: (DayRange & { kwh?: string | null })[]): Used[] {
  return periods.flatMap(({ from, to, kwh }) => (kwh ? { from, to, kwh } : []));
}
