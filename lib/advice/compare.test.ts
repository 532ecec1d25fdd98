import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { requestSchema } from '@/lib/pricing/request';
import { month, months, refusalOf } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { compare } from './compare';

function compared(input) {
  const result = compare(shippedDecision(input.decision), parseInput(requestSchema, input));
  worded('sk', result);
  return worded('en', result);
}
const optionOf = (result, rate) => result.options.find((option) => option.rate === rate);
const shop = (point = {}, usage = [{ from: '2019-01-01', to: '2019-12-31', kwh: 12000, ntKwh: 2000 }], rest = {}) => ({
  decision: '0107/2018/E',
  point: { voltage: 'NN', metering: 'C', breaker: '3x25', ...point },
  usage,
  ...rest,
});
const plant = (usage, point = {}) => ({
  decision: '0198/2021/E',
  point: { voltage: 'VN', metering: 'A', mrkKw: 600, rk: { kw: 500, type: '3m' }, ...point },
  usage,
});

describe('a shop', () => {
  it('gets eligible rates first, cheapest first, and never street lighting', () => {
    const result = compared(shop({}, undefined, { rate: 'C1' }));
    // Capacity + energy + 63.58 of losses, such as C3: 275.28 + 568.92.
    expect(result.options.map(({ rate, eligibility, total }) => [rate, eligibility, total])).toEqual([
      ['C6', 'eligible', '903.16'],
      ['C3', 'eligible', '907.78'],
      ['C5', 'eligible', '934.38'],
      ['C2', 'eligible', '949.78'],
      ['C4', 'eligible', '974.92'],
      ['C1', 'eligible', '1017.46'],
      ['C10', 'conditional', '651.82'],
      ['C7', 'conditional', '1247.46'],
      ['C8', 'conditional', '1247.46'],
      ['C9', 'ineligible', null],
    ]);
    expect(result.best).toMatchObject({ rate: 'C6', saving: '114.30' });
    expect(optionOf(result, 'C10').reasons).toEqual(['Only for public lighting (2.2).']);
    expect(compared(shop({ uses: ['public-lighting'] })).best.rate).toBe('C10');
  });

  it('sees where neighbouring rates break even', () => {
    // 12 × (6.37 − 3.20) ÷ (76.29 − 67.48) MWh and 12 × (22.94 − 6.37) ÷ (67.48 − 47.41) MWh.
    expect(compared(shop()).breakEvens).toEqual(
      expect.arrayContaining([
        { below: 'C1', above: 'C2', kwh: '4318', yearlyKwh: '4318' },
        { below: 'C2', above: 'C3', kwh: '9907', yearlyKwh: '9907' },
      ]),
    );
  });

  it('has two-band rates priced only once the NT part is given', () => {
    const result = compared(shop({}, [{ from: '2019-01-01', to: '2019-12-31', kwh: 12000 }]));
    expect(result.best.rate).toBe('C3');
    expect(optionOf(result, 'C6')).toMatchObject({ eligibility: 'ineligible', total: null, field: 'usage.0.ntKwh' });
  });

  it('cannot have RK in kW on a rate with no price for it', () => {
    const result = compared(shop({ metering: 'A', rk: { kw: 10 } }, [month('2019-01', { kwh: 100, ntKwh: 1 })]));
    expect(optionOf(result, 'C5').reasons).toEqual([expect.stringContaining('no price per kW')]);
    expect(result).toMatchObject({ partialYear: true, days: 31, whatIf: false });
  });
});

