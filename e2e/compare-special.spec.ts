import { expect, test, type Page } from '@playwright/test';
import { compareHref } from '@/lib/advice/compare-link';
import { expectAccessible } from './support/accessibility';
import { cell, describeVnPoint, meterFile, ranked, startComparison } from './support/compare';

// 0198/2021/E A.II.a: 100 kW × 4.5545 + 10 000 kWh × (0.009776 + 0.0032) = 585.21.
const MARCH = compareHref({
  decision: '0198/2021/E',
  rate: 'X2',
  point: { voltage: 'VN', mrkKw: '200', rk: { kw: '100', type: '12m' } },
  usage: [{ from: '2021-03-01', to: '2021-03-31', kwh: '10000', peakKw: '90' }],
});

const X2 = 'X2 (twelve-month RK)';
const expectTotal = (page: Page, total: string): Promise<void> => expect(ranked(page, X2)).toContainText(total);

async function openMarch(page: Page): Promise<void> {
  await page.goto(MARCH);
  await expectTotal(page, '€585.21');
  await page.locator('summary', { hasText: 'Special conditions' }).click();
}

test('special conditions are offered only where the decision has them', async ({ page }) => {
  await startComparison(page, 'TWINLOGY s.r.o.');
  await page.locator('summary', { hasText: 'Special conditions' }).click();
  await expect(page.getByLabel('Vulnerable customer')).toBeVisible();
  await expect(page.getByLabel('Second feeder')).toBeHidden();
  await page.getByRole('radio', { name: 'VN', exact: true }).check();
  await expect(page.getByLabel('Second feeder')).toBeVisible();
  await expect(page.getByLabel('Vulnerable customer')).toBeHidden();
  await page.getByLabel('Distribution operator').selectOption({ label: 'MKM - servis, s.r.o.' });
  await expect(page.getByLabel('Part of a traction group')).toBeHidden();
  await expect(page.getByLabel('Its size is unknown')).toBeVisible();
});

test('a transformer, a second feeder and a plant each change the amount', async ({ page }) => {
  await openMarch(page);
  await page.getByLabel('Metered behind own transformer').check();
  await page.getByLabel('Its no-load losses are compensated').check();
  await page.getByLabel('Agreed losses').fill('5');
  await expect(page.getByLabel('Agreed losses')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Agreed losses').fill('4');
  // 455.45 + 10 400 kWh × 0.009776 + 10 400 kWh × 0.0032
  await expectTotal(page, '€590.40');

  await page.getByLabel('Second feeder').check();
  await page.getByLabel("Feeder's RK").fill('100');
  // A.II.b: 100 kW × 0.6832 more.
  await expectTotal(page, '€658.72');

  await page.getByLabel('Produces electricity').check();
  await page.getByLabel('Installed power').fill('500');
  // A.I.q: 30 % of 500 kW is more than the RK, so 150 kW × 4.5545 = 683.18 stands in for 455.45.
  await expectTotal(page, '€886.45');
  await expectAccessible(page);
});

test('a trial month, a change within the month and a wrongly billed rate', async ({ page }) => {
  await openMarch(page);
  await page.getByRole('button', { name: 'Add a circumstance' }).click();
  await page.getByLabel('What applied').selectOption('trial');
  // A.I.l: the peak of 90 kW × 6.1620 + 129.76.
  await expectTotal(page, '€684.34');
  await page.getByRole('group', { name: 'Circumstance 1' }).getByRole('button', { name: 'Remove' }).click();

  await page.getByLabel('Wrongly billed under').selectOption('X2-S');
  // X2-S: 17.75 + 283.35 + 32.00 = 333.10.
  await expect(page.getByText('€252.11 is owed')).toBeVisible();
  await page.getByLabel('Wrongly billed under').selectOption('');

  await page.getByRole('button', { name: 'Add a change' }).click();
  const change = page.getByRole('group', { name: 'Change 1' });
  await change.getByLabel('In force from').fill('2021-03-11');
  await change.getByLabel('Reserved capacity (RK)').fill('131');
  await change.getByLabel('Energy up to the change').fill('5000');
  // 100 kW × 4.5545 × 10/31 = 146.92; 131 kW × 4.5545 × 21/31 = 404.18; 129.76.
  await expectTotal(page, '€680.86');
});

test('levies and VAT lead to the total to pay, and a missing value is not included', async ({ page }) => {
  await page.goto(MARCH);
  await expect(cell(page, 'System services (TSS)', X2)).toHaveText('not included');
  await expect(page.getByRole('rowheader', { name: 'Total to pay' })).toContainText('incomplete');
  await cell(page, 'System operation (TPS)', X2).click();
  await expect(page.getByRole('dialog').locator('details[open]')).toContainText(
    /10 MWh × 23\.7405 € = €237\.41.*secondary source: urso/,
  );
  await page.keyboard.press('Escape');
  // (585.21 + 237.41 + 10 MWh × 3.27) × 1.2
  await expect(cell(page, 'Total without VAT', X2)).toHaveText('€855.32');
  await expect(cell(page, 'Total to pay', X2)).toHaveText('€1,026.38');
});

test('a traction group pays for its simultaneous peak', async ({ page }) => {
  await describeVnPoint(page, '200', '100');
  await page.locator('input[type=file]').setInputFiles(meterFile((_, hour) => (hour === 8 ? 100 : 10)));
  await page.locator('summary', { hasText: 'Special conditions' }).click();
  await page.getByLabel('Part of a traction group').check();
  await page.getByRole('button', { name: 'Add a point' }).click();
  await page.getByLabel('Its MRK').fill('200');
  await page.getByRole('button', { name: 'Add readings' }).click();
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles(meterFile((_, hour) => (hour === 17 ? 145 : 10)));
  await page.getByRole('button', { name: 'Use these readings' }).click();
  await expect(page.locator('#rates [aria-pressed]', { hasText: 'X2 (' })).toHaveCount(1);
  await cell(page, 'Capacity', X2).click();
  // 145 + 10 kW for 27 days of 31, not the 245 kW that the two peaks add up to.
  await expect(page.getByRole('dialog')).toContainText('135 kW·mo. × 4.5545 €');
});

test('a levy of several months is one row, marked where a month has no value', async ({ page }) => {
  await openMarch(page);
  await page.getByLabel('First month').selectOption('2020-11');
  await page.getByLabel('Energy, December 2020').fill('10000');
  await page.getByLabel('Energy, January 2021').fill('10000');
  await expectTotal(page, '€1,755.63');
  await cell(page, 'System services (TSS)', X2).click();
  // 10 MWh × 6.2121 for each month of 2020; 2021 has no TSS on file.
  const tss = page.getByRole('dialog').locator('summary', { hasText: 'System services (TSS)' });
  await expect(tss).toContainText('partly not included€124.24');
  await expect(page.getByRole('dialog').locator('summary:visible', { hasText: 'January 2021' })).toContainText(
    'not included',
  );
  await expectAccessible(page);
});
