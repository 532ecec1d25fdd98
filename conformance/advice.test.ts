import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readingsOf } from '@/lib/readings/examination';
import { examineFiles } from '@/lib/readings/read-files';
import { usageOf } from '@/lib/readings/reading';
import { advised, isLawful, withPlan } from '@/test/advice';
import { quoted } from '@/test/pricing';

it('plans the steel plant’s year for at most 53 146.15 €, which is what quoting the plan gives', () => {
  const name = 'steel-plant-2018.csv';
  const bytes = readFileSync(new URL(`../../shared/readings/real/${name}`, import.meta.url));
  const usage = usageOf(readingsOf(examineFiles([{ name, bytes }]))[0]);
  const input = { decision: '0198/2021/E', rate: 'X2', point: { voltage: 'VN', mrkKw: '800' }, usage };
  const { best, simple, headline, savings } = advised(input);

  expect(Number(best.total)).toBeLessThanOrEqual(53_146.15);
  expect(Number(simple.total)).toBeGreaterThan(Number(best.total));
  for (const offer of [best, simple]) {
    expect(isLawful(offer.rkPlan)).toBe(true);
    expect(quoted(withPlan(input, offer)).total).toBe(offer.total);
  }
  // With no RK agreed the plant pays for all of its MRK, so here the contract is the largest lever.
  expect(savings.map(({ name }) => name)).toEqual(['setUp', 'compensation', 'reactiveSupply']);
  expect(headline).toContain('all changes together');

  const wellSet = advised({ ...input, point: { ...input.point, rk: { kw: '630', type: '12m' } } });
  expect(wellSet.headline).toMatch(/^Compensating the power factor saves about €[56],\d{3} a year/);
  expect(wellSet.savings[1]).toMatchObject({ name: 'reactiveSupply', amount: expect.stringMatching(/^225\d/) });
});