describe('heating rates', () => {
  const heated = (vtHeavy, point = {}) =>
    optionOf(
      compared(
        shop(
          { metering: 'A', uses: ['direct-heating'], ...point },
          months(2019, (index) => ({ kwh: 1000, ntKwh: vtHeavy.includes(index + 1) ? 839 : 840 })),
        ),
      ),
      'C7',
    );

  it('fall back to C4 when VT passes 16 % in three months of a season', () => {
    expect(heated([1, 2, 5, 6, 7, 11, 12]).eligibility).toBe('eligible');
    expect(heated([1, 2, 4])).toMatchObject({
      eligibility: 'ineligible',
      reasons: [expect.stringContaining('moved to C4')],
    });
  });

  it('need 60 % of the installed power', () => {
    expect(heated([], { heating: { totalKw: 10, directKw: 6 } }).eligibility).toBe('eligible');
    expect(heated([], { heating: { totalKw: 10, directKw: 5.9 } }).eligibility).toBe('ineligible');
  });

  it('count a heat pump three times under 0276/2016/E', () => {
    const at = (heatPumpKw) =>
      optionOf(
        compared({
          ...shop({ uses: ['heat-pump'], heating: { totalKw: 10, directKw: 0, heatPumpKw } }),
          decision: '0276/2016/E',
        }),
        'C8',
      );
    expect([at(2).eligibility, at(1.9).eligibility]).toEqual(['eligible', 'ineligible']);
  });
});

describe('limits', () => {
  it('an unmetered point has only the unmetered rate, up to its watts', () => {
    const sign = (watts) =>
      compared(shop({ breaker: undefined, unmetered: { watts } }, [{ from: '2019-01-01', to: '2019-12-31' }]));
    expect(sign(2000).best).toMatchObject({ rate: 'C9', total: '3816.00' });
    expect(sign(2001).best).toBeNull();
  });

  it('a temporary rate lasts thirty days, four times a year', () => {
    const fair = (...usage) => optionOf(compared(plant(usage, { uses: ['temporary'] })), 'X2-D').eligibility;
    const visits = ['02', '04', '06', '09', '11'].map((name) => month(`2022-${name}`, { kwh: 1 }));
    expect(fair(...visits.slice(1))).toBe('eligible');
    expect(fair(...visits)).toBe('ineligible');
    expect(fair(month('2022-03', { kwh: 1 }))).toBe('ineligible');
    expect(fair(visits[1], { from: '2022-05-01', to: '2022-05-01', kwh: 1 })).toBe('ineligible');
  });
});

describe('a VN plant', () => {
  const steady = months(2022, () => ({ kwh: 10000, peakKw: 300 }));

  it('has an option for each RK term', () => {
    const result = compared({ ...plant(steady), rate: 'X2' });
    // 12 × (500 kW × the term's price + 97.76 + 32.00)
    expect(result.options.slice(0, 3)).toMatchObject([
      { rk: { kw: '500', type: '12m' }, total: '28884.12', saving: '4822.80', current: false },
      { rk: { kw: '500', type: '3m' }, total: '33706.92', saving: '0.00', current: true },
      { rk: { kw: '500', type: '1m' }, total: '38529.12', saving: '-4822.20', current: false },
    ]);
    expect(optionOf(result, 'X2-S').reasons).toEqual([expect.stringContaining('hold 58.33 %')]);
  });

  it('wins with X2-S only when a whole year proves it seasonal', () => {
    const summer = months(2022, (index) => ({ kwh: index < 5 ? 0 : 10000, peakKw: 300 }));
    expect(compared(plant(summer)).best.rate).toBe('X2-S');
    expect(optionOf(compared(plant(summer.slice(5))), 'X2-S').eligibility).toBe('conditional');
  });

  it('is refused an RK that no rate allows', () => {
    expect(refusalOf(() => compared(plant(steady, { rk: { kw: 700 } }))).field).toBe('point.rk.kw');
    expect(refusalOf(() => compared({ ...plant(steady), decision: '0107/2018/E' })).field).toBe('point.voltage');
  });
});

describe('a VN point', () => {
  const march = [month('2021-03', { kwh: 1000, peakKw: 50 })];

  it('is metered whatever the request says', () => {
    expect(compared(plant(march, { unmetered: { watts: 95 } })).best).toMatchObject({ rate: 'X2' });
  });

  it('is compared when only its seasonal rate allows so low an RK (0198 A.I.g)', () => {
    const request = plant(march, { rk: { kw: 60 } });
    const result = compared({ ...request, rate: 'X2-S' });
    // 60 × 0.1775 + 28.34 + 3.20
    expect([result.current.total, result.best]).toEqual(['42.19', null]);
    expect(optionOf(result, 'X2').reasons.join()).toContain('120 kW');
    expect(refusalOf(() => compared(request)).field).toBe('point.rk.kw');
  });
});
