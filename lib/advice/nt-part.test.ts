import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { worded } from '@/lib/i18n/say';
import { requestSchema } from '@/lib/pricing/request';
import { months } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { compare } from './compare';
import { withNtShares } from './nt-part';

const KWH = [22, 20, 17, 12, 9, 9, 10, 10, 9, 13, 17, 22];
const hotel = (more = {}) =>
  parseInput(requestSchema, {
    decision: '0107/2018/E',
    rate: 'C8',
    point: { voltage: 'NN', metering: 'A', uses: ['heat-pump'], breaker: '3x160' },
    usage: months(2019, (index) => ({ kwh: KWH[index] * 1000, ntKwh: KWH[index] * 870, peakKw: 70 })),
    ...more,
  });
const compared = (request) => worded('en', compare(shippedDecision('0107/2018/E'), request));
const optionOf = (request, code) => compared(request).options.find(({ rate }) => rate === code);

describe('an NT part measured under twenty hours', () => {
  it.each(['C4', 'C5', 'C6'])('does not price %s, which has eight', (code) => {
    const option = optionOf(hotel(), code);
    expect(option).toMatchObject({ total: null, eligibility: 'conditional', ntNeeded: { hours: 8 } });
    expect(option.reasons[0]).toContain('measured under 20');
  });

  it('leaves the present rate the cheapest', () =>
    expect(compared(hotel()).best).toMatchObject({ rate: 'C8', total: '6719.49' }));

  it('gives way to the rate’s own part', () => {
    const request = withNtShares(hotel(), { 8: '30' });
    // 119 MWh × 80.34 € + 51 MWh × 5.55 € + 170 MWh × 5.2983 € + 12 × 160 A × 0.33 €, each line rounded.
    expect([optionOf(request, 'C4').total, optionOf(request, 'C8').total]).toEqual(['11377.84', '6719.49']);
  });

  it('names the share from which the other rate wins', () => {
    const percent = Number(optionOf(hotel(), 'C4').ntNeeded.winsFromPercent);
    const totalAt = (share) => Number(optionOf(withNtShares(hotel(), { 8: share.toFixed(1) }), 'C4').total);
    expect(totalAt(percent)).toBeLessThan(6719.49);
    expect(totalAt(percent - 0.2)).toBeGreaterThan(6719.49);
  });

  it('is assumed of a heat pump whose rate is not named, with a note', () => {
    const { best, notes } = compared(hotel({ rate: undefined }));
    expect(best.rate).toBe('C8');
    expect(notes).toContainEqual(expect.stringContaining('20 hours of NT'));
  });
});

it('does not price twenty hours from eight either', () =>
  expect(optionOf(hotel({ rate: 'C4' }), 'C8')).toMatchObject({ total: null, ntNeeded: { hours: 20 } }));

it.each([
  ['1000', '30', '300'],
  ['0.0000019', '100', '0.000001'],
  ['4210.5', '33.3', '1402.0965'],
  ['500', '0', '0'],
  ['12 kWh', '30', undefined],
])('gives %s kWh at a share of %s percent the NT part %s', (kwh, percent, part) => {
  const { usage } = withNtShares({ usage: [{ from: '2026-01-01', to: '2026-01-31', kwh }] }, { 8: percent });
  expect(usage[0].ntByHours?.[8].kwh).toBe(part);
});
