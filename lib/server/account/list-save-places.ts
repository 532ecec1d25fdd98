import { z } from 'zod';
import type { Locale } from '@/lib/i18n/locale';
import { requestSchema } from '@/lib/pricing/request';
import { asDecision } from '@/lib/tariff/own-decision';
import { VOLTAGES } from '@/lib/tariff/vocabulary';
import type { Actor } from '../platform/identity/actor';
import { offerOf, type Level } from '../compare/offer';
import { requirePublished } from '../decisions/published';
import { listPointNames, type PointName } from './list-points';

export const savePlacesInput = z.strictObject({ decision: requestSchema.shape.decision, voltage: z.enum(VOLTAGES) });

export type SavePlaces =
  { viewer: 'stranger' | 'otherRole' } | { viewer: 'customer'; points: PointName[]; rates: Level['rates'] };

/** Where whoever is looking at a comparison could save it. */
export async function listSavePlaces(
  actor: Actor | undefined,
  { decision, voltage }: z.output<typeof savePlacesInput>,
  locale: Locale,
): Promise<SavePlaces> {
  if (actor?.role !== 'customer') return { viewer: actor ? 'otherRole' : 'stranger' };
  const prices =
    typeof decision === 'string'
      ? await requirePublished(decision)
      : { decision: asDecision(decision), operatorId: '', ntHours: undefined };
  const { operatorId, levels } = offerOf(prices, locale);
  const rates = levels.find((level) => level.voltage === voltage)?.rates ?? [];
  return { viewer: 'customer', points: await listPointNames(actor, operatorId), rates };
}
