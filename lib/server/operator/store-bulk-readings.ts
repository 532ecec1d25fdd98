import { z } from 'zod';
import type { DayRange } from '@/lib/core/calendar';
import { parseInput } from '@/lib/core/input';
import { atMostKeys } from '@/lib/core/record-input';
import { isRefusal } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { doubtMessage, doubtsAbout, usedIn } from '@/lib/points/doubts';
import { basisOn } from '@/lib/points/entry';
import { readWithin } from '@/lib/points/meters';
import type { MeterState } from '@/lib/readings/meter-states';
import { usageOf, type Glimpse, type MeterData, type Question, type Reading } from '@/lib/readings/reading';
import { eicIn } from '@/lib/readings/table/words';
import { totalKwh, type Usage } from '@/lib/readings/usage';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { filesOf, jsonField, readForm } from '../platform/http/body';
import type { Form } from '../platform/http/form';
import { paged, type Page } from '../platform/paging';
import { loadPlace } from '../points/load-place';
import { CONFLICT_CHOICES, type StoreResult } from '../points/store-readings';
import { examineUploads, parseReadOptions } from '../readings/read-uploads';
import { storePointReadings } from './edit-point-data';
import { pointFinder, type MatchedPoint, type Naming } from './match-series';

const MOST_CHOICES = 10_000;

/** What to do about each point whose conflict has been shown, by its `key`. */
export const choicesSchema = z.object({
  choices: atMostKeys(MOST_CHOICES, z.record(z.string().max(200), z.enum(CONFLICT_CHOICES))).optional(),
});
export type Choices = NonNullable<z.output<typeof choicesSchema>['choices']>;

export interface PointResult extends Partial<DayRange> {
  /** The EIC, or what else the file names the point by. */
  key: string;
  eic?: string;
  meter?: string;
  /** What the file calls the point or its customer. */
  label?: string;
  /** Its bill will wait for a confirmation. */
  doubtful?: boolean;
  point?: { id: string; name: string };
  status: StoreResult['status'] | 'refused' | 'unknown' | 'unnamed';
  kwh: string;
  /** The conflict, or what the reader assumed and found wanting. */
  notes: Message[];
}

export interface BulkResult {
  points: PointResult[];
  /** With any of these or a problem, nothing was stored. */
  questions: Question[];
  conflicts: Message[];
  problems: Message[];
  /** The sheets that the problems are about. */
  sheets?: Glimpse[];
}

/** The EIC in the files; failing that, the one that all of their names carry. */
function eicOf({ eic, sources }: Reading): string | undefined {
  const [named, ...others] = sources.map(({ name }) => eicIn(name));
  return eic ?? (others.every((other) => other === named) ? named : undefined);
}

/** One point's data in a file. */
export type Series = MeterData & Naming & { name?: string; states?: MeterState[]; notes: Message[] };

const keyOf = ({ eic, meter, pointId }: Naming): string => eic ?? pointId ?? meter ?? '';

/** What would hold up the bills of these periods. */
async function doubtsIn(placeId: string, usage: Usage[]): Promise<Message[]> {
  const place = await loadPlace(db, placeId);
  const doubts = usedIn(usage).flatMap((used) => {
    const { history, past } = basisOn(place, used.to);
    return doubtsAbout(used, { history, past, readings: readWithin(place.readings, used.from, used.to) }).map(
      doubtMessage,
    );
  });
  const [first] = doubts;
  return first ? [msg('points.meters.upload.doubtful', { first, more: doubts.length - 1 })] : [];
}

async function storeOne(
  actor: Staff,
  name: string,
  series: Series,
  point: MatchedPoint | undefined,
  onConflict?: Choices[string],
): Promise<PointResult> {
  const { eic, meter, notes } = series;
  const figures = (usage: Usage[]): Pick<PointResult, 'kwh' | 'from' | 'to'> => ({
    kwh: totalKwh(usage).toFixed(),
    from: usage[0]?.from,
    to: usage.at(-1)?.to,
  });
  const own = usageOf(series);
  const read = { key: keyOf(series), eic, meter, label: series.name, notes, ...figures(own) };
  if (!point) return { ...read, status: read.key ? 'unknown' : 'unnamed' };
  const found = { ...read, point: { id: point.id, name: point.name } };
  try {
    const { usage = own, ...result } = await storePointReadings(actor, {
      pointId: point.id,
      name,
      data: series,
      onConflict,
    });
    if (result.status === 'conflict')
      return { ...found, ...figures(usage), status: 'conflict', notes: [result.summary, ...result.examples] };
    const doubts = await doubtsIn(point.placeId, usage);
    return {
      ...found,
      ...figures(usage),
      status: result.status,
      doubtful: doubts.length > 0,
      notes: [...doubts, ...notes],
    };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { ...found, status: 'refused', notes: error.problems.map(({ message }) => message) };
  }
}

/** Stores each point's readings in a transaction of its own, so that one point's conflict holds up no other. */
export async function storeSeries(actor: Staff, form: Form, all: Series[]): Promise<PointResult[]> {
  const { choices } = parseInput(choicesSchema, { choices: await jsonField(form, 'choices') });
  const name = filesOf(form)
    .map((file) => file.name)
    .join(', ');
  const chosen = new Map(Object.entries(choices ?? {}));
  const wanted = all.filter((series) => !choices || chosen.has(keyOf(series)));
  const find = await pointFinder(actor, wanted);
  const points: PointResult[] = [];
  for (const series of wanted)
    points.push(await storeOne(actor, name, series, find(series), chosen.get(keyOf(series))));
  return points;
}

export async function storeFiles(actor: Staff, form: Form): Promise<BulkResult> {
  const options = parseReadOptions(await jsonField(form, 'options'));
  const { readings, questions, conflicts, problems, sheets } = await examineUploads(filesOf(form), options, true);
  const points = await storeSeries(
    actor,
    form,
    readings.map((reading) => ({ ...reading, eic: eicOf(reading) })),
  );
  return { points, questions, conflicts, sheets, problems: problems.map(({ message }) => message) };
}

export async function storeBulkReadings(actor: Staff, request: Request): Promise<BulkResult> {
  return storeFiles(actor, await readForm(request));
}

export interface StoredUpload extends DayRange {
  id: string;
  name: string;
  createdAt: Date;
  point: { id: string; name: string; eic: string | null };
}

/** Newest first. */
export function listUploads(actor: Staff, page?: string): Promise<Page<StoredUpload>> {
  return paged(page, async (window) => {
    const rows = await db.upload.findMany({
      ...window,
      where: { point: { networkPoint: visible.networkPoints(actor) } },
      // Ids grow with time, and have an index.
      orderBy: { id: 'desc' },
      include: { point: { select: { networkPoint: { select: { id: true, name: true, eic: true } } } } },
    });
    return rows.flatMap(({ id, name, from, to, createdAt, point: { networkPoint: point } }) =>
      point ? { id, name, from, to, createdAt, point } : [],
    );
  });
}
