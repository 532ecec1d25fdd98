import { describe, expect, it } from 'vitest';
import { worded } from '@/lib/i18n/say';
import { shippedDecision } from '@/test/shipped';
import { checkChange } from './check-change';
import { closingWindows } from './closing-windows';

const [ZSD, SSD, VSD] = ['0198/2021/E', '0107/2018/E', '0375/2017/E'].map(shippedDecision);
const vn = (from, kw, type) => ({ from, rate: 'X2', point: { voltage: 'VN', mrkKw: '800', rk: { kw, type } } });
const nn = (from, rate, terms = {}) => ({ from, rate, point: { voltage: 'NN', breaker: '3x63', ...terms } });

function ask(decision, history, wanted, on, today = '2021-01-10') {
  const ruling = checkChange(decision, { history, wanted, on, today });
  worded('sk', ruling);
  const { objections, ...rest } = worded('en', ruling);
  return { ...rest, objections, against: objections.map(({ clause }) => clause) };
}

describe('RK on VN (0198/2021/E A.I.h)', () => {
  const year = [vn('2021-01-01', '600', '12m')];

  it.each([
    ['a raise in any month', year, { kw: '650' }, '2021-02-01', '2021-02-01'],
    ['a decrease when the term ends', year, { kw: '500' }, '2021-06-01', '2022-01-01'],
    ['a decrease when the renewed term ends', year, { kw: '500' }, '2022-02-01', '2023-01-01'],
    ['another type after three months', year, { kw: '500', type: '1m' }, '2021-02-01', '2021-04-01'],
    ['a start on the first of a month', year, { kw: '650' }, '2021-02-15', '2021-03-01'],
    ['whole blocks of three', [vn('2021-01-01', '600', '3m')], { kw: '600', type: '1m' }, '2021-05-01', '2021-07-01'],
    ['no restart by a raise', [...year, vn('2021-06-01', '650', '12m')], { kw: '500' }, '2021-07-01', '2022-01-01'],
    [
      'one change to twelve months a year',
      [vn('2021-01-01', '600', '1m'), vn('2021-02-01', '600', '12m'), vn('2021-05-01', '600', '1m')],
      { kw: '600', type: '12m' },
      '2021-06-01',
      '2022-01-01',
    ],
  ])('allows %s', (_, history, rk, on, earliest) =>
    expect(ask(ZSD, history, { rk }, on)).toMatchObject({ lawful: on === earliest, earliest }),
  );

  it('is asked for by the end of the month before', () =>
    expect(ask(ZSD, year, { rk: { kw: '650' } }, '2021-03-01')).toMatchObject({
      askBy: '2021-02-28',
      clauses: ['A.I.h.2', 'A.I.h.1'],
    }));

  it.each(['159', '801', '650.5', '600'])('has no day for %s kW', (kw) =>
    expect(ask(ZSD, year, { rk: { kw } }, '2022-01-01')).toMatchObject({ lawful: false, earliest: null }),
  );

  it('comes after a change that is already agreed', () =>
    expect(ask(ZSD, [...year, vn('2021-06-01', '650', '12m')], { rk: { kw: '700' } }, '2021-03-01').earliest).toBe(
      '2021-07-01',
    ));
});

