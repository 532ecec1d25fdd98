import { readFileSync } from 'node:fs';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { extractText } from 'unpdf';
import { compareHref } from '@/lib/advice/compare-link';
import { monthRange } from '@/lib/core/calendar';
import { expectAccessible } from './support/accessibility';
import { meterFile } from './support/compare';

const textOf = async (pdf: Buffer): Promise<string> =>
  (await extractText(new Uint8Array(pdf), { mergePages: true })).text.replace(/\s+/g, ' ');

async function download(page: Page, button: Locator): Promise<Buffer> {
  const file = page.waitForEvent('download');
  await button.click();
  return readFileSync(await (await file).path());
}

const yearOf = (measured: object) =>
  Array.from({ length: 12 }, (_, index) => ({
    ...monthRange(`2022-${String(index + 1).padStart(2, '0')}`),
    ...measured,
  }));

test('a plant is led to its largest saving, says what it expects, and takes the steps with it', async ({ page }) => {
  const point = { voltage: 'VN', mrkKw: '800', rk: { kw: '700', type: '12m' } } as const;
  const usage = yearOf({ kwh: '150000', peakKw: '480', inductiveKvarh: '150000' });
  await page.goto(compareHref({ decision: '0198/2021/E', rate: 'X2', point, usage }));
  const headline = page.getByRole('heading', { name: /^Compensating the power factor saves about .* together/ });
  await expect(headline).toBeVisible();
  await expect(page.getByRole('list', { name: 'Savings, largest first' }).getByRole('listitem')).toHaveCount(2);
  const advice = page.locator('#advice');
  await expect(advice.getByText(/Expect an overrun in about \d years out of 10/)).toBeVisible();
  await expect(
    advice.getByRole('figure', { name: 'RK over the expected peaks' }).locator('svg.recharts-surface'),
  ).toBeVisible();
  await expect(advice.getByText(/^Lower the RK to 5\d\d\skW/)).toBeVisible();

  await advice.getByLabel('Expected change in load').fill('30');
  await advice.getByLabel('Change begins in').selectOption({ index: 6 });
  await expect(advice.getByText(/^Raise the RK to 6\d\d\skW/)).toBeVisible();
  await expectAccessible(page);

  const report = await textOf(await download(page, advice.getByRole('button', { name: 'Download PDF' })));
  expect(report).toContain(await headline.innerText());
  expect(report).toContain('A.I.h.2');
  const calendar = await download(page, advice.getByRole('button', { name: 'Add to calendar' }));
  expect(calendar.toString().match(/^SUMMARY:Last day to ask/gm)).toHaveLength(2);
});

test('a workshop adjusts the headroom and sees the payback', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const point = { voltage: 'NN', metering: 'A', breaker: '3x160', secondFeeder: { breaker: '3x160' } } as const;
  await page.goto(
    compareHref({ decision: '0276/2016/E', rate: 'C3', point, usage: yearOf({ kwh: '8000', peakKw: '30' }) }),
  );
  const advice = page.locator('#advice');
  await expect(advice.getByText(/^Change to .*second feeder’s breaker 3x63/)).toBeVisible();
  const headroom = advice.getByLabel('Headroom of a new breaker');
  await headroom.fill('500');
  await expect(advice.getByText('Can be at most 100.')).toBeVisible();
  // With half as much again, 30 kW no longer fits 3x63 A (41.5 kW).
  await headroom.fill('50');
  await expect(advice.getByText(/^Change to .*second feeder’s breaker 3x80/)).toBeVisible();
  await advice.getByLabel('One-off cost of the change').fill('300');
  await expect(advice.getByText(/€300.00 is earned back in \d+ months/)).toBeVisible();
  await expectAccessible(page);
});

test('the API advises on a meter file, as JSON, a Slovak PDF and a calendar', async ({ request }) => {
  const point = { voltage: 'VN', mrkKw: 800, rk: { kw: 700, type: '1m' } };
  const advice = { marginPercent: 5, startMonth: '2022-03' };
  const multipart = {
    request: JSON.stringify({ decision: '0198/2021/E', rate: 'X2', point, advice }),
    file: meterFile((day, hour) => (day === 9 && hour === 10 ? 400 : 100)),
  };
  const answer = await (await request.post('/api/v1/advice', { multipart })).json();
  // (700 − 400) kW × 6.1620 € × 27 / 31 days, each capacity line rounded.
  expect(answer).toMatchObject({
    best: { rate: 'X2', rkPlan: [{ month: '2021-03', type: '1m', kw: '400' }] },
    safe: { rk: { kw: '420' } },
    saving: '1610.07',
  });
  expect(answer.peaks[0].quarters[0]).toEqual({ at: '2021-03-09T10:00', kw: '400' });
  // Only March has readings, so no other month goes below 700 kW.
  expect(answer.recommended.rkPlan.filter(({ kw }: { kw: string }) => kw !== '700')).toMatchObject([
    { month: '2022-03' },
  ]);

  const as = (accept: string) =>
    request.post('/api/v1/advice', { multipart, headers: { accept, 'accept-language': 'sk' } });
  expect(await textOf(await (await as('application/pdf')).body())).toContain('Zmena RK ušetrí asi');
  expect(await (await as('text/calendar')).text()).toContain('DTSTART;VALUE=DATE:20220228');
});
