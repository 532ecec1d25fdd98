import { isDeepStrictEqual } from 'node:util';
import type { Prisma } from '@/generated/prisma/client';
import { addDays, overlap, type DayRange } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import { asDay, asNumber, asWallTime, msg, type Message } from '@/lib/i18n/message';
import type { TypedReading } from '@/lib/points/meters';
import { wallAt, wallText } from '@/lib/readings/clock';
import { mergeProfiles } from '@/lib/readings/merge';
import { packMonths } from '@/lib/readings/pack';
import { QUARTER_HOUR_MS, type Profile } from '@/lib/readings/profile';
import type { MeterData } from '@/lib/readings/reading';
import { channelsOf, daysOf, kwText } from '@/lib/readings/series';
import type { Usage } from '@/lib/readings/usage';
import { found } from '../platform/access';
import { toJson, type Tx } from '../platform/db';
import { loadPlaceReadings } from './load-readings';
import { writeReadings } from './meter-readings';
import { lockPoint, markChanged } from './point';
import { loadTenancy } from './tenancy';

const EXAMPLES = 5;
const LONGEST_NAME = 200;

export const CONFLICT_CHOICES = ['replace', 'keep'] as const;
type Choice = (typeof CONFLICT_CHOICES)[number];

export interface NewUpload {
  pointId: string;
  name: string;
  data: MeterData;
  uploadedById: string | null;
  /** What to do where other values are on file. Without it, nothing is stored and the conflict is returned. */
  onConflict?: Choice | undefined;
}

export type StoreResult =
  | ({ status: 'stored'; uploadId: string } & DayRange)
  | { status: 'unchanged' }
  | { status: 'conflict'; summary: Message; examples: Message[] };

export type ReplacedReading = TypedReading & { uploadId: string | null };

interface Effect {
  changes: boolean;
  conflict: { summary: Message; examples: Message[] } | undefined;
}

function differs(merged: Profile, held: Profile): boolean {
  const shift = (held.start - merged.start) / QUARTER_HOUR_MS;
  const changedAt = (value: number, index: number, series: Float64Array | undefined): boolean =>
    !Object.is(value, series?.[index - shift] ?? NaN) ||
    (merged.flags?.[index] ?? 0) !== (held.flags?.[index - shift] ?? 0);
  return channelsOf(merged).some(([channel, series]) =>
    series.some((value, index) => !Number.isNaN(value) && changedAt(value, index, held.channels[channel])),
  );
}

function profileEffect(held: Profile | undefined, incoming: Profile, choice: Choice | undefined): Effect {
  if (!held) return { changes: true, conflict: undefined };
  const { profile, conflicting, conflicts } = mergeProfiles([held, incoming], choice === 'keep' ? 'first' : 'last');
  const examples = conflicts.slice(0, EXAMPLES).map(({ at, channel, values }) =>
    msg('server.readings.quarterConflict', {
      at: asWallTime(wallText(wallAt(at, profile.clock))),
      channel,
      held: asNumber(kwText(values[0])),
      incoming: asNumber(kwText(values[1])),
    }),
  );
  const summary = msg('server.readings.quarterConflicts', { count: conflicting });
  return { changes: differs(profile, held), conflict: conflicting > 0 ? { summary, examples } : undefined };
}

function totalsEffect(held: Usage[], incoming: Usage[], choice: Choice | undefined): Effect {
  const fresh = incoming.filter((total) => !held.some((other) => isDeepStrictEqual(other, toJson(total))));
  const disputed = fresh.flatMap((total) => {
    const other = held.find((candidate) => overlap(candidate, total));
    return other ? [{ total, other }] : [];
  });
  const period = ({ from, to, kwh = '0' }: Usage): Message =>
    msg('server.readings.period', { from: asDay(from), to: asDay(to), kwh: asNumber(kwh) });
  const examples = disputed
    .slice(0, EXAMPLES)
    .map(({ total, other }) => msg('server.readings.totalConflict', { held: period(other), incoming: period(total) }));
  const summary = msg('server.readings.totalConflicts', { count: disputed.length });
  return {
    changes: fresh.length > (choice === 'keep' ? disputed.length : 0),
    conflict: disputed.length > 0 ? { summary, examples } : undefined,
  };
}

