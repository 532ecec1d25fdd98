import { refuse } from '@/lib/core/refusal';
import { asNumber, asWallTime, msg, type Message, type MessageValue } from '@/lib/i18n/message';
import { MINUTE_MS, wallAt, wallText } from '../clock';
import type { Factor } from '../columns/multiplier';
import type { Values } from '../columns/values';
import type { Table } from '../file/table';
import { LIMITS } from '../limits';
import { QuarterFlag, type Channel, type Profile, type Series } from '../profile';
import { emptySeries, MILLIWATTS_A_KW } from '../series';
import { askFall, turnover } from './counters';
import { choices, refuseRow, type Inquiry } from './inquiry';
import { extent, NEVER, type Instants } from './instants';
import type { Timeline } from './timeline';

export interface PlacedProfile {
  profile: Profile;
  /** Each quarter-hour's row in the file, counted from 1; 0 where it has none. */
  rows: Int32Array;
}

/** Gives each interval the first record that starts it. Returns the records that found theirs taken. */
function claimSlots(holders: Int32Array, starts: Int32Array, origin: number, step: number): number[] {
  const later: number[] = [];
  for (let record = 0; record < starts.length; record++) {
    const start = starts[record] as number;
    if (start === NEVER) continue;
    const slot = ((start - origin) / step) | 0;
    if ((holders[slot] as number) < 0) holders[slot] = record;
    else later.push(record);
  }
  return later;
}

/** For each interval from `origin` on, the record that holds it, or -1. Repeats count once; both they and conflicts are reported. */
function placeRecords(
  { rows, step }: Timeline,
  { starts, clock }: Instants,
  origin: number,
  length: number,
  columns: Values[],
  inquiry: Inquiry,
): Int32Array {
  const holders = new Int32Array(length).fill(-1);
  const isMeasured = (record: number): boolean => columns.some(({ values }) => !Number.isNaN(values[record]));
  for (const record of claimSlots(holders, starts, origin, step)) {
    const start = starts[record] as number;
    const slot = ((start - origin) / step) | 0;
    const held = holders[slot] as number;
    if (!isMeasured(held)) holders[slot] = record;
    else if (isMeasured(record)) {
      const pair: [number, number] = [rows[held] as number, rows[record] as number];
      const where = (): Record<string, MessageValue> => ({
        at: asWallTime(wallText(wallAt(start * MINUTE_MS, clock))),
        first: String(pair[0] + 1),
        second: String(pair[1] + 1),
      });
      const differing = columns.find(
        ({ values }) => Math.abs((values[held] as number) - (values[record] as number)) > 0,
      )?.values;
      for (const { values } of columns) if (Number.isNaN(values[held])) values[held] = values[record] as number;
      if (!differing) inquiry.report('duplicate', pair, () => msg('readings.finding.duplicate', where()));
      else {
        const text = (): Message =>
          msg('readings.finding.conflict', {
            ...where(),
            one: asNumber(differing[held] as number),
            other: asNumber(differing[record] as number),
          });
        inquiry.report('conflict', pair, text);
        if (inquiry.options.overlap === 'last') holders[slot] = record;
      }
    }
  }
  return holders;
}

/** What is known of a table's intervals beside their values. */
export interface Counting {
  cumulative: boolean;
  /** One for all rows, or each row's own. */
  factor: number | Factor;
  /** The column of meter numbers. */
  meters?: number;
}

/** Each interval's value times a factor, rounded; NaN where it has none. */
function placeValues(values: Float64Array, holders: Int32Array, times: number): Series {
  const series = new Float64Array(holders.length);
  for (let slot = 0; slot < holders.length; slot++) {
    const record = holders[slot] as number;
    series[slot] = record < 0 ? NaN : Math.round((values[record] as number) * times);
  }
  return series;
}

/** The first interval with a value below `least` or above `most`; -1 if there is none. */
function firstOutside(series: Series, least: number, most: number): number {
  for (let slot = 0; slot < series.length; slot++)
    if ((series[slot] as number) < least || (series[slot] as number) > most) return slot;
  return -1;
}

