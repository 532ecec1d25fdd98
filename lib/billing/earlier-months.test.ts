import { describe, expect, it } from 'vitest';
import { monthRange } from '@/lib/core/calendar';
import { worded } from '@/lib/i18n/say';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { mergeProfiles } from '@/lib/readings/merge';
import { decreeDecision } from '@/test/decree';
import { month, months } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { steadyProfile } from '@/test/steady-profile';
import { inForce, levy, VAT, plant, billingOf, plan, amounts, reasons, HEAD } from '@/test/planning';
import { freezeBill } from './freeze';
import { firstDayNeeded } from './price-period';

describe('what builds on earlier months', () => {
  const firstDay = (period, setting) => {
    return firstDayNeeded(billingOf(setting), { ...monthRange(period), billing: 'month' });
  };

  it('ratchets the trial RK (0198 A.I.l.6), across the year’s end', () => {
    const peaks = { '2021-11': '300', '2021-12': '200', '2022-01': '100' };
    const setting = {
      history: [plant('X2', '500')],
      totals: Object.entries(peaks).map(([name, peakKw]) => month(name, { kwh: '0', peakKw })),
      terms: Object.fromEntries(Object.keys(peaks).map((name) => [`${name}-01`, { regime: 'trial' }])),
    };
    expect(amounts(plan('2022-01', setting).issues[0])[0]).toBe('capacity 1848.60');
    expect(firstDay('2022-01', setting)).toBe('2021-11-01');

    const alone = { ...setting, totals: setting.totals.slice(2) };
    expect(reasons(plan('2022-01', alone))[0]).toContain('builds on the month before (December 2021)');
    const terms = { ...setting.terms, '2022-01-01': { regime: 'trial', previousTrialKw: '250' } };
    expect(amounts(plan('2022-01', { ...alone, terms }).issues[0])[0]).toBe('capacity 1540.50');
  });

  describe('a seasonal rate (0198 A.I.k)', () => {
    const totals = months(2022, (index) => ({ kwh: '10000', peakKw: index < 6 ? '300' : '50' }));
    const setting = { history: [plant('X2-S', '100')], totals };

    it('is settled on the December bill, whose inputs price it again', () => {
      const { issues } = plan('2022', setting);
      // As X2: 12 × 97.76 + 6 × 300 × 6.162 + 6 × 120 × 6.162 = 16701.36. Billed: 12 × (283.35 + 17.75) = 3613.20.
      expect(issues.map(({ priced }) => priced.bill.byKind['seasonal-settlement'])).toEqual([
        ...Array(11).fill(undefined),
        '13088.16',
      ]);
      expect(freezeBill(issues[0], HEAD).words.en.notes.filter((note) => /A\.I\.k/.test(note))).toEqual([
        expect.stringContaining('settled on the December bill'),
      ]);
      const { inputs, totals: frozen } = JSON.parse(JSON.stringify(freezeBill(issues[11], HEAD)));
      const request = quoteRequestSchema.parse(inputs.request);
      const again = addLevies(quote(shippedDecision('0198/2021/E'), request), request, inputs.levies);
      // 13088.16 + 283.35 + 17.75 + 32.00, and 20 % VAT.
      expect([again.grossTotal, frozen.gross]).toEqual(['16105.51', '16105.51']);
      expect([firstDay('2022-11', setting), firstDay('2022-12', setting)]).toEqual(['2022-11-01', '2022-01-01']);
    });

    // A month under X2-S is 1645.26 short of X2 in the first half of the year, and 536.10 in the second.
    it.each([
      ['begins', { history: [plant('X2', '300'), plant('X2-S', '100', '2022-02-01')] }, '2022-12', '11442.90'],
      ['is left', { history: [plant('X2-S', '100'), plant('X2', '300', '2022-07-01')] }, '2022-12', '9871.56'],
      ['is connected', { history: [plant('X2-S', '100', '2022-02-01')] }, '2022-12', '11442.90'],
      ['ends', { endedOn: '2022-10-31' }, '2022-10', '12015.96'],
    ])('is settled on the year’s last bill where it %s within the year', (_, changed, run, amount) => {
      expect(plan(run, { ...setting, ...changed }).issues[0].priced.bill.byKind['seasonal-settlement']).toBe(amount);
    });

    it('waits for a missing month', () => {
      expect(reasons(plan('2022-12', { ...setting, totals: totals.toSpliced(4, 1) }))).toEqual([
        'The seasonal settlement needs every month of the year.',
        expect.stringContaining('No readings from 1 May 2022'),
      ]);
    });
  });

  it('settles a new charging station’s utilisation after its first whole year', () => {
    const totals = [...months(2027, () => ({ kwh: '200000' })).slice(10), ...months(2028, () => ({ kwh: '60000' }))];
    const timeline = [{ versionId: 'decree', version: 1, decision: decreeDecision() }];
    const billed = (run) =>
      plan(run, { history: [plant('X2-N', '300', '2027-11-01')], totals, timeline }).issues[0].priced.bill;
    expect(['2027-12', '2028-11'].map((run) => worded('en', billed(run).notes).join())).toEqual([
      expect.stringContaining('first tested after'),
      expect.stringContaining('settled on the year’s last bill'),
    ]);
    // 1,120,000 kWh ÷ (300 kW × 426 days × 24) is 0.365. Under X2: 14 × 300 kW × 4 € more, and 11,200 € less.
    expect(billed('2028-12').byKind['utilisation-settlement']).toBe('5600.00');
  });

  it('bills nothing by a second-hand decision, and says how to mend that', () => {
    const setting = { timeline: [inForce('0077/2026/E')], totals: [month('2026-03', { kwh: '1000' })] };
    expect(reasons(plan('2026-03', setting))).toEqual([
      expect.stringMatching(/partial or second-hand.*choose Correct/),
    ]);
  });

  it('picks a levy’s band by last year’s consumption, or else by what is on file, scaled', () => {
    const levies = [VAT, levy('tps', [{ upToMwh: '1000', value: '15.9' }, { value: '11.9' }])];
    const price = (...profiles) =>
      plan('2022-03', { history: [plant('X2', '500')], levies, profile: mergeProfiles(profiles).profile }).issues[0]
        .priced.bill.levies.lines[1].unitPrice;
    // 200 kW all year is 1752 MWh, and 100 kW is 876 MWh.
    const march = steadyProfile('2022-03', 200);
    expect([price(march), price(steadyProfile('2021', 100), march)]).toEqual(['11.9', '15.9']);
    expect(firstDay('2022-03', { levies })).toBe('2021-01-01');
  });
});
