import type { z } from 'zod';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { saveContract } from '../points/contracts';
import { editHistory, trimHistory, type editHistoryInput, type trimHistoryInput } from '../points/edit-history';
import { changePoint } from './change-point';
import type { ById } from './edit-point';
import { loadPoint, type Member } from './load-point';

export async function saveOwnContract(actor: Member, input: z.output<typeof editHistoryInput>): Promise<void> {
  const { timeline } = await loadPoint(actor, input.id);
  await changePoint(actor, input.id, 'account.audit.contractSaved', (tx) => editHistory(tx, timeline, input));
}

export function removeOwnContract(actor: Member, input: z.output<typeof trimHistoryInput>): Promise<void> {
  return changePoint(actor, input.id, 'account.audit.contractRemoved', (tx) => trimHistory(tx, input));
}

/** Brings the customer's record into line with the operator's, keeping what lies before the operator's first contract. */
export async function adoptContracts(actor: Member, { id }: ById): Promise<void> {
  const { network, history } = await loadPoint(actor, id);
  if (!network) refuse(msg('points.contract.notLinked'), undefined, 409);
  await changePoint(actor, id, 'account.audit.contractsAdopted', async (tx) => {
    await tx.contract.deleteMany({ where: { pointId: id } });
    for (const contract of history) await saveContract(tx, id, contract);
  });
}
