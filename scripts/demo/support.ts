import { loadBill } from '@/lib/server/billing/load-bill';
import { db } from '@/lib/server/platform/db';
import { askQuestion } from '@/lib/server/support/ask-question';
import { explainBill, replyTo } from '@/lib/server/support/explain-bill';
import { addNote, answerCase, openCase } from '@/lib/server/support/work-case';
import type { LineKind } from '@/lib/tariff/vocabulary';
import type { Cast } from './cast';

/** A question that waits, one that was answered, and a note from a call. All of them are invented. */
export async function seedSupport({ customer, support, customerId, points }: Cast): Promise<void> {
  const billsOf = (pointId: string) =>
    db.bill.findMany({ where: { pointId, correctedBy: null }, orderBy: { from: 'desc' }, select: { id: true } });
  const plantBills = await billsOf(points.plant.networkPointId);

  /** About the plant's latest line of that kind. */
  const ask = async (kind: LineKind, text: string) => {
    for (const { id: billId } of plantBills) {
      const { lines } = (await loadBill(customer, billId)).document.words.sk;
      const line = lines.findIndex((candidate) => candidate.kind === kind);
      if (line >= 0) return { billId, line, ...(await askQuestion(customer, { billId, line, text }, 'sk')) };
    }
    throw new Error(`The demo's plant has no ${kind} line`);
  };

  const answered = await ask('power-factor', 'Dobrý deň, čo je prirážka za účinník a ako sa jej môžeme vyhnúť?');
  const reply = replyTo(await explainBill(support, answered.billId), support.name, answered.line);
  await answerCase(support, { id: answered.id, text: reply.sk, seen: 1 });

  const { id } = await ask('rk-overrun', 'Dobrý deň, prečo platíme za prekročenie? Výrobu sme nerozširovali.');
  await addNote(support, { id, text: 'Prekročenie sa opakuje. Pri odpovedi spomenúť možnosť zvýšiť RK.' });

  const [shopBill] = await billsOf(points.shop.networkPointId);
  await openCase(support, {
    customerId,
    billId: shopBill?.id,
    subject: 'Zvažuje menší istič v predajni',
    text: 'Odberateľ sa pýtal na platbu za príkon. Ozve sa po porade s elektrikárom.',
  });
}
