import type { Rows } from '../row';

export const rows: Rows = {
  'app/compare/advice-actions.ts#giveAdvice': 'public',
  'app/compare/advice-actions.ts#exportAdvice': 'public',
  'app/compare/advice-actions.ts#exportSteps': 'public',
  'app/account/watch-actions.ts#watchPlansAction': { roles: ['customer'], own: () => ({ wanted: false }) },
};
