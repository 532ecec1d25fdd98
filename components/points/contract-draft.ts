import { fromRequest } from '@/components/compare/state/from-request';
import { emptyInputs, levelOf, type Inputs } from '@/components/compare/state/inputs';
import { toRequest } from '@/components/compare/state/to-request';
import { decisionOn } from '@/lib/analytics/decision-on';
import type { Day } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import type { Level, Offer } from '@/lib/server/compare/offer';

/** A contract as typed. It borrows the comparison's inputs, so that the two forms share their fields. */
export type ContractDraft = Inputs & { from: Day };

export function draftOf(from: Day, terms?: Pick<Contract, 'rate' | 'point'>): ContractDraft {
  const empty = emptyInputs(from);
  return { ...(terms ? fromRequest({ decision: '', usage: [], ...terms }, empty, undefined) : empty), from };
}

/** `offers` are one operator's, oldest first. */
export function levelOn(offers: Offer[], draft: ContractDraft): { offer?: Offer; level?: Level } {
  const offer = draft.from ? decisionOn(offers, draft.from) : offers.at(-1);
  return { offer, level: levelOf(offer, draft) };
}

/** What to send. Anything missing or wrong is the server's to name. */
export function contractOfDraft(offers: Offer[], draft: ContractDraft): Contract {
  const { level } = levelOn(offers, draft);
  const { rate = '', point } = level ? toRequest(draft, level, []) : draft;
  const grouped = level?.traction && draft.point.tractionGroup && { tractionGroup: true, rk: undefined };
  return {
    from: draft.from,
    rate,
    point: {
      ...point,
      metering: point.metering ?? 'A',
      ...(draft.point.billing && { billing: draft.point.billing }),
      ...grouped,
    },
  };
}
