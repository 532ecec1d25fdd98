import type { Rows } from '../row';

export const rows: Rows = {
  'app/api/readings/preview/route.ts#POST': 'public',
  'app/api/readings/template/route.ts#GET': 'public',
};
