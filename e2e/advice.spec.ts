import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { extractText } from 'unpdf';
import { expectAccessible } from './support/accessibility';
import { meterFile } from './support/compare';

const textOf = async (pdf: Buffer): Promise<string> =>
  (await extractText(new Uint8Array(pdf), { mergePages: true })).text.replace(/\s+/g, ' ');

test('a plant sees its plan, picks the safer one and downloads the report', async ({ page }) => {
  await page.goto('/compare#sample=plant');
  const advice = page.locator('#advice');
  const headline = advice.getByText(/^You can save €[\d,.]+ a year$/);
  await expect(headline).toBeVisible();
  await expect(
    advice.getByRole('figure', { name: 'RK over the monthly peaks' }).locator('svg.recharts-surface'),
  ).toBeVisible();
  await expect(advice.getByRole('figure', { name: 'Cost against RK' })).toBeVisible();
  // The sample's highest peak is 538.84 kW.
  await expect(advice.getByText(/Raise the RK to 539\skW|RK\s539\skW/).first()).toBeVisible();
  await advice.getByRole('radio', { name: /10 % safety margin/ }).check();
  await expect(advice.getByRole('list', { name: 'RK' })).toContainText('593 kW');
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await advice.getByRole('button', { name: 'Download PDF' }).click();
  const report = await textOf(readFileSync(await (await download).path()));
  expect(report).toContain(await headline.innerText());
  expect(report).toContain('A.I.h.2');
});

test('a workshop adjusts the headroom and sees the payback', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/compare#sample=workshop');
  const advice = page.locator('#advice');
  const headroom = advice.getByLabel('Breaker headroom');
  await headroom.fill('500');
  await expect(advice.getByText('Can be at most 100.')).toBeVisible();
  // 28.2 kW fits 3x50 A (32.9 kW) only with less headroom than the usual 20 %.
  await headroom.fill('10');
  await expect(advice.getByRole('radio', { name: /^Cheapest.*3x50/ })).toBeChecked();
  await advice.getByLabel('One-off cost of the change').fill('300');
  await expect(advice.getByText(/€300.00 is earned back in \d+ months/)).toBeVisible();
  await expectAccessible(page);
});

test('the API advises on a meter file, as JSON and as a Slovak PDF', async ({ request }) => {
  const point = { voltage: 'VN', mrkKw: 800, rk: { kw: 700, type: '1m' } };
  const multipart = {
    request: JSON.stringify({ decision: '0198/2021/E', rate: 'X2', point, advice: { marginPercent: 5 } }),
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

  const headers = { accept: 'application/pdf', 'accept-language': 'sk' };
  const report = await request.post('/api/v1/advice', { multipart, headers });
  expect(await textOf(await report.body())).toContain('Môžete ušetriť 1 610,07 € za 27 dní');
});
