import { expect, test, type Page } from '@playwright/test';
import { compareHref } from '@/lib/advice/compare-link';
import { ranked } from './support/compare';

async function open(page: Page, request: Parameters<typeof compareHref>[0]): Promise<void> {
  await page.goto(compareHref(request));
  await page.locator('summary', { hasText: 'Special conditions' }).click();
}

test('an emergency, a waiver and an idle compensation each lift their own charges', async ({ page }) => {
  const measured = { kwh: '10000', peakKw: '120', inductiveKvarh: '5000', capacitiveKvarh: '1000' };
  await open(page, {
    decision: '0198/2021/E',
    rate: 'X2',
    point: { voltage: 'VN', mrkKw: '200', rk: { kw: '100', type: '12m' } },
    usage: [{ from: '2021-03-01', to: '2021-03-31', ...measured }],
  });
  const row = ranked(page, 'X2 (twelve-month RK)');
  // 455.45 for RK, 129.76 for energy and losses, 663.88 overrun, 96.41 power factor and 16.60 reactive supply.
  await expect(row).toContainText('€1,362.10');
  await page.getByRole('button', { name: 'Add a circumstance' }).click();
  for (const [kind, total] of [
    // 120 kW × 6.1620 + 129.76 + 19.15 % × (739.44 + 49.071 % × 97.76) + 16.60
    ['emergency', '€1,036.59'],
    ['compensation-rebuild', '€1,249.09'],
    ['compensation-fault', '€1,345.50'],
  ]) {
    await page.getByLabel('What applied').selectOption(kind);
    await expect(row).toContainText(total);
  }
  await page.getByLabel('What applied').selectOption('outage');
  await page.getByLabel('Power of the idle unit').fill('100');
  await page.getByLabel('Hours in each month').fill('20');
  // tg φ falls to 0.3, which is free.
  await expect(row).toContainText('€1,265.69');
});

test('a vulnerable customer pays no overrun', async ({ page }) => {
  await open(page, {
    decision: '0198/2021/E',
    point: { voltage: 'NN', metering: 'A', breaker: '3x25' },
    usage: [{ from: '2021-04-01', to: '2021-04-30', kwh: '2000', peakKw: '18' }],
  });
  // 16.52 + 48.97 + 14.48, and 1.5455 kW × 99.5818.
  await expect(ranked(page, 'C2-X3')).toContainText('€233.87');
  await page.getByLabel('Vulnerable customer').check();
  await expect(ranked(page, 'C2-X3')).toContainText('€79.97');
});

test('both feeders at once, and an unknown breaker', async ({ page }) => {
  await open(page, {
    decision: '0276/2016/E',
    point: { voltage: 'NN', metering: 'A', breaker: '3x40', secondFeeder: { breaker: '3x40' } },
    usage: [{ from: '2016-05-01', to: '2016-05-31', kwh: '1000' }],
  });
  // 9.97 + 65.98 + 7.78, and 15 % of 9.97.
  await expect(ranked(page, 'C2')).toContainText('€85.23');
  await page.getByRole('button', { name: 'Add a circumstance' }).click();
  await page.getByLabel('What applied').selectOption('both-feeders');
  await page.getByLabel('Days in each period').fill('10');
  // The feeder now costs 1.01 + 3.27.
  await expect(ranked(page, 'C2')).toContainText('€88.01');
  await page.getByLabel('Its size is unknown').check();
  // 15.69 for 3x63 A in place of 9.97.
  await expect(ranked(page, 'C2')).toContainText('€93.73');
});
