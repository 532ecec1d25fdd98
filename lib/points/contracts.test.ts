import { expect, it } from 'vitest';
import { applyChange, contractOn, termsDuring, type Contract } from './contracts';

const first: Contract = { from: '2025-01-01', rate: 'C2', point: { voltage: 'NN', breaker: '3x63', rk: { kw: '20' } } };
const second = applyChange(first, '2025-03-15', { breaker: '3x40', rk: null });
const history = [first, second, applyChange(second, '2025-04-01', { rate: 'C4' })];

it('changes only what was asked for', () => {
  expect(second).toEqual({ from: '2025-03-15', rate: 'C2', point: { voltage: 'NN', breaker: '3x40' } });
});

it('keeps the type of an RK whose value alone changes', () => {
  const plant: Contract = { from: '2025-01-01', rate: 'X2', point: { voltage: 'VN', rk: { kw: '400', type: '3m' } } };
  expect(applyChange(plant, '2025-04-01', { rk: { kw: '450' } }).point.rk).toEqual({ kw: '450', type: '3m' });
});

it('finds the contract of a day', () => {
  const days = ['2024-12-31', '2025-03-14', '2025-03-15'];
  expect(days.map((day) => contractOn(history, day))).toEqual([undefined, first, second]);
});

it('gives a period its opening terms and the changes inside it', () => {
  expect(termsDuring(history, { from: '2025-03-01', to: '2025-03-31' })).toEqual({
    rate: 'C2',
    point: first.point,
    changes: [{ from: '2025-03-15', breaker: '3x40', rk: null }],
  });
  expect(termsDuring(history, { from: '2025-04-01', to: '2025-04-30' })).toMatchObject({ rate: 'C4', changes: [] });
  expect(termsDuring(history, { from: '2024-01-01', to: '2024-12-31' })).toBeUndefined();
});
