import { randomUUID } from 'node:crypto';
import { freezeBill, type Letterhead } from '@/lib/billing/freeze';
import type { FrozenBill } from '@/lib/billing/frozen';
import type { Issue } from '@/lib/billing/plan';
import { yearOf, type Day } from '@/lib/core/calendar';
import { asDay, asEuros, msg } from '@/lib/i18n/message';
import type { Tx } from '../platform/db';
import { mailOrganisation } from '../platform/mail';
import { settings } from '../platform/settings';
import { loadDocuments } from './billed';
import { queueBillMail } from './delivery/mail-bills';
import type { PlannedPoint } from './plan-points';

const MOST_LISTED = 20;

export interface Draft {
  point: Pick<PlannedPoint, 'pointId' | 'customerId'>;
  issue: Issue;
  document: FrozenBill;
}

export async function draftBills(
  tx: Tx,
  points: PlannedPoint[],
  dates: Pick<Letterhead, 'issuedOn' | 'dueDays'>,
): Promise<Draft[]> {
  const corrected = points.flatMap(({ plan }) => plan.issues.flatMap(({ corrects }) => corrects?.id ?? []));
  const previous = await loadDocuments(tx, corrected);
  return points.flatMap((point) =>
    point.plan.issues.map((issue) => {
      const before = issue.corrects && previous.get(issue.corrects.id);
      return { point, issue, document: freezeBill(issue, { ...point.parties, ...dates }, before) };
    }),
  );
}

/** The counter's row stays locked until the transaction ends and is undone with it, so no number is lost. */
async function takeNumbers(tx: Tx, operatorId: string, issuedOn: Day, count: number): Promise<(at: number) => string> {
  const year = yearOf(issuedOn);
  const [{ last }] = await tx.$queryRaw<[{ last: number }]>`
    INSERT INTO "BillCounter" AS counter ("operatorId", "year", "last") VALUES (${operatorId}, ${year}, ${count})
    ON CONFLICT ("operatorId", "year") DO UPDATE SET "last" = counter."last" + ${count} RETURNING "last"`;
  // Ten digits, so that the number serves as a payment's variable symbol.
  return (at) => `${year}${String(last - count + at + 1).padStart(6, '0')}`;
}

/** One mail to each linked organisation, however many of its bills these are. */
async function announce(tx: Tx, bills: (Draft & { id: string; number: string })[]): Promise<void> {
  const links = await tx.privatePoint.findMany({
    where: { networkPointId: { in: bills.map(({ point }) => point.pointId) } },
    select: { networkPointId: true, organisationId: true },
  });
  const organisationOf = new Map(links.map((link) => [link.networkPointId, link.organisationId]));
  for (const organisationId of new Set(organisationOf.values())) {
    const own = bills.filter(({ point }) => organisationOf.get(point.pointId) === organisationId);
    const list = own
      .slice(0, MOST_LISTED)
      .map(({ number, document: { kind, point, from, to, due } }) =>
        msg('billing.mail.entry', {
          kind: msg(`billing.kind.${kind}`),
          number,
          point: point.name,
          from: asDay(from),
          to: asDay(to),
          amount: asEuros(due.gross),
        }),
      )
      .reduce((lines, line) => msg('billing.mail.lines', { lines, line }));
    const values = { count: own.length, operator: own[0]?.document.seller.name ?? '' };
    const link = `${settings().publicUrl}/account/bills${own.length === 1 ? `/${own[0]?.id}` : ''}`;
    await mailOrganisation(tx, organisationId, {
      subject: msg('billing.mail.subject', values),
      text: msg('billing.mail.text', { ...values, list, link }),
    });
  }
}

/** The caller holds the points' locks, and has planned the drafts since it took them. Returns the bills' ids. */
export async function issueBills(
  tx: Tx,
  run: { id: string | null; operatorId: string },
  drafts: Draft[],
): Promise<string[]> {
  if (!drafts[0]) return [];
  const numberOf = await takeNumbers(tx, run.operatorId, drafts[0].document.issuedOn, drafts.length);
  const bills = drafts.map((draft, index) => ({ ...draft, id: randomUUID(), number: numberOf(index) }));
  const rows = bills.map(({ id, number, point, issue, document }) => ({
    id,
    number,
    pointId: point.pointId,
    customerId: point.customerId,
    decisionVersionId: document.inputs.decisions.at(-1)?.versionId,
    from: issue.from,
    to: issue.to,
    correction: issue.corrects ? issue.corrects.correction + 1 : 0,
    correctsId: issue.corrects?.id,
    cancels: document.kind === 'cancellation',
    ...issue.due,
    document,
  }));
  // `createMany` would walk and copy each document several times over.
  await tx.$executeRaw`
    INSERT INTO "Bill" ("operatorId", "runId", "id", "number", "pointId", "customerId", "decisionVersionId",
      "from", "to", "correction", "correctsId", "cancels", "net", "vat", "gross", "document")
    SELECT ${run.operatorId}, ${run.id}, "id", "number", "pointId", "customerId", "decisionVersionId",
      "from", "to", "correction", "correctsId", "cancels", "net", "vat", "gross", "document"
    FROM jsonb_populate_recordset(NULL::"Bill", ${JSON.stringify(rows)}::text::jsonb)`;
  const ids = bills.map(({ id }) => id);
  await queueBillMail(tx, ids);
  await announce(tx, bills);
  return ids;
}
