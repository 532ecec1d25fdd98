import { addDays } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { EARLIEST_DAY, parseInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, asNumber, msg } from '@/lib/i18n/message';
import { sameMeterNumber, type MeterState } from '@/lib/readings/meter-states';
import { isSameState } from './entry';
import { meterOn, meterSchema, stateSchema, type DatedMeter, type State, type TypedReading } from './meters';

/** A sheet's states as readings, and the point's meters with what the sheet adds to them. */
export interface FittedStates {
  readings: TypedReading[];
  meters: DatedMeter[];
}

/** A meter that is on file with one register takes the total, also where the sheet splits it. */
function stateIn({ values: { offtake, vt, nt }, row }: MeterState, meter: DatedMeter | undefined): State {
  if (meter?.registers === 1 && offtake !== undefined) return parseInput(stateSchema, { vtKwh: offtake });
  const high =
    vt ??
    (offtake &&
      dec(offtake)
        .minus(nt ?? 0)
        .toFixed());
  if (high === undefined) refuse(msg('points.meters.upload.noState', { row: String(row) }));
  return parseInput(stateSchema, { vtKwh: high, ...(nt !== undefined && { ntKwh: nt }) });
}

function meterIn(state: MeterState): Omit<DatedMeter, 'from'> {
  const registers = state.values.nt === undefined ? 1 : 2;
  return parseInput(meterSchema, { number: state.meter, multiplier: state.multiplier ?? '1', registers });
}

const isOther = (state: MeterState, meter: DatedMeter | undefined): boolean =>
  Boolean(state.meter && meter?.number && !sameMeterNumber(state.meter, meter.number));

/**
 * Fits a series of states to a point. The sheet may name a meter where none is on file, and may hold a replacement
 * as both meters' states of one day. Any other difference from the meter on file is refused.
 */
export function fitStates(states: MeterState[], held: FittedStates): FittedStates {
  const meters = [...held.meters];
  const readings = new Map<string, TypedReading>();
  for (const state of states) {
    const day = state.closes;
    // A multiplier would also change what earlier readings mean, so it is taken only where there are none.
    if (meters.length === 0 && (state.meter ?? state.multiplier))
      meters.push({ ...meterIn(state), ...(held.readings.length > 0 && { multiplier: '1' }), from: EARLIEST_DAY });
    const [meter, next] = [meterOn(meters, day), meterOn(meters, addDays(day, 1))];
    const earlier = readings.get(day);
    if (isOther(state, meter)) {
      if (!isOther(state, next) && isSameState(next?.first, stateIn(state, next))) continue;
      if (!earlier || meter !== meters.at(-1))
        refuse(
          msg('points.meters.upload.otherMeter', {
            given: state.meter ?? '',
            held: meter?.number ?? '',
            day: asDay(day),
          }),
        );
      if (!state.multiplier && meter?.multiplier !== '1') refuse(msg('points.meters.upload.needsMultiplier'));
      meters.push({ ...meterIn(state), from: addDays(day, 1), first: stateIn(state, undefined) });
      continue;
    }
    const reading = { day, ...stateIn(state, meter) };
    // On the day of a replacement, a sheet without numbers may well hold the new meter's first state.
    if (next !== meter && isSameState(next?.first, reading)) continue;
    if (meter && state.multiplier && !dec(state.multiplier).eq(meter.multiplier))
      refuse(
        msg('points.meters.upload.otherMultiplier', {
          given: asNumber(state.multiplier),
          held: asNumber(meter.multiplier),
        }),
      );
    if (earlier && !isSameState(earlier, reading)) refuse(msg('points.meters.upload.twoStates', { day: asDay(day) }));
    readings.set(day, reading);
  }
  return { readings: [...readings.values()], meters };
}
