import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { advise } from '@/lib/advice/advise';
import { monthRange } from '@/lib/core/calendar';
import { quote } from '@/lib/pricing/quote';
import { isLawful } from '@/test/advice';
import { shippedDecision } from '@/test/shipped';

const decision = shippedDecision('0198/2021/E');
const rows = readFileSync(new URL('../../shared/loads/monthly.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.trim().split(','));

const years = new Map();
for (const [building, year, month, kwh, peakKw] of rows) {
  const key = `${building} ${year}`;
  years.set(key, [...(years.get(key) ?? []), { ...monthRange(`${year}-${month.padStart(2, '0')}`), kwh, peakKw }]);
}

// In the order of their numbers, the buildings take turns. The constants were fitted on the first, third and so on.
const buildings = [...new Set(rows.map(([building]) => building))].sort((a, b) => a.slice(1) - b.slice(1));
const pairsOf = (half) =>
  [...years].flatMap(([key, first]) => {
    const [building, year] = key.split(' ');
    const second = years.get(`${building} ${Number(year) + 1}`);
    return second && buildings.indexOf(building) % 2 === half ? [{ first, second }] : [];
  });

const atStake = ({ byKind }) =>
  ['capacity', 'rk-overrun', 'mrk-overrun'].reduce((total, kind) => total + Number(byKind[kind] ?? 0), 0);

/** Asks for advice on the first year, and pays for the second with it and without it. */
function follow({ first, second }, share) {
  const peak = Math.max(...first.map(({ peakKw }) => Number(peakKw)));
  const rk = { kw: String(Math.ceil(peak * share)), type: '12m' };
  const point = { voltage: 'VN', metering: 'A', mrkKw: String(Math.ceil(peak * 1.6)), rk };
  const request = { decision: decision.number, rate: 'X2', point };
  const startMonth = second[0].from.slice(0, 7);
  const { recommended } = advise(decision, { ...request, usage: first, advice: { startMonth } }, '2026-12-20');
  const { rate, mrkKw, rkPlan, expectedTotal, expectedSaving, low, high } = recommended;

  const usage = second.map((period, index) => ({ ...period, rk: { kw: rkPlan[index].kw, type: rkPlan[index].type } }));
  const followed = quote(decision, { ...request, rate, point: { ...point, mrkKw, rk: undefined }, usage });
  const unchanged = atStake(quote(decision, { ...request, usage: second }));
  return {
    paid: atStake(followed) / unchanged,
    promised: expectedSaving / unchanged,
    held: Number(low) <= followed.total && followed.total <= Number(high),
    sound: isLawful(rkPlan) && Number(low) <= expectedTotal && expectedTotal <= Number(high),
  };
}

function backTest(pairs, share) {
  const results = pairs.map((pair) => follow(pair, share));
  const mean = (figure) => results.reduce((total, result) => total + Number(figure(result)), 0) / results.length;
  return {
    pairs: results.length,
    paid: mean(({ paid }) => paid),
    dearer: mean(({ paid }) => paid > 1.05),
    promised: mean(({ promised }) => promised),
    held: mean(({ held }) => held),
    sound: mean(({ sound }) => sound),
  };
}

describe.each([
  ['the constants were fitted on', 0, 119],
  ['were held out', 1, 115],
])('following the advice, on the buildings that %s', (_, half, pairs) => {
  it.for([
    [1, 0.99],
    [1.35, 0.8],
  ])('from an RK of %s times the peak pays at most %s of changing nothing', { timeout: 120_000 }, ([share, most]) => {
    const result = backTest(pairsOf(half), share);
    console.info(
      `half ${half}, RK × ${share}:`,
      JSON.stringify(result, (_, value) => value.toFixed?.(3) ?? value),
    );
    expect(result).toMatchObject({ pairs, sound: 1 });
    expect(result.paid).toBeLessThanOrEqual(most);
    expect(result.dearer).toBeLessThanOrEqual(0.1);
    expect(Math.abs(result.promised - (1 - result.paid))).toBeLessThanOrEqual(0.03);
    expect(result.held).toBeGreaterThanOrEqual(0.7);
    expect(result.held).toBeLessThanOrEqual(0.9);
  });
});