function daysIn({ profile, totals }: MeterData): DayRange {
  const days = profile ? Object.values(daysOf(profile)) : totals.flatMap(({ from, to }) => [from, to]).sort();
  const [from, to] = [days[0], days.at(-1)];
  return from && to ? { from, to } : refuse(msg('server.readings.empty'), 'file');
}

type UploadRow = Pick<NewUpload, 'pointId' | 'name' | 'uploadedById'> &
  DayRange & { replacedReadings?: Prisma.InputJsonValue };

/** Above a place's other uploads, or `below` them. */
export async function createUpload(tx: Tx, upload: UploadRow, below = false): Promise<string> {
  const where = { pointId: upload.pointId };
  const { _min, _max } = await tx.upload.aggregate({ where, _min: { rank: true }, _max: { rank: true } });
  const rank = below ? (_min.rank ?? 0) - 1 : (_max.rank ?? 0) + 1;
  const name = upload.name
    .replace(/\p{Cc}/gu, '')
    .slice(0, LONGEST_NAME)
    .toWellFormed();
  return (await tx.upload.create({ data: { ...upload, name, rank } })).id;
}

/** Adds an upload to a point that the caller has authorised, unless it would change nothing. */
export async function storeReadings(tx: Tx, { data, onConflict, ...upload }: NewUpload): Promise<StoreResult> {
  await lockPoint(tx, upload.pointId);
  const { placeId: pointId } = await loadTenancy(tx, upload.pointId);
  const days = daysIn(data);
  // A day more on each side, as the two may be on different clocks.
  const held = await loadPlaceReadings(tx, pointId, { from: addDays(days.from, -1), to: addDays(days.to, 1) });
  const { changes, conflict } = data.profile
    ? profileEffect(held.profile, data.profile, onConflict)
    : totalsEffect(held.totals, data.totals, onConflict);
  if (conflict && !onConflict) return { status: 'conflict', ...conflict };
  if (!changes) return { status: 'unchanged' };

  const uploadId = await createUpload(tx, { ...upload, ...days, pointId }, onConflict === 'keep');
  if (data.profile)
    await tx.profileMonth.createMany({
      data: packMonths(data.profile).map((row) => ({ ...row, start: new Date(row.start), uploadId, pointId })),
    });
  else
    await tx.usageTotal.createMany({
      data: data.totals.map((usage) => ({ uploadId, pointId, from: usage.from, to: usage.to, usage: toJson(usage) })),
    });
  await markChanged(tx, pointId);
  return { status: 'stored', uploadId, ...days };
}

/** Whatever the upload had replaced shows again. */
export async function undoUpload(tx: Tx, pointId: string, uploadId: string): Promise<void> {
  await markChanged(tx, pointId);
  const { placeId } = await loadTenancy(tx, pointId);
  const { replacedReadings, meterReadings } = found(
    await tx.upload.findFirst({ where: { id: uploadId, pointId: placeId }, include: { meterReadings: true } }),
  );
  await tx.upload.delete({ where: { id: uploadId } });
  if (!replacedReadings) return;
  // Not a reading that has been typed over since, nor one whose own upload is undone.
  const uploads = (await tx.upload.findMany({ where: { pointId: placeId }, select: { id: true } })).map(({ id }) => id);
  const back = (replacedReadings as unknown as ReplacedReading[]).filter(
    (old) => meterReadings.some(({ day }) => day === old.day) && (!old.uploadId || uploads.includes(old.uploadId)),
  );
  await writeReadings(
    tx,
    back.map((reading) => ({ ...reading, placeId })),
  );
}
