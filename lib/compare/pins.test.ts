import { expect, it } from 'vitest';
import { advisedPin, asOption, pinnedRequest, pinOf } from './pins';

const usage = [
  { from: '2026-03-01', to: '2026-03-31', kwh: '1' },
  { from: '2026-04-01', to: '2026-04-30', kwh: '2' },
];
const shop = { decision: 'D', rate: 'C2', point: { voltage: 'NN', breaker: '3x63' }, usage };
const plant = { ...shop, rate: 'X2', point: { voltage: 'VN', mrkKw: '200', rk: { kw: '100', type: '3m' } } };
const plan = (type, ...kws) => kws.map((kw, index) => ({ month: `2027-0${index + 3}`, type, kw }));
const rks = (request) => request.usage.map(({ rk = request.point.rk }) => rk?.kw);

it('keeps a pin’s contract and takes the usage that the form has now', () => {
  const pin = pinOf({ ...plant, usage: [usage[0], { ...usage[1], rk: { kw: '150' } }] }, 'pin-1', 'X2');
  const later = { ...shop, decision: 'E', usage: [{ ...usage[0], kwh: '7', rk: { kw: '9' } }, usage[1]] };
  const request = pinnedRequest(later, pin);
  expect(request).toMatchObject({ decision: 'D', rate: 'X2', point: plant.point, usage: [{ kwh: '7' }, { kwh: '2' }] });
  expect(rks(request)).toEqual(['100', '150']);
});

it('pins an option under its own rate and type of RK throughout', () => {
  const changed = { ...plant, changes: [{ from: '2026-04-01', rate: 'X2-S', rk: { kw: '120', type: '1m' } }] };
  expect(asOption(pinOf(changed, 'pin-1', 'X2'), '12m')).toMatchObject({
    point: { rk: { kw: '100', type: '12m' } },
    changes: [{ rate: undefined, rk: { kw: '120', type: '12m' } }],
  });
});

it('lays a recommended plan over the same months of the readings', () => {
  const pin = advisedPin(plant, { rate: 'X2', breaker: null, mrkKw: '180', rkPlan: plan('1m', '90', '120') });
  expect(pin.point.mrkKw).toBe('180');
  expect(rks(pinnedRequest(plant, pin))).toEqual(['90', '120']);
});

it('gives a recommendation a column only where no rate’s column shows it', () => {
  const low = { rate: 'C3', breaker: '3x63', mrkKw: '41.46', rkPlan: [] };
  expect(advisedPin(shop, low)).toBeUndefined();
  expect(advisedPin(shop, { ...low, breaker: '3x40' })).toMatchObject({ rate: 'C3', point: { breaker: '3x40' } });
  const inAmps = plan('12m', '20', '20').map((month) => ({ ...month, amps: '32' }));
  expect(advisedPin(shop, { ...low, rkPlan: inAmps, feederBreaker: '3x25' }).point).toMatchObject({
    rk: { amps: '32' },
    secondFeeder: { breaker: '3x25' },
  });
  expect(
    advisedPin(plant, { rate: 'X2', breaker: null, mrkKw: '200.0', rkPlan: plan('12m', '100', '100') }),
  ).toBeUndefined();
});
