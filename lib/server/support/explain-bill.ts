import { decisionOn } from '@/lib/analytics/decision-on';
import { isRefusal } from '@/lib/core/refusal';
import { evidenceOf, type Evidence } from '@/lib/explain/evidence';
import type { Standing } from '@/lib/explain/overrun-remedy';
import { remediesFor, type Remedy } from '@/lib/explain/remedies';
import { billReply } from '@/lib/explain/reply';
import { msg, type Localized } from '@/lib/i18n/message';
import { quote } from '@/lib/pricing/quote';
import { loadBill, pricingOf, type BillReader, type IssuedBill } from '../billing/load-bill';
import { db } from '../platform/db';
import { decisionsOf } from '../points/analyse-point';
import { loadContracts } from '../points/contracts';
import { timelineOf } from '../decisions/published';
import { today } from '../platform/today';
import { auditView } from './audit-view';
import { compareBills, type BillComparison } from './compare-bills';

export interface ExplainedBill {
  bill: IssuedBill;
  /** Absent on a cancellation, which has nothing to explain. */
  comparison?: BillComparison;
  /** One entry for each of the bill's lines. */
  evidence: Evidence[];
  remedies: Remedy[];
}

async function standingOf({ pointId, operatorId }: IssuedBill): Promise<Standing> {
  const [history, timeline, { endedOn }] = await Promise.all([
    loadContracts(db, pointId),
    timelineOf(operatorId),
    db.networkPoint.findUniqueOrThrow({ where: { id: pointId }, select: { endedOn: true } }),
  ]);
  return { today: today(), history, decision: endedOn ? undefined : decisionOn(decisionsOf(timeline), today()) };
}

/** The bill's inputs are priced again. Where a later release prices them otherwise, the bill's own words stand alone. */
async function workingsOf(bill: IssuedBill): Promise<Pick<ExplainedBill, 'evidence' | 'remedies'>> {
  const [setting, standing] = await Promise.all([pricingOf(bill.document), standingOf(bill)]);
  try {
    const priced = quote(setting.decision, setting.request, setting.others);
    const lines = priced.periods.flatMap((period) => period.lines);
    const amounts = (of: { amount: string }[]): string => of.map(({ amount }) => amount).join();
    if (amounts(lines) === amounts(bill.document.words.en.lines))
      return {
        evidence: lines.map((line) => evidenceOf(setting, line)),
        remedies: remediesFor(setting, priced, standing),
      };
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  return { evidence: [], remedies: [] };
}

/** A bill with what its lines rest on, why it differs from another, and what would lower it. */
export async function explainBill(actor: BillReader, id: string, against?: string): Promise<ExplainedBill> {
  const bill = await loadBill(actor, id);
  await auditView(actor, msg('support.audit.bill', { number: bill.number }), ['bill', id]);
  if (bill.document.kind === 'cancellation') return { bill, evidence: [], remedies: [] };
  const [comparison, workings] = await Promise.all([compareBills(actor, bill, against), workingsOf(bill)]);
  return { bill, comparison, ...workings };
}

/** About the whole bill, or the line at that place. */
export function replyTo({ bill, comparison, remedies }: ExplainedBill, agent: string, line?: number): Localized {
  const signature = { agent, operator: bill.document.seller.name };
  return billReply({ bill, comparison: comparison?.compared, remedies, line }, signature);
}
