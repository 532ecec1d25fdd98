import { refuse } from '@/lib/core/refusal';
import { asNumber, asWallTime, msg, type Message, type MessageValue } from '@/lib/i18n/message';
import { MINUTE_MS, wallAt, wallText } from '../clock';
import type { Table } from '../file/table';
import { LIMITS } from '../limits';
import { QuarterFlag, type Channel, type Profile, type Series } from '../profile';
import { emptySeries, MILLIWATTS_A_KW } from '../series';
import { choices, refuseRow, type Inquiry } from './inquiry';
import { extent, NEVER, type Instants } from './instants';
import type { Timeline } from './timeline';
import type { Values } from './values';

export interface PlacedProfile {
  profile: Profile;
  /** Each quarter-hour's row in the file, counted from 1; 0 where it has none. */
  rows: Int32Array;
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
  for (let record = 0; record < starts.length; record++) {
    const start = starts[record] as number;
    if (start === NEVER) continue;
    const slot = ((start - origin) / step) | 0;
    const held = holders[slot] as number;
    if (held < 0 || !isMeasured(held)) holders[slot] = record;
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

/** A column's mean power in each interval, in whole milliwatts. */
function powerOf(
  { column, values, scale }: Values,
  holders: Int32Array,
  step: number,
  cumulative: boolean,
  fault: (key: 'registerFell' | 'tooLarge', record: number) => never,
): Series {
  const series = new Float64Array(holders.length);
  const factor = scale * (column.unit.energy ? 60 / step : 1);
  let [previous, highest] = [NaN, 0];
  for (let slot = 0; slot < holders.length; slot++) {
    const record = holders[slot] as number;
    let power = record < 0 ? NaN : Math.round((values[record] as number) * factor);
    if (cumulative) {
      const reading = power;
      if (reading < highest) fault('registerFell', record);
      power = reading - previous;
      previous = reading;
      if (reading > highest) highest = reading;
    }
    if (Math.abs(power) > LIMITS.kw * MILLIWATTS_A_KW) fault('tooLarge', record);
    series[slot] = power;
  }
  return series;
}

/** Intervals as quarter-hours: a longer one is spread evenly, and shorter ones count only if all are there. */
function inQuarters(series: Series, step: number): Series {
  if (step === 15) return series;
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
  for (const [channel, opposite] of [
    ['offtake', 'supply'],
    ['inductive', 'capacitive'],
    ['supply'],
    ['capacitive'],
  ] as const) {
    const series = channels[channel];
    let first = 0;
    while (series && first < series.length && !((series[first] as number) < 0)) first++;
    if (!series || first === series.length) continue;
    const { negative } = inquiry.options;
    const outward = !opposite && !series.some((value) => value > 0);
    if (!outward && !negative)
      inquiry.ask(
        'negative',
        msg('readings.ask.negative', { row: String(rowAt(first) + 1) }),
        choices('supply', 'missing'),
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

export function buildProfile(
  table: Table,
  timeline: Timeline,
  instants: Instants,
  columns: Values[],
  cumulative: boolean,
  inquiry: Inquiry,
): PlacedProfile {
  const { step, rows, valueColumns } = timeline;
  const [first, last] = extent(instants.starts);
  if (last === NEVER) refuse(msg('readings.refusal.noOfftake'), 'file');
  const grain = Math.max(step, 15);
  const origin = first - (first % grain);
  const length = (Math.ceil((last + step - origin) / grain) * grain) / step;
  const holders = placeRecords(timeline, instants, origin, length, columns, inquiry);
  const channels: Partial<Record<Channel, Series>> = {};
  for (const values of columns) {
    const { role, index, register, unit } = values.column;
    if (role === 'peak') continue;
    const counts = unit.energy && (register === columns[0]?.column.register ? cumulative : register);
    const series = powerOf(values, holders, step, counts, (key, record) =>
      refuseRow(key, rows[record] as number, table.cell(rows[record] as number, valueColumns?.[record] ?? index)),
    );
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
  if (step > 15)
    profile.flags = Uint8Array.from(profile.channels.offtake, (value) => (value >= 0 ? QuarterFlag.hourly : 0));
  const placed = new Int32Array(quarters);
  for (let index = 0; index < quarters; index++) {
    const record = holders[step === 15 ? index + opening : Math.floor(((index + opening) * 15) / step)] as number;
    if (record >= 0) placed[index] = (rows[record] as number) + 1;
  }
  return { profile, rows: placed };
}
