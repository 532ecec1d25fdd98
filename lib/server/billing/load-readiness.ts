import { sellerLacks } from '@/lib/billing/particulars';
import type { Message } from '@/lib/i18n/message';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { listUndivided } from './confirm-addresses';
import { loadSellerParty } from './parties';
import { countUnanswered } from './supply/point-services';

/** The seller's missing particulars, the customers' one-line addresses, and the points not asked about yet. */
export async function loadReadiness(
  actor: Staff,
): Promise<{ lacks: Message[]; undivided: number; unanswered: number }> {
  const [seller, undivided, unanswered] = await Promise.all([
    loadSellerParty(db, actor.operatorId),
    listUndivided(actor),
    countUnanswered(actor),
  ]);
  return { lacks: sellerLacks(seller), undivided: undivided.length, unanswered };
}
