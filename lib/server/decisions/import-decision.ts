import { parseInput } from '@/lib/core/input';
import { isRefusal, Refusal, refuse } from '@/lib/core/refusal';
import type { Remark } from '@/lib/extraction/marked';
import { draftOfList } from '@/lib/extraction/price-list/to-draft';
import { msg } from '@/lib/i18n/message';
import type { Draft, DraftDecision } from '@/lib/tariff/draft';
import { draftDecisionSchema } from '@/lib/tariff/draft-schema';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import { jsonField } from '../platform/http/body';
import type { Upload } from '../platform/http/form';
import { spend } from '../platform/http/rate-limit';
import { insertDraft } from './create-draft';
import { readDocument, type ReadDocument } from './read-document';
import type { Staff } from '../platform/identity/actor';
import { loadVersion, lockVersion } from './versions';

/** Each upload starts a process. */
const UPLOADS_A_MINUTE = 20;

async function readUpload(actor: Staff, file: Upload): Promise<ReadDocument> {
  await spend({ key: `decision uploads ${actor.operatorId}`, most: UPLOADS_A_MINUTE, seconds: 60 });
  return readDocument(file);
}

async function storeSource(tx: Tx, { operatorId }: Staff, { fileName, text }: ReadDocument): Promise<string> {
  return (await tx.decisionSource.create({ data: { operatorId, fileName, text }, select: { id: true } })).id;
}

/** No form has these fields yet, so each problem names its own. */
function toDraftDecision(value: unknown): DraftDecision {
  try {
    return parseInput(draftDecisionSchema, value);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw new Refusal(
      error.problems.map(({ field = 'JSON', message }) => ({
        field: 'file',
        message: msg('decisions.editor.refusal.inField', { field, message }),
      })),
    );
  }
}

async function readJsonDraft(file: Upload): Promise<Draft> {
  const decision = toDraftDecision(await jsonField({ get: () => file }, 'file'));
  return decision.rates ? { decision, marks: {} } : refuse(msg('decisions.editor.refusal.notDecision'), 'file');
}

/** A price list seldom says whose it is in full, and its levies belong on the operator's own page for them. */
async function draftToPublish(tx: Tx, actor: Staff, document: ReadDocument): Promise<Draft & { remarks: Remark[] }> {
  const { decision: read, marks, remarks } = document.list ? draftOfList(document.list, 'whole') : document;
  const { levies, ...decision } = read;
  if (!decision.priceList) return { decision: toDraftDecision(decision), marks, remarks };
  const select = { name: true, ico: true, address: true };
  const operator = await tx.operator.findUniqueOrThrow({ where: { id: actor.operatorId }, select });
  const kept = Object.entries(marks).filter(([path]) => !/^(?:levies|operator|family)/.test(path));
  return {
    decision: toDraftDecision({ ...decision, operator }),
    marks: { ...(!decision.number && { number: { flag: 'missing' } }), ...Object.fromEntries(kept) },
    remarks: levies ? [...remarks, { message: msg('extraction.remark.levies') }] : remarks,
  };
}

/** A draft from a decision's PDF or text, which stays attached, or from a decision's JSON. */
export async function importDecision(actor: Staff, file: Upload): Promise<{ id: string }> {
  if (/^\s*\{/.test(new TextDecoder().decode((await file.arrayBuffer()).slice(0, 100)))) {
    const draft = await readJsonDraft(file);
    return db.$transaction((tx) => insertDraft(tx, actor, draft, msg('decisions.editor.audit.importedJson')));
  }
  const document = await readUpload(actor, file);
  return db.$transaction(async (tx) => {
    const { remarks, ...draft } = await draftToPublish(tx, actor, document);
    const origin = { sourceId: await storeSource(tx, actor, document), remarks };
    return insertDraft(tx, actor, draft, msg('decisions.editor.audit.imported', { file: document.fileName }), origin);
  });
}

/** Gives a published decision the text that its citations open, or a draft the text to check it against. */
export async function attachSource(actor: Staff, id: string, file: Upload): Promise<void> {
  await loadVersion(db, actor, id);
  const document = await readUpload(actor, file);
  await db.$transaction(async (tx) => {
    const { number, status, sourceId: attached } = await lockVersion(tx, actor, id);
    const printed = document.decision.number;
    if (number && printed && printed !== number)
      refuse(msg('decisions.editor.refusal.otherText', { printed, number }), 'file');
    // The draft's figures point at the lines of the text that it has.
    if (status !== 'published' && attached) refuse(msg('decisions.editor.refusal.hasText'), 'file', 409);
    const data = { sourceId: await storeSource(tx, actor, document) };
    if (status === 'published') await tx.publication.update({ where: { number }, data });
    else await tx.decisionVersion.update({ where: { id }, data });
    await audit(tx, actor, msg('decisions.editor.audit.attached', { file: document.fileName }), ['decision', id]);
  });
}
