import { z } from 'zod';
import { blankable } from '@/lib/core/form-input';
import { textInput } from '@/lib/core/input';
import { Refusal, refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { withDecision } from '@/lib/tariff/checks';
import type { Decision } from '@/lib/tariff/decision';
import { openFlags } from '@/lib/tariff/draft';
import type { Tenure } from '@/lib/tariff/succession';
import { audit } from '../platform/audit';
import { db, lock, toJson, type Tx } from '../platform/db';
import { examineDraft } from './check-draft';
import { saveTimeline } from './timeline';
import type { Staff } from '../platform/identity/actor';
import { lockUnpublished, revisionInput, type Version } from './versions';

export const publishDraftInput = revisionInput.extend({
  /** How many warnings the caller has read and accepts. */
  accepted: z.int().min(0),
  note: blankable(textInput(500)),
});

async function publish(
  tx: Tx,
  actor: Staff,
  { id, sourceId, note }: Version,
  decision: Decision,
  timeline: Tenure[],
): Promise<void> {
  const { number, validFrom: from, validTo: to } = decision;
  const { _max: last } = await tx.decisionVersion.aggregate({ where: { number }, _max: { version: true } });
  const version = (last.version ?? 0) + 1;
  await tx.decisionVersion.update({
    where: { id },
    data: {
      status: 'published',
      version,
      note,
      document: toJson(decision),
      publishedAt: new Date(),
      publishedById: actor.userId,
    },
  });
  await tx.publication.upsert({
    where: { number },
    create: { number, operatorId: actor.operatorId, versionId: id, from, to, sourceId },
    update: { versionId: id, ...(sourceId && { sourceId }) },
  });
  await saveTimeline(tx, withDecision(timeline, decision));
  await audit(tx, actor, msg('decisions.editor.audit.published', { number, version }), ['decision', id], {
    details: { note },
  });
}

/**
 * Publishes a draft that passes its checks. Where the operator wants a second person, the first call only submits it,
 * and a colleague's call publishes it.
 */
export function publishDraft(actor: Staff, input: z.output<typeof publishDraftInput>): Promise<{ published: boolean }> {
  return db.$transaction(async (tx) => {
    const version = await lockUnpublished(tx, actor, input);
    const { id, number, status, operator } = version;
    // Numbers are the regulator's, so two operators must not take one at the same moment.
    await lock(tx, `decision number ${number}`);
    const { decision, report, timeline } = await examineDraft(tx, version);
    if (!decision || report.errors.length > 0) throw new Refusal(report.errors);
    const count = openFlags(version.marks).length;
    if (count > 0) refuse(msg('decisions.editor.refusal.unconfirmed', { count }));
    if (input.accepted !== report.warnings.length)
      refuse(msg('decisions.editor.refusal.warnings', { count: report.warnings.length }), 'accepted');
    const note = status === 'draft' ? input.note : version.note;
    if (report.isCorrection && status === 'draft' && !note) refuse(msg('decisions.editor.refusal.noNote'), 'note');

    if (operator.requireApproval && status === 'draft') {
      const data = {
        status: 'awaitingApproval',
        note,
        submittedById: actor.userId,
        revision: { increment: 1 },
      } as const;
      await tx.decisionVersion.update({ where: { id }, data });
      await audit(tx, actor, msg('decisions.editor.audit.submitted', { number }), ['decision', id]);
      return { published: false };
    }
    if (operator.requireApproval && version.submittedById === actor.userId)
      refuse(msg('decisions.editor.refusal.ownApproval'), undefined, 409);
    await publish(tx, actor, { ...version, note }, decision, timeline);
    return { published: true };
  });
}

/** Takes a draft back from approval, so that it can be edited again. */
export function returnDraft(actor: Staff, input: z.output<typeof revisionInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const { id, number } = await lockUnpublished(tx, actor, input);
    await tx.decisionVersion.update({
      where: { id },
      data: { status: 'draft', submittedById: null, revision: { increment: 1 } },
    });
    await audit(tx, actor, msg('decisions.editor.audit.returned', { number }), ['decision', id]);
  });
}
