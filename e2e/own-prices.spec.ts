import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { extractText } from 'unpdf';
import { toPdf } from '@/test/pdf';
import { PRICE_LISTS } from '@/test/price-lists';
import { expectAccessible } from './support/accessibility';
import { cell, shareLink } from './support/compare';

/** December 2025 to November 2026 in Slovak time, at a steady 4 kW: 35,040 kWh. */
function aYear(): { name: string; mimeType: string; buffer: Buffer } {
  const start = Date.parse('2025-11-30T23:00Z');
  const rows = Array.from({ length: 365 * 96 }, (_, index) => `${new Date(start + index * 900_000).toISOString()};4`);
  return {
    name: 'year.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['Interval start;Offtake (kW)', ...rows].join('\n')),
  };
}

async function giveAYear(page: Page): Promise<void> {
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByLabel('Current rate')).toHaveValue('C2-X3');
  await page.getByLabel('Main breaker').fill('3x63');
  await page.locator('input[type=file]').setInputFiles(aYear());
}

test('a stranger on a phone types three prices, uploads a year, and gets the comparison and advice', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/compare');
  await page.getByRole('button', { name: /^My operator is not listed/ }).click();
  const form = page.getByRole('dialog', { name: 'Your own prices' });
  await form.getByLabel('Price per ampere of the breaker').fill('0,2202');
  await expect(form).toContainText('A 3×25 A breaker then costs €16.52 a month');
  await form.getByLabel('Distribution price').fill('25.939');
  await expect(form.getByLabel('Distribution price')).toHaveAccessibleDescription(/25.939 €\/kWh is unusually high/);
  await form.getByRole('button', { name: 'Switch to €/MWh' }).click();
  await form.getByLabel('Price of losses').fill('10.468');
  await form.getByText('Validity').click();
  await form.getByLabel('Prices hold from').fill('2026-01-01');
  await form.getByLabel('Prices hold until').fill('2026-12-31');
  await form.getByRole('button', { name: 'Use these prices' }).click();
  await expect(form.getByText('Choose the region.')).toBeVisible();
  await expectAccessible(page);
  await form.getByRole('radio', { name: /^West/ }).check();
  await form.getByRole('button', { name: 'Use these prices' }).click();

  await giveAYear(page);
  // 12 × 41.62, for 3 × 63 × 0.2202 a month. The months' 25.939 and 10.468 € a MWh, each rounded, add up to these.
  await expect(cell(page, 'Capacity', 'C2-X3')).toContainText('€499.44');
  await expect(cell(page, 'Distribution', 'C2-X3')).toContainText('€908.86');
  await expect(cell(page, 'Losses', 'C2-X3')).toContainText('€366.79');
  await expect(page.getByRole('status').filter({ hasText: 'Own prices' })).toContainText(/save/i);
  const download = page.waitForEvent('download');
  await page.locator('#advice').getByRole('button', { name: 'Download PDF' }).click();
  const report = await extractText(new Uint8Array(readFileSync(await (await download).path())), { mergePages: true });
  expect(report.text).toContain('own prices (2026)');

  const link = await shareLink(page);
  const other = await page.context().newPage();
  await other.goto(link);
  await expect(cell(other, 'Losses', 'C2-X3')).toContainText('€366.79');
  await other.getByRole('button', { name: 'Edit the prices' }).click();
  await expect(other.getByLabel('Distribution price')).toHaveValue('25.939');
});

test('a stranger gets the same from a one-page price list, confirmed beside its lines', async ({ page }) => {
  await page.goto('/compare');
  await page.getByLabel('Distribution operator').selectOption({ label: 'My operator is not listed…' });
  const form = page.getByRole('dialog', { name: 'Your own prices' });
  const buffer = await toPdf(PRICE_LISTS['a unit column, with and without VAT'].text);
  await form.locator('input[type=file]').setInputFiles({ name: 'cennik.pdf', mimeType: 'application/pdf', buffer });
  await expect(form.getByLabel('Price of losses')).toHaveValue('11.020', { timeout: 30_000 });
  await expect(form.getByLabel('Price of losses')).toHaveAccessibleDescription(/Tarifa za distribučné straty.*11,020/);
  await expect(form.getByLabel('System services (TSS)')).toHaveValue('0.011100');
  await expect(form).toContainText('The text prints 131,00');
  await expectAccessible(page);
  await form.getByRole('button', { name: 'Confirm the prices' }).click();

  await giveAYear(page);
  // 12 × 43.66, for 3 × 63 × 0.2310 a month.
  await expect(cell(page, 'Capacity', 'C2-X3')).toContainText('€523.92');
  await expect(page.getByRole('status').filter({ hasText: 'Own prices' })).toContainText(/save/i);
  await expect(page.locator('#advice')).toContainText('3x10');
});
