import { extentOf, overlap } from '@/lib/core/calendar';
import { isRefusal, refuse } from '@/lib/core/refusal';
import { asDay, asNumber, msg, type Message } from '@/lib/i18n/message';
import { isSameState } from '@/lib/points/entry';
import { withMeters, type State, type TypedReading } from '@/lib/points/meters';
import { usageBetween } from '@/lib/points/stored-readings';
import { fitStates, type FittedStates } from '@/lib/points/uploaded-states';
import type { MeterState } from '@/lib/readings/meter-states';
import type { Usage } from '@/lib/readings/usage';
import { toJson, type Tx } from '../platform/db';
import { registersAt, type Registers } from './load-meters';
import { loadPlaceReadings } from './load-readings';
import { checkRegisters, withReadings, writeReadings } from './meter-readings';
import { markChanged } from './point';
import { createUpload, storeReadings, type NewUpload, type ReplacedReading, type StoreResult } from './store-readings';
import { loadTenancy } from './tenancy';
import { writeMeters } from './write-meters';

const EXAMPLES = 5;

/** `usage` is what the states come to with the meter's multiplier and the states on file. */
export type StatesResult = StoreResult & { usage?: Usage[] };

const shown = ({ vtKwh, ntKwh }: State): Message =>
  ntKwh
    ? msg('points.meters.fact.registers', { vt: asNumber(vtKwh), nt: asNumber(ntKwh) })
    : msg('points.meters.fact.state', { value: asNumber(vtKwh) });

/** It has a peak, reactive energy or supply, which a meter reading does not keep. */
const holdsMore = ({ from, to, kwh, ntKwh, quality, parts, ...more }: Usage): boolean => Object.keys(more).length > 0;

interface Merged extends FittedStates {
  /** Those on file that the sheet has otherwise, each with the sheet's. */
  disputed: [held: TypedReading, incoming: TypedReading][];
  usage: Usage[];
}

/** `readings` are those to write. */
function merge(states: MeterState[], held: Registers, keep: boolean): Merged {
  const { meters, readings: given } = fitStates(states, held);
  const onFile = new Map(held.readings.map((reading) => [reading.day, reading]));
  const fresh = given.filter((reading) => !isSameState(onFile.get(reading.day), reading));
  const disputed = fresh.flatMap((reading): Merged['disputed'] => {
    const other = onFile.get(reading.day);
    return other ? [[other, reading]] : [];
  });
  const readings = keep ? fresh.filter(({ day }) => !onFile.has(day)) : fresh;
  const after = withReadings({ meters, readings: held.readings }, readings);
  checkRegisters(
    after,
    readings.map(({ day }) => day),
  );
  // A lone state continues from the one on file; of several, the first only opens.
  const [first = '', last = first] = [given[0]?.day, given.at(-1)?.day];
  const usage = usageBetween(withMeters(after.readings, meters)).filter(
    ({ to }) => to === last || (to > first && to < last),
  );
  return { meters, readings, disputed, usage };
}

function conflictOver(disputed: Merged['disputed']): StoreResult {
  const examples = disputed
    .slice(0, EXAMPLES)
    .map(([held, incoming]) =>
      msg('points.meters.upload.stateConflict', { day: asDay(held.day), held: shown(held), incoming: shown(incoming) }),
    );
  return {
    status: 'conflict',
    summary: msg('points.meters.upload.stateConflicts', { count: disputed.length }),
    examples,
  };
}

/** Totals go before readings. So they are stored too where they hold more, or must lie over totals on file. */
async function totalsBeside(
  tx: Tx,
  placeId: string,
  { usage, meters }: Merged,
  { data }: NewUpload,
  states: MeterState[],
): Promise<Usage[]> {
  if (data.totals?.some(holdsMore)) {
    if (!states.every(({ multiplier }) => multiplier) && meters.some(({ multiplier }) => multiplier !== '1'))
      refuse(msg('points.meters.upload.needsMultiplier'));
    return data.totals;
  }
  if (usage.length === 0) return [];
  const { totals } = await loadPlaceReadings(tx, placeId, extentOf(usage));
  return totals.some((total) => overlap(total, extentOf(usage))) ? usage : [];
}

/** Keeps a sheet's states as the meter readings of a point that the caller has authorised and locked. */
export async function storeStates(tx: Tx, upload: NewUpload, states: MeterState[]): Promise<StatesResult> {
  const { name, uploadedById, onConflict, data } = upload;
  const { placeId } = await loadTenancy(tx, upload.pointId);
  const held = await registersAt(tx, placeId);
  let merged: Merged;
  try {
    merged = merge(states, held, onConflict === 'keep');
  } catch (error) {
    // With no meter on file there is nothing to contradict the sheet's own totals.
    if (isRefusal(error) && held.meters.length === 0 && data.totals?.length) return storeReadings(tx, upload);
    throw error;
  }
  const { meters, readings, disputed, usage } = merged;
  if (disputed.length > 0 && !onConflict) return { ...conflictOver(disputed), usage };
  const totals = await totalsBeside(tx, placeId, merged, upload, states);
  const beside: StoreResult =
    totals.length > 0 ? await storeReadings(tx, { ...upload, data: { totals } }) : { status: 'unchanged' };
  if (beside.status === 'conflict') return { ...beside, usage };

  const added = meters.filter((meter) => !held.meters.includes(meter));
  await writeMeters(
    tx,
    added.map((meter) => ({ ...meter, placeId })),
  );
  if (added.length + readings.length > 0) await markChanged(tx, placeId);
  const read = readings.map(({ day }) => day).sort();
  const [first, to] = [read[0], read.at(-1)];
  if (!first || !to) return { ...beside, usage };

  const rows = await tx.meterReading.findMany({ where: { pointId: placeId, day: { in: read } } });
  const replaced = rows.flatMap(({ day, uploadId }): ReplacedReading[] => {
    const old = held.readings.find((reading) => reading.day === day);
    return old ? [{ ...old, uploadId }] : [];
  });
  const days = { from: usage[0] && usage[0].from <= to ? usage[0].from : first, to };
  const uploadId = await createUpload(tx, {
    pointId: placeId,
    name,
    uploadedById,
    ...days,
    replacedReadings: toJson(replaced),
  });
  await writeReadings(
    tx,
    readings.map((reading) => ({ ...reading, placeId, uploadId })),
  );
  return { status: 'stored', uploadId, ...days, usage };
}
