export { runPeriodOf } from '@/lib/billing/periods';

export const STAFF_BILLS = '/operator/bills';
export const DELIVERY_PAGE = '/operator/runs/delivery';
export const SUPPLY_PAGE = '/operator/runs/supply';

export const pointBillingHref = (pointId: string, period: string): string =>
  `/operator/runs/points/${pointId}?period=${period}`;
