export { runPeriodOf } from '@/lib/billing/periods';

export const STAFF_BILLS = '/operator/bills';

export const pointBillingHref = (pointId: string, period: string): string =>
  `/operator/runs/points/${pointId}?period=${period}`;
