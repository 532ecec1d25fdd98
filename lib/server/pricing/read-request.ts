import type { z } from 'zod';
import { parseInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { toBillingPeriods } from '@/lib/pricing/billing-periods';
import { fileRequestSchema, type PricingRequest } from '@/lib/pricing/request';
import { usageOf, type Reading } from '@/lib/readings/reading';
import { reduceProfile, simultaneousPeaks, type ReduceOptions } from '@/lib/readings/reduce';
import { timeBandsOf } from '@/lib/tariff/lookup';
import { filesOf, isMultipart, jsonField, readForm, readJson } from '../platform/http/body';
import type { Form } from '../platform/http/form';
import { readUploads } from '../readings/read-uploads';
import { loadNamed, loadPrices, withinLimits } from './load-prices';
import type { Received } from './prices';

type FileRequest = z.output<typeof fileRequestSchema>;

/** Each of the group's other points has one `tractionFile`, in order. */
async function readTraction(
  form: Form,
  options: unknown,
  group: NonNullable<FileRequest['traction']>,
  first: Reading,
  reduce: ReduceOptions,
) {
  const files = form.getAll('tractionFile').filter((entry) => typeof entry !== 'string');
  const misfit = (): never => refuse(msg('pricing.refusal.tractionFiles'), 'tractionFile');
  if (files.length !== group.points.length) misfit();
  const qualifying = [first.profile ?? misfit()];
  const points = [];
  const notes: Message[] = [];
  for (const [index, point] of group.points.entries()) {
    const reading = await readUploads(files.slice(index, index + 1), options);
    const profile = reading.profile ?? misfit();
    if (!point.unqualified) qualifying.push(profile);
    points.push({ ...point, usage: reduceProfile(profile, reduce) });
    notes.push(...reading.notes);
  }
  return { traction: { points, peaks: simultaneousPeaks(qualifying).map(({ month, kw }) => ({ month, kw })) }, notes };
}

async function readFiles<Request extends PricingRequest>(
  form: Form,
  schema: z.ZodType<Request>,
): Promise<Received<Request>> {
  const given = (await jsonField(form, 'request')) ?? refuse(msg('input.required'), 'request');
  if (typeof given === 'object' && 'usage' in given) refuse(msg('pricing.refusal.usageAndFiles'), 'usage');
  const { request, ...prices } = await loadNamed(parseInput(fileRequestSchema.loose(), given));
  const options = await jsonField(form, 'options');
  const reading = await readUploads(filesOf(form), options);
  const reduce = {
    ntHours: { ...prices.ntHours, ...reading.ntHours },
    timeBands: [prices.decision, ...prices.others].map(timeBandsOf).find(Boolean),
    cuts: request.changes?.map(({ from }) => from),
  };
  const usage = toBillingPeriods(usageOf(reading, reduce), request.point);
  const group = request.traction && (await readTraction(form, options, request.traction, reading, reduce));
  return withinLimits({
    ...prices,
    request: parseInput(schema, { ...request, usage, traction: group?.traction }),
    notes: [...reading.notes, ...(group?.notes ?? [])],
  });
}

/** A request sent as JSON, or as a form with a `request` field and meter files, with the prices that it names. */
export async function readPricingRequest<Request extends PricingRequest>(
  http: globalThis.Request,
  schema: z.ZodType<Request>,
): Promise<Received<Request>> {
  if (isMultipart(http)) return readFiles(await readForm(http), schema);
  return { ...(await loadPrices(parseInput(schema, await readJson(http)))), notes: [] };
}
