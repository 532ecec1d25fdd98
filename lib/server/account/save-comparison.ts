import { z } from 'zod';
import { viewSchema } from '@/lib/compare/view-schema';
import { cents, dec } from '@/lib/core/decimal';
import { idInput } from '@/lib/core/form-input';
import { dayInput, parseInput, textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { carriedProfileSchema } from '@/lib/points/carried-profile';
import { historyOf, measuredOf } from '@/lib/points/from-comparison';
import { requestSchema } from '@/lib/pricing/request';
import { visible } from '../platform/access';
import { audit } from '../platform/audit';
import { compareRequest } from '../compare/compare-request';
import { db, toJson, type Tx } from '../platform/db';
import { jsonField, readForm } from '../platform/http/body';
import { checkContract } from '../points/edit-history';
import { storeReadings } from '../points/store-readings';
import { requirePublished } from '../decisions/published';
import { detailsSchema, insertPoint } from './add-point';
import type { Outcome } from './comparisons';
import { takePoint, type Member } from './load-point';
import { withOwn } from './own-timeline';

const MOST_COMPARISONS = 1000;

export const saveComparisonInput = z.strictObject({
  name: detailsSchema.shape.name,
  request: requestSchema,
  view: viewSchema.optional(),
  /** Files it under a point that the account has. */
  pointId: idInput.optional(),
  /** Makes a point of the same name from it, with its readings. `from` is the day since which its terms hold. */
  newPoint: z.strictObject({ eic: detailsSchema.shape.eic, rate: textInput(40), from: dayInput }).optional(),
  profile: carriedProfileSchema.optional(),
});
type Input = z.output<typeof saveComparisonInput>;

export interface Saved {
  id: string;
  pointId: string | null;
}

async function carryOver(
  tx: Tx,
  actor: Member,
  { name, request, profile }: Input,
  { eic, rate, from }: NonNullable<Input['newPoint']>,
): Promise<string> {
  const { decision } = request;
  const published = typeof decision === 'string' ? await requirePublished(decision) : undefined;
  const ownPrices = typeof decision === 'string' ? undefined : decision;
  const timeline = withOwn(published ? [published] : [], ownPrices ? [ownPrices] : []);
  const history = historyOf({ ...request, rate }, from);
  if (!request.changes?.some(({ decision }) => decision))
    for (const contract of history) checkContract(timeline, contract);
  const details = { name, eic, address: null, operatorId: published?.operatorId ?? null, ownPrices };
  const pointId = await insertPoint(tx, actor, details, history);
  const data = profile ? { profile } : { totals: measuredOf(request) };
  await storeReadings(tx, { pointId, name, data, uploadedById: actor.userId });
  return pointId;
}

export async function saveComparison(actor: Member, input: Input): Promise<Saved> {
  const { name, request, view, newPoint } = input;
  const { from, to, best, current, whatIf } = await compareRequest(request);
  const saving = best && current ? cents(dec(current.total).minus(best.total)) : undefined;
  const outcome: Outcome = {
    from,
    to,
    whatIf,
    best: best ? { rate: best.rate, total: best.total, saving } : undefined,
  };
  return db.$transaction(async (tx) => {
    if ((await tx.savedComparison.count({ where: visible.comparisons(actor) })) >= MOST_COMPARISONS)
      refuse(msg('account.save.tooMany', { limit: MOST_COMPARISONS }));
    const existing = input.pointId ? (await takePoint(tx, actor, input.pointId)).id : null;
    const pointId = existing ?? (newPoint ? await carryOver(tx, actor, input, newPoint) : null);
    const { id } = await tx.savedComparison.create({
      data: {
        organisationId: actor.organisationId,
        pointId,
        name,
        inputs: toJson({ ...request, view }),
        outcome: toJson(outcome),
      },
    });
    await audit(tx, actor, msg('account.audit.comparisonSaved'), ['comparison', id]);
    return { id, pointId };
  });
}

/** A form, as years of quarter-hours outgrow a JSON body: `comparison` is the input, and `profile` goes beside it. */
export async function readComparisonForm(http: Request): Promise<Input> {
  const form = await readForm(http);
  const [fields, file] = [await jsonField(form, 'comparison'), form.get('profile')];
  const profile: unknown = file
    ? await new Response(typeof file === 'string' ? file : await file.arrayBuffer())
        .json()
        .catch(() => refuse(msg('account.save.damaged'), 'profile'))
    : undefined;
  return parseInput(saveComparisonInput, { ...(fields as object), profile });
}
