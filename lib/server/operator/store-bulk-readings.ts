import { z } from 'zod';
import type { DayRange } from '@/lib/core/calendar';
import { sum } from '@/lib/core/decimal';
import { parseInput } from '@/lib/core/input';
import { atMostKeys } from '@/lib/core/record-input';
import type { Message } from '@/lib/i18n/message';
import { usageOf, type Question, type Reading } from '@/lib/readings/reading';
import { eicIn } from '@/lib/readings/table/words';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { filesOf, jsonField, readForm } from '../platform/http/body';
import { paged, type Page } from '../platform/paging';
import { CONFLICT_CHOICES, type StoreResult } from '../points/store-readings';
import { examineUploads, parseReadOptions } from '../readings/read-uploads';
import { storePointReadings } from './edit-point-data';

const MOST_CHOICES = 10_000;

/** What to do about each point whose conflict has been shown, by EIC. */
export const choicesSchema = z.object({
  choices: atMostKeys(MOST_CHOICES, z.record(z.string().max(16), z.enum(CONFLICT_CHOICES))).optional(),
});
export type Choices = NonNullable<z.output<typeof choicesSchema>['choices']>;

export interface PointResult extends Partial<DayRange> {
  eic?: string;
  point?: { id: string; name: string };
  status: StoreResult['status'] | 'unknown' | 'unnamed';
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
}

/** The EIC in the files; failing that, the one that all of their names carry. */
function eicOf({ eic, sources }: Reading): string | undefined {
  const [named, ...others] = sources.map(({ name }) => eicIn(name));
  return eic ?? (others.every((other) => other === named) ? named : undefined);
}

async function storeOne(actor: Staff, name: string, reading: Reading, choices: Choices): Promise<PointResult> {
  const [eic, { notes }] = [eicOf(reading), reading];
  const usage = usageOf(reading);
  const kwh = sum(usage.map((period) => period.kwh ?? 0)).toFixed();
  const read = { eic, kwh, notes, from: usage[0]?.from, to: usage.at(-1)?.to };
  if (!eic) return { ...read, status: 'unnamed' };
  const where = { eic, placeId: null, ...visible.networkPoints(actor) };
  const point = await db.networkPoint.findFirst({ where, select: { id: true, name: true } });
  if (!point) return { ...read, status: 'unknown' };
  const result = await storePointReadings(actor, { pointId: point.id, name, data: reading, onConflict: choices[eic] });
  const conflict = result.status === 'conflict' && { notes: [result.summary, ...result.examples] };
  return { ...read, point, status: result.status, ...conflict };
}

/** Stores each point's readings in a transaction of its own, so that one point's conflict holds up no other. */
export async function storeBulkReadings(actor: Staff, request: Request): Promise<BulkResult> {
  const form = await readForm(request);
  const files = filesOf(form);
  const { choices } = parseInput(choicesSchema, { choices: await jsonField(form, 'choices') });
  const options = parseReadOptions(await jsonField(form, 'options'));
  const { readings, questions, conflicts, problems } = await examineUploads(files, options, true);
  const name = files.map((file) => file.name).join(', ');
  const points: PointResult[] = [];
  for (const reading of readings)
    if (!choices || choices[eicOf(reading) ?? '']) points.push(await storeOne(actor, name, reading, choices ?? {}));
  return { points, questions, conflicts, problems: problems.map(({ message }) => message) };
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
