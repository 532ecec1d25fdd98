import { makeBill } from '../../bills';
import type { World } from '../../factories';
import type { Rows } from '../row';

const bill = async (world: World) => ({ params: { id: (await makeBill(world)).billId } });
const run = async (world: World) => ({ params: { id: (await makeBill(world)).runId } });

export const rows: Rows = {
  'app/account/bills/[id]/page.tsx': { roles: ['customer'], names: bill },
  'app/api/bills/[id]/pdf/route.ts#GET': { roles: ['customer', 'staff', 'support'], names: bill },
  'app/api/runs/[id]/export/route.ts#GET': { roles: ['staff'], names: run },
  'app/operator/bills/[id]/page.tsx': { roles: ['staff'], names: bill },
  'app/operator/runs/[id]/page.tsx': { roles: ['staff'], names: run },
  'app/operator/runs/points/[id]/page.tsx': { roles: ['staff'], names: (w) => ({ params: { id: w.networkPointId } }) },
  'app/operator/runs/actions.ts#startRunAction': {
    roles: ['staff'],
    names: (w) => ({ period: '2025-03', pointId: w.networkPointId }),
  },
  'app/operator/runs/actions.ts#confirmUsageAction': {
    roles: ['staff'],
    names: (w) => ({ pointId: w.networkPointId, from: '2025-03-01', to: '2025-03-31', kwh: '0' }),
  },
  'app/operator/runs/actions.ts#saveTermsAction': {
    roles: ['staff'],
    names: (w) => ({ pointId: w.networkPointId, from: '2025-03-01', terms: { regime: 'trial' } }),
  },
};