describe('a change of rate', () => {
  it('waits twelve months and needs thirty days of notice (0107/2018/E 2.1.6)', () => {
    const history = [nn('2019-01-01', 'C1'), nn('2020-06-15', 'C2')];
    expect(ask(SSD, history, { rate: 'C3' }, '2021-03-01')).toMatchObject({
      against: ['2.1.6'],
      earliest: '2021-06-15',
      askBy: '2021-05-16',
    });
    expect(ask(SSD, history, { rate: 'C3' }, '2021-07-01', '2021-06-20').earliest).toBe('2021-07-20');
  });

  it('waits a further year once the notice is missed (0198/2021/E A.I.d)', () => {
    const history = [vn('2021-01-01', '600', '12m')];
    expect(ask(ZSD, history, { rate: 'X2-S' }, '2022-01-01', '2021-12-01').lawful).toBe(true);
    expect(ask(ZSD, history, { rate: 'X2-S' }, '2022-01-01', '2021-12-02').earliest).toBe('2023-01-01');
  });

  it('enters X3-C11 by the fifth and stays for the year (0375/2017/E I.8.6.1)', () => {
    expect(ask(VSD, [nn('2020-01-01', 'X3-C2')], { rate: 'X3-C11' }, '2021-02-01')).toMatchObject({
      earliest: '2021-03-01',
      askBy: '2021-02-05',
    });
    expect(ask(VSD, [nn('2021-01-01', 'X3-C11')], { rate: 'X3-C2' }, '2021-05-01').earliest).toBe('2022-01-01');
  });

  it('cannot go to a rate that the point may not have', () =>
    expect(ask(SSD, [nn('2019-01-01', 'C1')], { rate: 'C9' }, '2021-06-01')).toMatchObject({
      earliest: null,
      objections: [{ field: 'rate' }],
    }));
});

describe('capacity on NN', () => {
  it('needs an inspection report for a smaller breaker only without a quarter-hour meter', () => {
    const papers = (metering) =>
      ask(SSD, [nn('2019-01-01', 'C2', { metering })], { breaker: '3x40' }, '2021-02-01').documents.join();
    expect(papers('C')).toMatch(/connection contract.*inspection report/);
    expect(papers('A')).not.toMatch(/inspection/);
  });

  it('counts from the last change or the last decrease, as the decision says', () => {
    const raised = (rate) => [nn('2019-01-01', rate, { breaker: '3x50' }), nn('2020-09-01', rate)];
    expect(ask(SSD, raised('C2'), { breaker: '3x40' }, '2021-02-01').earliest).toBe('2021-09-01');
    expect(ask(VSD, raised('X3-C2'), { breaker: '3x40' }, '2021-02-01').lawful).toBe(true);
  });

  it('locks a raise of an RK in kW only where the decision does (0107/2018/E 1.2.7)', () => {
    const agreed = (rate) => [nn('2020-09-01', rate, { metering: 'A', rk: { kw: '20' } })];
    expect(ask(SSD, agreed('C2'), { rk: { kw: '30' } }, '2021-02-01').earliest).toBe('2021-09-01');
    expect(ask(ZSD, agreed('C2-X3'), { rk: { kw: '30' } }, '2021-02-01').lawful).toBe(true);
  });

  it('never changes the past', () =>
    expect(ask(SSD, [nn('2019-01-01', 'C2')], { breaker: '3x80' }, '2021-01-01').earliest).toBe('2021-01-11'));
});

it('names the windows that close soon', () => {
  const closing = (today, type = '12m') =>
    worded('sk', closingWindows(ZSD, [vn('2021-01-01', '600', type)], today)).map(({ kind, askBy }) => [kind, askBy]);
  expect(closing('2021-06-01')).toEqual([]);
  expect(closing('2021-11-20')).toEqual([
    ['rate', '2021-12-01'],
    ['rk', '2021-12-31'],
  ]);
  expect(closing('2021-12-02', '1m')).toEqual([]);
  expect(closing('2021-06-01', '3m')).toEqual([['rk', '2021-06-30']]);
});

it('lets a new breaker lift the rate’s twelve months where the decision says so (0276/2016/E VII)', () => {
  const earliest = (decision, wanted) => ask(decision, [nn('2021-01-01', 'C2')], wanted, '2021-04-01').earliest;
  const htmas = shippedDecision('0276/2016/E');
  expect(earliest(htmas, { rate: 'C3' })).toBe('2022-01-01');
  expect(earliest(htmas, { rate: 'C3', breaker: '3x80' })).toBe('2021-04-01');
  expect(earliest(SSD, { rate: 'C3', breaker: '3x80' })).toBe('2022-01-01');
});
