import type { z } from 'zod';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import type { Quote } from '@/lib/pricing/result';
import type { Decision } from '@/lib/tariff/decision';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { loadVersion, revisionInput, type Version } from './versions';

export function requireValid({ decision }: Version): Decision {
  return decisionSchema.safeParse(decision).data ?? refuse(msg('decisions.editor.refusal.invalid'));
}

export const tryDraftInput = revisionInput.extend(
  quoteRequestSchema.pick({ rate: true, point: true, usage: true }).shape,
);

/** A trial calculation on a draft, by the code that will bill it. */
export async function tryDraft(
  actor: Staff,
  { id, rate, point, usage }: z.output<typeof tryDraftInput>,
): Promise<Quote> {
  const decision = requireValid(await loadVersion(db, actor, id));
  return quote(decision, { decision: decision.number, rate, point, usage });
}
