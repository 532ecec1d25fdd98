import { describe, expect, it } from 'vitest';
import { steadyProfile } from '@/test/steady-profile';
import { levy, VAT, shop, MARCH, plan, reasons, HEAD } from '@/test/planning';
import { daysOfRun } from './billable';
import { freezeBill } from './freeze';

const billedAs = (issue, more = {}) => ({
  ...issue,
  id: issue.from,
  number: '2022000001',
  correction: 0,
  cancelled: false,
  totals: issue.due,
  ...more,
});

describe('a period that is billed', () => {
  const [first] = plan('2022-03', { totals: MARCH }).issues;
  const billed = [billedAs(first)];

  it('is left alone while its amounts hold', () => {
    const totals = [{ ...MARCH[0], peakKw: '6' }];
    expect(plan('2022-03', { totals }, billed)).toEqual({
      energy: { kwh: '1000' },
      issues: [],
      blocked: [],
      unchanged: billed,
    });
  });

  it.each([
    // 500 kWh: 12.24 + 3.62 in place of 24.49 + 7.24.
    [{ totals: [{ ...MARCH[0], kwh: '500' }] }, 'new readings', '-15.87', ['Distribution -12.25', 'Losses -3.62']],
    [{ history: [shop({ breaker: '3x50' })] }, 'a change of the contract', '16.51', ['Capacity 16.51']],
    [{ levies: [VAT, levy('tss', '6')] }, 'a change of levies or VAT', '6.00', ['System services (TSS) 6.00']],
    [{ levies: [levy('vat', '23')] }, 'a change of levies or VAT', '0.00', []],
  ])('is corrected by the difference (%#)', (changed, cause, net, lines) => {
    const [issue] = plan('2022-03', { totals: MARCH, ...changed }, billed).issues;
    const { kind, due, corrects, words } = freezeBill(issue, HEAD, freezeBill(first, HEAD));
    expect([kind, corrects.number, due.net, words.en.causes]).toEqual(['correction', '2022000001', net, [cause]]);
    const moved = words.en.amendments.filter(({ difference }) => difference !== '0.00');
    expect(moved.map(({ name, difference }) => `${name} ${difference}`)).toEqual(lines);
  });

  it('is cancelled when the supply turns out to have ended before it', () => {
    const [issue] = plan('2022-03', { totals: MARCH, endedOn: '2022-02-28' }, billed).issues;
    expect(freezeBill(issue, HEAD, freezeBill(first, HEAD))).toMatchObject({
      kind: 'cancellation',
      due: { net: '-48.25', vat: '-9.65', gross: '-57.90' },
    });
  });

  it('is replaced when the supply started later, but not before the new bill can be issued', () => {
    const history = [shop({}, '2022-03-11')];
    const { issues } = plan('2022-03', { history, profile: steadyProfile('2022-03', 1) }, billed);
    expect(issues.map(({ from, priced }) => [from, Boolean(priced)])).toEqual([
      ['2022-03-01', false],
      ['2022-03-11', true],
    ]);
    expect(plan('2022-03', { history }, billed).issues).toEqual([]);
  });

  it('is never billed again as part of another period', () => {
    const year = [billedAs(first, daysOfRun('2022'))];
    const result = plan('2022-03', { totals: MARCH }, year);
    expect([result.issues, reasons(result)]).toEqual([[], [expect.stringContaining('2022000001 already covers')]]);
  });
});
