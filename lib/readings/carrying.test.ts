import { expect, it } from 'vitest';
import { inWords } from '@/test/meter-files';
import { beyondConnection, carryingWarnings } from './carrying';

const november = (kwh) => ({ from: '2026-11-01', to: '2026-11-30', kwh });
const limits = (kwh, point) => beyondConnection([november(kwh)], point).map(({ limitKwh }) => limitKwh);

it('holds energy against full load in every hour', () => {
  // 25 A × 230 V × 720 h, three such phases, and 100 kW × 720 h.
  expect([limits('4140', { breaker: '1x25' }), limits('4200', { breaker: '1x25' })]).toEqual([[], ['4140']]);
  expect([limits('12420', { breaker: '3x25' }), limits('12500', { breaker: '3x25' })]).toEqual([[], ['12420']]);
  expect([limits('72000', { mrkKw: '100' }), limits('72200', { mrkKw: '100' })]).toEqual([[], ['72000']]);
  expect(limits('8000', { breaker: '3x25', mrkKw: '10' })).toEqual(['7200']);
  expect([limits('999999', {}), limits(undefined, { breaker: '1x6' })]).toEqual([[], []]);
});

it('takes each period’s own limits, and warns once', () => {
  const usage = [november('352986'), { from: '2026-12-01', to: '2026-12-31', kwh: '9000' }];
  expect(beyondConnection(usage, ({ from }) => ({ breaker: from < '2026-12' ? '1x25' : '3x25' }))).toHaveLength(1);
  const warning = inWords(carryingWarnings(beyondConnection(usage, { breaker: '1x25' })));
  expect(warning).toMatch(/352,986 kWh.*1x25 A.*4,140 kWh.*one more period/);
});
