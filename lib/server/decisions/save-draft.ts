import type { z } from 'zod';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { Draft } from '@/lib/tariff/draft';
import { draftDecisionSchema, marksSchema } from '@/lib/tariff/draft-schema';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import { examineDraft, type Report } from './check-draft';
import type { Staff } from '../platform/identity/actor';
import { draftColumns, lockUnpublished, lockVersion, revisionInput } from './versions';

export const saveDraftInput = revisionInput.extend({ decision: draftDecisionSchema, marks: marksSchema });

export type Saved =
  | { revision: number; report: Report }
  /** Someone saved first, so nothing was written. */
  | { revision: number; theirs: Draft; by: string };

/** The editor saves after every pause in typing, so one entry of the audit log stands for a whole sitting. */
const SITTING_MS = 15 * 60_000;

export function saveDraft(actor: Staff, { id, revision, ...draft }: z.output<typeof saveDraftInput>): Promise<Saved> {
  return db.$transaction(async (tx) => {
    const version = await lockVersion(tx, actor, id);
    if (version.status !== 'draft')
      refuse(
        msg(
          version.status === 'published' ? 'decisions.editor.refusal.published' : 'decisions.editor.refusal.awaiting',
        ),
        undefined,
        409,
      );
    if (version.revision !== revision) {
      const { decision, marks, editedBy } = version;
      return { revision: version.revision, theirs: { decision, marks }, by: editedBy?.name ?? '' };
    }
    const columns = draftColumns(actor, draft);
    await tx.decisionVersion.update({ where: { id }, data: { ...columns, revision: revision + 1 } });
    if (revision === 1 || version.editedById !== actor.userId || Date.now() - version.updatedAt.getTime() > SITTING_MS)
      await audit(tx, actor, msg('decisions.editor.audit.edited', { number: columns.number }), ['decision', id]);
    const { report } = await examineDraft(tx, { ...version, ...draft, number: columns.number });
    return { revision: revision + 1, report };
  });
}

export function deleteDraft(actor: Staff, input: z.output<typeof revisionInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const { id, number, sourceId } = await lockUnpublished(tx, actor, input);
    await tx.decisionVersion.delete({ where: { id } });
    if (sourceId)
      await tx.decisionSource.deleteMany({
        where: { id: sourceId, versions: { none: {} }, publications: { none: {} } },
      });
    await audit(tx, actor, msg('decisions.editor.audit.deleted', { number }), ['decision', id]);
  });
}
