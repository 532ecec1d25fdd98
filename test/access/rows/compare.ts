import type { Rows } from '../row';

export const rows: Rows = {
  'app/api/own-prices/route.ts#POST': 'public',
  'app/compare/own-price-actions.ts#confirmForm': 'public',
  'app/compare/own-price-actions.ts#confirmDraft': 'public',
  'app/compare/own-price-actions.ts#listDraftPrices': 'public',
  'app/compare/actions.ts#compareRates': 'public',
  'app/compare/actions.ts#comparePins': 'public',
  'app/compare/actions.ts#openComparisonView': 'public',
  'app/compare/actions.ts#checkPin': 'public',
  'app/compare/actions.ts#explainRate': 'public',
  'app/compare/actions.ts#exportRates': 'public',
  'app/compare/actions.ts#openComparisonLink': 'public',
};
