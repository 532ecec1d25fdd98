import { msg, type MessageKey } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import { takePoint, type Member } from './load-point';

/** One authorised and audited change to the customer's own record of a point. */
export function changePoint(
  actor: Member,
  id: string,
  what: MessageKey,
  change: (tx: Tx) => Promise<unknown>,
): Promise<void> {
  return db.$transaction(async (tx) => {
    await takePoint(tx, actor, id);
    await change(tx);
    await audit(tx, actor, msg(what), ['privatePoint', id]);
  });
}