/** A column's mean power in each interval, in whole milliwatts. */
function powerOf(
  table: Table,
  { step, rows, valueColumns }: Timeline,
  { column, values, scale }: Values,
  holders: Int32Array,
  { cumulative, factor, meters }: Counting,
  inquiry: Inquiry,
): Series {
  const times = scale * (typeof factor === 'number' ? factor : 1) * (column.unit.energy ? 60 / step : 1);
  const series = placeValues(values, holders, times);
  const fault = (key: 'registerFell' | 'tooLarge', record: number): never =>
    refuseRow(key, rows[record] as number, table.cell(rows[record] as number, valueColumns?.[record] ?? column.index));
  const valueAt = (slot: number): number => values[holders[slot] ?? -1] ?? NaN;
  let [previous, last] = [NaN, -1];
  if (cumulative)
    for (let slot = 0; slot < holders.length; slot++) {
      const record = holders[slot] as number;
      const [reading, state, before] = [series[slot] as number, valueAt(slot), valueAt(last)];
      const row = rows[record] as number;
      const swapped =
        meters !== undefined &&
        last >= 0 &&
        record >= 0 &&
        !table.isEmpty(row, meters) &&
        !table.holds(row, meters, table.cell(rows[holders[last] as number] as number, meters));
      if (swapped) previous = NaN;
      else if (state < before) {
        // A value that the next one takes back is a fault of the file.
        if (!inquiry.options.fall && (valueAt(slot + 1) >= before || state >= valueAt(last - 1)))
          fault('registerFell', record);
        const answer = askFall(row, before, state, inquiry);
        previous =
          answer === 'rollover'
            ? previous - Math.round(turnover(before) * times)
            : answer === 'zero'
              ? previous * 0
              : NaN;
      }
      series[slot] = reading - previous;
      previous = reading;
      if (reading >= 0) last = slot;
    }
  if (typeof factor !== 'number')
    holders.forEach((record, slot) => {
      if (record >= 0) series[slot] = Math.round((series[slot] as number) * (factor(rows[record] as number) ?? 1));
    });
  const excess = firstOutside(series, -LIMITS.kw * MILLIWATTS_A_KW, LIMITS.kw * MILLIWATTS_A_KW);
  if (excess >= 0) fault('tooLarge', holders[excess] as number);
  return series;
}

/** Gives the first quarter of each hour or half-hour its stated peak, and the others the rest of its energy. False if the peaks cannot be its own. */
function placePeaks(quarters: Series, peaks: Series, step: number): boolean {
  const per = step / 15;
  const meanAt = (slot: number): number => quarters[slot * per] as number;
  if (peaks.some((peak, slot) => peak < 0.98 * meanAt(slot) || peak > 1.02 * per * meanAt(slot))) return false;
  peaks.forEach((stated, slot) => {
    if (!(stated > meanAt(slot))) return;
    const peak = Math.min(stated, per * meanAt(slot));
    const rest = per * meanAt(slot) - peak;
    const share = Math.floor(rest / (per - 1));
    quarters.fill(share, slot * per, (slot + 1) * per).set([peak, rest - share * (per - 2)], slot * per);
  });
  return true;
}

/** Intervals as quarter-hours: a longer one is spread evenly, and shorter ones count only if all are there. */
function inQuarters(series: Series, step: number): Series {
  if (step === 15) return series;
  if (step === 10)
    return inQuarters(
      Float64Array.from({ length: 2 * series.length }, (_, at) => series[at >> 1] as number),
      5,
    );
  const quarters = new Float64Array((series.length * step) / 15);
  const per = 15 / step;
  for (let index = 0; index < quarters.length; index++) {
    if (step > 15) quarters[index] = series[Math.floor(index * per)] as number;
    else
      quarters[index] = Math.round(
        series.subarray(index * per, (index + 1) * per).reduce((total, value) => total + value, 0) / per,
      );
  }
  return quarters;
}

