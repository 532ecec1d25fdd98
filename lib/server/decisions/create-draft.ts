import { z } from 'zod';
import { idInput } from '@/lib/core/form-input';
import { parseInput } from '@/lib/core/input';
import type { Remark } from '@/lib/extraction/marked';
import { msg, type Message } from '@/lib/i18n/message';
import { decisionFields } from '@/lib/tariff/decision';
import { withCitations } from '@/lib/tariff/decision-schema';
import { draftAfter } from '@/lib/tariff/derive-draft';
import type { Draft, DraftDecision } from '@/lib/tariff/draft';
import { DECISION_SHAPE, draftDecisionSchema, marksSchema } from '@/lib/tariff/draft-schema';
import { blank } from '@/lib/tariff/shape';
import { audit } from '../platform/audit';
import { db, toJson, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { draftColumns, loadVersion, versionInput } from './versions';

interface Origin {
  sourceId?: string | null;
  correctsId?: string | null;
  remarks?: Remark[];
}

export async function insertDraft(
  tx: Tx,
  actor: Staff,
  draft: Draft,
  how: Message,
  origin: Origin = {},
): Promise<{ id: string }> {
  const { sourceId = null, correctsId = null, remarks = [] } = origin;
  const { id } = await tx.decisionVersion.create({
    data: {
      ...draftColumns(actor, draft),
      operatorId: actor.operatorId,
      sourceId,
      correctsId,
      remarks: toJson(remarks),
    },
  });
  await audit(tx, actor, how, ['decision', id]);
  return { id };
}

export function createBlankDraft(actor: Staff): Promise<{ id: string }> {
  return db.$transaction(async (tx) => {
    const select = { name: true, ico: true, address: true };
    const operator = await tx.operator.findUniqueOrThrow({ where: { id: actor.operatorId }, select });
    const decision = { ...(blank(DECISION_SHAPE) as DraftDecision), operator };
    return insertDraft(tx, actor, { decision, marks: {} }, msg('decisions.editor.audit.started'));
  });
}

export const deriveDraftInput = z.strictObject({ id: idInput, as: z.enum(['copy', 'amendment', 'correction']) });

/** A draft made from a version: next year's decision, an amendment of it, or a correction of it. */
export function deriveDraft(actor: Staff, { id, as }: z.output<typeof deriveDraftInput>): Promise<{ id: string }> {
  return db.$transaction(async (tx) => {
    const { decision, marks, number, sourceId } = await loadVersion(tx, actor, id);
    const how = msg('decisions.editor.audit.derived', { as, number });
    if (as !== 'correction')
      return insertDraft(tx, actor, draftAfter(parseInput(decisionFields, withCitations(decision)), as), how);
    const attached = await tx.publication.findFirst({ where: { number, operatorId: actor.operatorId } });
    return insertDraft(tx, actor, { decision, marks }, how, {
      sourceId: sourceId ?? attached?.sourceId,
      correctsId: id,
    });
  });
}

export const forkDraftInput = versionInput.extend({ decision: draftDecisionSchema, marks: marksSchema });

/** Keeps changes that clash with a colleague's, as a draft of their own. */
export function forkDraft(actor: Staff, { id, ...draft }: z.output<typeof forkDraftInput>): Promise<{ id: string }> {
  return db.$transaction(async (tx) =>
    insertDraft(tx, actor, draft, msg('decisions.editor.audit.started'), await loadVersion(tx, actor, id)),
  );
}
