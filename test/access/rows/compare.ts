import type { Rows } from '../row';

export const rows: Rows = {
  'app/compare/actions.ts#compareRates': 'public',
  'app/compare/actions.ts#comparePins': 'public',
  'app/compare/actions.ts#openComparisonView': 'public',
  'app/compare/actions.ts#checkPin': 'public',
  'app/compare/actions.ts#explainRate': 'public',
  'app/compare/actions.ts#exportRates': 'public',
  'app/compare/actions.ts#openComparisonLink': 'public',
};
