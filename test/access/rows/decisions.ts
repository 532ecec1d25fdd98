import type { World } from '../../factories';
import type { Row, Rows } from '../row';

const staff = (names: (world: World) => unknown): Row => ({ roles: ['staff'], names });
const version = (w: World) => ({ id: w.versionId });
const revision = (w: World) => ({ ...version(w), revision: 1 });
const pair = (w: World) => ({ ...revision(w), against: w.versionId });
const draft = { decision: {}, marks: {} };

function upload(text: string): FormData {
  const form = new FormData();
  form.set('file', new File([text], 'decision.txt'));
  return form;
}

const ACTIONS = 'app/operator/decisions/actions.ts';

export const rows: Rows = {
  [`${ACTIONS}#createBlankDraftAction`]: { roles: ['staff'], own: () => ({}) },
  [`${ACTIONS}#setApprovalAction`]: { roles: ['staff'], own: () => ({ required: false }) },
  [`${ACTIONS}#deriveDraftAction`]: staff((w) => ({ ...version(w), as: 'correction' })),
  [`${ACTIONS}#forkDraftAction`]: staff((w) => ({ ...version(w), ...draft })),
  [`${ACTIONS}#saveDraftAction`]: staff((w) => ({ ...revision(w), ...draft })),
  [`${ACTIONS}#deleteDraftAction`]: staff(revision),
  [`${ACTIONS}#tryDraftAction`]: staff((w) => ({
    ...revision(w),
    rate: 'C2-X3',
    point: { voltage: 'NN', breaker: '3x25' },
    usage: [{ from: '2025-01-01', to: '2025-01-31', kwh: '1' }],
  })),
  [`${ACTIONS}#compareVersionsAction`]: staff(pair),
  [`${ACTIONS}#estimateEffectsAction`]: staff(pair),
  [`${ACTIONS}#publishDraftAction`]: staff((w) => ({ ...revision(w), accepted: 0 })),
  [`${ACTIONS}#returnDraftAction`]: staff(revision),
  [`${ACTIONS}#changeDaysAction`]: staff((w) => ({ ...version(w), field: 'cancelledFrom', day: '2030-01-01' })),
  [`${ACTIONS}#dropProposalAction`]: staff(version),
  'app/operator/decisions/[id]/page.tsx': staff((w) => ({ params: version(w) })),
  'app/api/decisions/route.ts#POST': { roles: ['staff'], own: () => ({ body: upload('{ "rates": [] }') }) },
  'app/api/decisions/[id]/source/route.ts#POST': staff((w) => ({ params: version(w), body: upload('A letter.') })),
  'app/api/decisions/[id]/export/route.ts#GET': staff((w) => ({ params: version(w) })),
};
