import { daysOfRun } from '@/lib/billing/billable';
import { planPoint } from '@/lib/billing/plan';
import { worded } from '@/lib/i18n/say';
import { month } from './pricing';
import { shippedDecision } from './shipped';
import { levy } from './frozen-bills';

// Prices of 0198/2021/E. C2-X3: 0.2202 €/A, 0.024486 €/kWh, losses 0.007238 €/kWh. X2's one-month RK: 6.1620 €/kW.
export const inForce = (number, changed = {}) => ({
  versionId: changed.number ?? number,
  version: 1,
  decision: { ...shippedDecision(number), ...changed },
});
export { levy };
export const VAT = levy('vat', '20');
export const shop = (point = {}, from = '2021-02-01') => ({
  from,
  rate: 'C2-X3',
  point: { voltage: 'NN', metering: 'A', breaker: '3x25', ...point },
});
export const plant = (rate, kw, from = '2021-02-01') => ({
  from,
  rate,
  point: { voltage: 'VN', metering: 'A', mrkKw: '600', rk: { kw, type: '12m' } },
});
export const MARCH = [month('2022-03', { kwh: '1000', peakKw: '5' })];

export function billingOf({
  history = [shop()],
  endedOn = null,
  terms = {},
  profile,
  totals = [],
  meterReadings = [],
  ...tariffs
}) {
  return {
    supply: { history, endedOn, terms: new Map(Object.entries(terms)) },
    readings: { profile, totals, meterReadings },
    tariffs: { timeline: [inForce('0198/2021/E')], levies: [VAT], ntHours: undefined, ...tariffs },
  };
}
export const plan = (period, setting, billed = []) => planPoint(billingOf(setting), billed, daysOfRun(period));
export const amounts = ({ priced }) => priced.bill.periods[0].lines.map(({ kind, amount }) => `${kind} ${amount}`);
export const spans = (list) => list.map(({ from, to }) => `${from} ${to}`);
export const reasons = ({ blocked }) => (
  worded('sk', blocked),
  worded('en', blocked).flatMap((period) => period.reasons)
);
export const HEAD = { seller: {}, buyer: {}, point: {}, issuedOn: '2023-01-10', dueDays: 14 };
