import { askQuestion } from '@/lib/server/support/ask-question';
import { makeBill } from '../../bills';
import { SHOP_CONTRACT, type World } from '../../factories';
import type { Rows } from '../row';

const bill = async (world: World) => ({ id: (await makeBill(world)).billId });
const question = async (world: World) =>
  askQuestion(world.customer, { billId: (await bill(world)).id, text: 'Why?' }, 'en');
const inCase = (more: object) => async (world: World) => ({ ...(await question(world)), ...more });
const BILL_READERS = ['customer', 'staff', 'support'] as const;

export const rows: Rows = {
  'app/support/page.tsx': { roles: ['support'], own: (w) => ({ query: { q: w.eic } }) },
  'app/support/customers/[id]/page.tsx': { roles: ['support'], names: (w) => ({ params: { id: w.customerId } }) },
  'app/support/points/[id]/page.tsx': { roles: ['support'], names: (w) => ({ params: { id: w.networkPointId } }) },
  'app/support/bills/[id]/page.tsx': { roles: ['support'], names: async (w) => ({ params: await bill(w) }) },
  'app/support/cases/[id]/page.tsx': { roles: ['support'], names: async (w) => ({ params: await question(w) }) },
  'app/support/actions.ts#billReadingsAction': { roles: [...BILL_READERS], names: bill },
  'app/support/actions.ts#otherBillsAction': {
    roles: [...BILL_READERS],
    names: async (w) => ({ ...(await bill(w)), q: '', page: 1 }),
  },
  'app/support/actions.ts#prefillCheckAction': {
    roles: ['customer', 'support'],
    names: (w, role) => ({ pointId: role === 'customer' ? w.privatePointId : w.networkPointId }),
  },
  'app/check/actions.ts#checkAsGuestAction': 'public',
  'app/support/actions.ts#findInvoicePointAction': {
    roles: ['customer', 'support'],
    own: ({ eic }) => ({ eic, day: '2025-03-01' }),
  },
  'app/support/actions.ts#checkInvoiceAction': {
    roles: ['customer', 'support'],
    own: ({ decision }) => ({
      decision,
      rate: SHOP_CONTRACT.rate,
      point: SHOP_CONTRACT.point,
      usage: [{ from: '2025-03-01', to: '2025-03-31', kwh: '100' }],
      invoice: [{ kind: 'energy', amount: '1' }],
    }),
  },
  'app/support/actions.ts#findPointsAction': { roles: ['support'], own: (w) => ({ q: w.eic }) },
  'app/support/actions.ts#openCaseAction': {
    roles: ['support'],
    names: ({ customerId }) => ({ customerId, subject: 'Call', text: 'Note' }),
  },
  'app/support/actions.ts#addNoteAction': { roles: ['support'], names: inCase({ text: 'Note' }) },
  'app/support/actions.ts#answerCaseAction': { roles: ['support'], names: inCase({ text: 'Answer', seen: 1 }) },
  'app/support/actions.ts#setCaseStatusAction': { roles: ['support'], names: inCase({ status: 'closed' }) },
  'app/account/questions/actions.ts#askQuestionAction': {
    roles: ['customer'],
    names: async (w) => ({ billId: (await bill(w)).id, line: 0, text: 'Why?' }),
  },
  'app/account/questions/actions.ts#followUpAction': { roles: ['customer'], names: inCase({ text: 'And?' }) },
};
