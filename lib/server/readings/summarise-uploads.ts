import { msg } from '@/lib/i18n/message';
import { usageOf, type Report } from '@/lib/readings/reading';
import type { Usage } from '@/lib/readings/usage';
import { timeBandsOf } from '@/lib/tariff/lookup';
import { listPublished, requirePublished } from '../decisions/published';
import type { Upload } from '../platform/http/form';
import { parseReadOptions, readUploads } from './read-uploads';

/** Monthly usage that a quote takes as it is, under any published decision or under the one that the options name. */
export async function summariseUploads(files: Upload[], options: unknown): Promise<Report & { usage: Usage[] }> {
  const { decision } = parseReadOptions(options);
  const named = decision === undefined ? undefined : await requirePublished(decision, 'options.decision');
  const reading = await readUploads(files, options);
  const bands = (named ? [named] : await listPublished())
    .map((published) => timeBandsOf(published.decision))
    .filter(Boolean);
  // Usage names its bands but not their hours, so bands that decisions define differently are left out.
  const agreed = new Set(bands.map((own) => JSON.stringify(own))).size <= 1;
  const usage = usageOf(reading, {
    ntHours: { ...named?.ntHours, ...reading.ntHours },
    timeBands: agreed ? bands[0] : undefined,
  });
  const { notes, eic, sources, quality } = reading;
  return {
    usage,
    notes: agreed || !reading.profile ? notes : [...notes, msg('readings.note.bandsDiffer')],
    eic,
    sources,
    quality,
  };
}
