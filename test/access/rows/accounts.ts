import type { Rows } from '../row';

export const rows: Rows = {
  'app/(auth)/actions.ts#signInAction': 'public',
  'app/(auth)/actions.ts#secondFactorAction': 'public',
  'app/(auth)/actions.ts#signOutAction': 'public',
};
