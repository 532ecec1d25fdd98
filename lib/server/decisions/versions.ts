import { z } from 'zod';
import type { Prisma } from '@/generated/prisma/client';
import { idInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import type { Remark } from '@/lib/extraction/marked';
import { msg } from '@/lib/i18n/message';
import { decisionNumberSchema } from '@/lib/tariff/decision';
import type { Draft, DraftDecision, Marks } from '@/lib/tariff/draft';
import { draftDecisionSchema } from '@/lib/tariff/draft-schema';
import { found, visible } from '../platform/access';
import type { Staff } from '../platform/identity/actor';
import { lock, toJson, type Tx } from '../platform/db';

export const versionInput = z.strictObject({ id: idInput });
/** A version as the caller last saw it. */
export const revisionInput = versionInput.extend({ revision: z.int().min(1) });

const NAME = { select: { name: true } };
const INCLUDE = { source: true, operator: true, editedBy: NAME, submittedBy: NAME, publishedBy: NAME };

export type Version = Omit<
  Prisma.DecisionVersionGetPayload<{ include: typeof INCLUDE }>,
  'document' | 'marks' | 'remarks'
> &
  Draft & { remarks: Remark[] };

export async function loadVersion(tx: Tx, actor: Staff, id: string): Promise<Version> {
  const where = { id, ...visible.decisions(actor) };
  const { document, marks, remarks, ...row } = found(await tx.decisionVersion.findFirst({ where, include: INCLUDE }));
  return {
    ...row,
    decision: draftDecisionSchema.parse(document),
    marks: marks as Marks,
    remarks: remarks as unknown as Remark[],
  };
}

/** One change to an operator's decisions at a time, on any instance. */
export async function lockVersion(tx: Tx, actor: Staff, id: string): Promise<Version> {
  await lock(tx, `decisions ${actor.operatorId}`);
  return loadVersion(tx, actor, id);
}

/** A version that is not published yet, and is still what the caller saw. */
export async function lockUnpublished(
  tx: Tx,
  actor: Staff,
  { id, revision }: z.output<typeof revisionInput>,
): Promise<Version> {
  const version = await lockVersion(tx, actor, id);
  if (version.status === 'published') refuse(msg('decisions.editor.refusal.published'), undefined, 409);
  if (version.revision !== revision) refuse(msg('decisions.editor.refusal.changed'), undefined, 409);
  return version;
}

/** A draft's number, once it is one. */
const numberOf = ({ number }: DraftDecision): string => decisionNumberSchema.safeParse(number).data ?? '';

export function draftColumns(
  actor: Staff,
  { decision, marks }: Draft,
): { number: string; document: Prisma.InputJsonObject; marks: Prisma.InputJsonObject; editedById: string } {
  return { number: numberOf(decision), document: toJson(decision), marks: toJson(marks), editedById: actor.userId };
}
