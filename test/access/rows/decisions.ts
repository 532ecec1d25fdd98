import { deriveDraft } from '@/lib/server/decisions/create-draft';
import { openVersion, type OpenedDraft } from '@/lib/server/decisions/open-version';
import { prefilled } from '@/lib/tariff/short-form/link';
import type { World } from '../../factories';
import type { Row, Rows } from '../row';

const staff = (names: (world: World) => unknown): Row => ({ roles: ['staff'], names });
const version = (w: World) => ({ id: w.versionId });
const revision = (w: World) => ({ ...version(w), revision: 1 });
const pair = (w: World) => ({ ...revision(w), against: w.versionId });
const correction = async (w: World) => ({
  ...(await deriveDraft(w.staff, { ...version(w), as: 'correction' })),
  revision: 1,
});
const draft = { decision: {}, marks: {} };

function upload(text: string): FormData {
  const form = new FormData();
  form.set('file', new File([text], 'decision.txt'));
  return form;
}

const ACTIONS = 'app/operator/decisions/actions.ts';

export const rows: Rows = {
  [`${ACTIONS}#createBlankDraftAction`]: { roles: ['staff'], own: () => ({}) },
  [`${ACTIONS}#createQuickDraftAction`]: {
    roles: ['staff'],
    own: () =>
      prefilled(
        { number: '9990/2030/E', family: 'ZSD', rates: [{ perAmp: '0.2', energy: '0.03', losses: '0.01' }] },
        '2030-01-01',
      ),
  },
  [`${ACTIONS}#setApprovalAction`]: { roles: ['staff'], own: () => ({ required: false }) },
  [`${ACTIONS}#deriveDraftAction`]: staff((w) => ({ ...version(w), as: 'correction' })),
  [`${ACTIONS}#forkDraftAction`]: staff((w) => ({ ...version(w), ...draft })),
  [`${ACTIONS}#saveDraftAction`]: staff(async (w) => ({ ...(await correction(w)), ...draft })),
  [`${ACTIONS}#deleteDraftAction`]: staff(correction),
  [`${ACTIONS}#tryDraftAction`]: staff((w) => ({
    ...revision(w),
    rate: 'C2-X3',
    point: { voltage: 'NN', breaker: '3x25' },
    usage: [{ from: '2025-01-01', to: '2025-01-31', kwh: '1' }],
  })),
  [`${ACTIONS}#compareVersionsAction`]: staff(pair),
  [`${ACTIONS}#estimateEffectsAction`]: staff(pair),
  [`${ACTIONS}#publishDraftAction`]: staff(async (w) => {
    const input = await correction(w);
    const { report } = (await openVersion(w.staff, input.id)) as OpenedDraft;
    return { ...input, accepted: report.warnings.length, note: 'A slip' };
  }),
  [`${ACTIONS}#returnDraftAction`]: staff(correction),
  [`${ACTIONS}#changeDaysAction`]: staff((w) => ({ ...version(w), field: 'cancelledFrom', day: '2030-01-01' })),
  [`${ACTIONS}#dropProposalAction`]: staff(version),
  'app/operator/decisions/[id]/page.tsx': staff((w) => ({ params: version(w) })),
  'app/api/decisions/route.ts#POST': { roles: ['staff'], own: () => ({ body: upload('{ "rates": [] }') }) },
  'app/api/decisions/[id]/source/route.ts#POST': {
    roles: ['staff'],
    names: (w) => ({ params: version(w), body: upload('A letter.') }),
    refused: 'We found no prices',
  },
  'app/api/decisions/[id]/export/route.ts#GET': staff((w) => ({ params: version(w) })),
};