/** Meters write what flows out with a minus sign. On the offtake, that is either supply or a code for "no value". */
function settleSigns(
  channels: Partial<Record<Channel, Series>>,
  rowAt: (slot: number) => number,
  inquiry: Inquiry,
): void {
  // Where the offtake is what is negative, the positive values are the supply.
  const turned = inquiry.options.negative === 'offtake' && channels.offtake?.some((value) => value < 0);
  if (turned) channels.offtake = channels.offtake?.map((value) => 0 - value);
  const negative = inquiry.options.negative === 'offtake' ? 'supply' : inquiry.options.negative;
  for (const [channel, opposite] of [
    ['offtake', 'supply'],
    ['inductive', 'capacitive'],
    ['supply'],
    ['capacitive'],
  ] as const) {
    const series = channels[channel];
    const first = series ? firstOutside(series, 0, Infinity) : -1;
    if (!series || first < 0) continue;
    const outward = !opposite && !series.some((value) => value > 0);
    if (!outward && !negative)
      inquiry.ask(
        'negative',
        msg('readings.ask.negative', { row: String(rowAt(first) + 1) }),
        channel === 'offtake' ? choices('supply', 'missing', 'offtake') : choices('supply', 'missing'),
      );
    const other =
      opposite && negative === 'supply'
        ? (channels[opposite] ??= series.map((value) => Math.abs(value) * 0))
        : undefined;
    series.forEach((value, slot) => {
      if (!(value < 0)) return;
      if (other) other[slot] = Math.abs(other[slot] || 0) - value;
      series[slot] = other ? 0 : outward || negative === 'supply' ? -value : NaN;
    });
  }
}

function rowsOfQuarters(rows: Int32Array, holders: Int32Array, step: number, first: number, count: number): Int32Array {
  const placed = new Int32Array(count);
  for (let index = 0; index < count; index++) {
    const record = holders[step === 15 ? index + first : Math.floor(((index + first) * 15) / step)] as number;
    if (record >= 0) placed[index] = (rows[record] as number) + 1;
  }
  return placed;
}

export function buildProfile(
  table: Table,
  timeline: Timeline,
  instants: Instants,
  columns: Values[],
  counting: Counting,
  inquiry: Inquiry,
): PlacedProfile {
  const { step, rows } = timeline;
  const { cumulative } = counting;
  const [first, last] = extent(instants.starts);
  if (last === NEVER) refuse(msg('readings.refusal.noOfftake'), 'file');
  const grain = step === 10 ? 30 : Math.max(step, 15);
  const origin = first - (first % grain);
  const length = (Math.ceil((last + step - origin) / grain) * grain) / step;
  const holders = placeRecords(timeline, instants, origin, length, columns, inquiry);
  const channels: Partial<Record<Channel, Series>> = {};
  for (const values of columns) {
    const { role, register, unit } = values.column;
    if (role === 'peak') continue;
    const counts = unit.energy && (register === columns[0]?.column.register ? cumulative : register);
    const series = powerOf(table, timeline, values, holders, { ...counting, cumulative: counts }, inquiry);
    const channel = role === 'vt' || role === 'nt' ? 'offtake' : role;
    const sum = channels[channel];
    // Outside its hours, a tariff's column may be empty; a phase's or a register's may not.
    const lenient = role !== channel && !counts;
    channels[channel] =
      sum?.map((held, slot) => {
        const value = series[slot] as number;
        return lenient && Number.isNaN(held) !== Number.isNaN(value) ? held || value || 0 : held + value;
      }) ?? series;
  }
  settleSigns(channels, (slot) => rows[holders[slot] as number] as number, inquiry);

  // A register's first reading only opens the count.
  const opening = cumulative ? Math.ceil((first + step - origin) / 15) : 0;
  const quarters = (length * step) / 15 - opening;
  const profile: Profile = {
    start: (origin + 15 * opening) * MINUTE_MS,
    clock: instants.clock,
    channels: { offtake: channels.offtake ?? emptySeries(quarters) },
  };
  for (const [channel, series] of Object.entries(channels) as [Channel, Series][])
    if (channel === 'offtake' || series.some((value) => value >= 0))
      profile.channels[channel] = inQuarters(series, step).subarray(opening);
  const peaks = columns.find(({ column }) => column.role === 'peak');
  if (peaks && step > 15 && channels.offtake) {
    const stated = powerOf(table, timeline, peaks, holders, { ...counting, cumulative: false }, inquiry);
    const placed = placePeaks(profile.channels.offtake, stated.subarray((opening * 15) / step), step);
    inquiry.note(
      msg(placed ? 'readings.note.peaksPlaced' : 'readings.note.peaksUnfit', { column: peaks.column.header }),
    );
  }
  if (step === 10) inquiry.note(msg('readings.note.tenMinutes'));
  if (step > 15)
    profile.flags = Uint8Array.from(profile.channels.offtake, (value) => (value >= 0 ? QuarterFlag.hourly : 0));
  return { profile, rows: rowsOfQuarters(rows, holders, step, opening, quarters) };
}
