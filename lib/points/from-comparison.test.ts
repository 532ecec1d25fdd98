import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { packProfile } from '@/lib/readings/pack';
import { sampleProfile } from '@/lib/readings/samples';
import { month, refusalOf } from '@/test/pricing';
import { carriedProfileSchema } from './carried-profile';
import { historyOf, measuredOf } from './from-comparison';

const request = {
  decision: '0198/2021/E',
  rate: 'X2',
  point: { voltage: 'VN', mrkKw: '800', rk: { kw: '400', type: '1m' } },
  usage: [month('2022-02', { kwh: '2', rk: { kw: '500' }, regime: 'trial' }), month('2022-01', { kwh: '1' })],
  changes: [
    { from: '2022-06-01', mrkKw: '900' },
    { from: '2022-09-01', decision: '0001/2022/E' },
  ],
};

it('turns a comparison’s changes and monthly RKs into dated contracts', () => {
  const terms = (since) => historyOf(request, since).map(({ from, point }) => [from, point.mrkKw, point.rk]);
  expect(terms('2022-01-01')).toEqual([
    ['2022-01-01', '800', { kw: '400', type: '1m' }],
    ['2022-02-01', '800', { kw: '500', type: '1m' }],
    ['2022-03-01', '800', { kw: '400', type: '1m' }],
    ['2022-06-01', '900', { kw: '400', type: '1m' }],
  ]);
  expect(terms('2022-07-15')).toEqual([['2022-07-15', '900', { kw: '400', type: '1m' }]]);
});

it('keeps only what was measured as readings', () => {
  expect(measuredOf(request)).toEqual([month('2022-01', { kwh: '1' }), month('2022-02', { kwh: '2' })]);
});

describe('a carried profile', () => {
  const packed = (values, more = {}) =>
    packProfile({
      start: Date.parse('2025-01-01'),
      clock: 'local',
      channels: { offtake: Float64Array.from(values) },
      ...more,
    });

  it('arrives exactly', () => {
    const profile = sampleProfile('plant');
    expect(parseInput(carriedProfileSchema, packProfile(profile))).toEqual(profile);
  });

  it.each([
    ['with no value', packed([NaN])],
    ['with an impossible power', packed([3e12])],
    ['off the quarter-hour', packed([1], { start: Date.parse('2025-01-01T00:07Z') })],
    ['before 1990', packed([1], { start: 0 })],
    ['with flags of another length', packed([1], { flags: new Uint8Array(2) })],
    ['with uneven channels', packed([], { channels: { offtake: Float64Array.of(1), supply: Float64Array.of(1, 2) } })],
    ['that is not base64', { ...packed([1]), channels: { offtake: '%%%' } }],
  ])('is refused %s', (_, input) => {
    expect(refusalOf(() => parseInput(carriedProfileSchema, input)).text).toMatch(/\.$/);
  });
});
