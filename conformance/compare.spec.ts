import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { describeVnPoint, ranked, setApart } from '../e2e/support/compare';

test('the steel plant’s year, uploaded for TWINLOGY', async ({ page }) => {
  await describeVnPoint(page, '800', '630');
  await page
    .locator('input[type=file]')
    .setInputFiles(join(import.meta.dirname, '../../shared/readings/real/steel-plant-2018.csv'));

  await expect(ranked(page, 'X2 (twelve-month RK)')).toContainText('€55,342.99');
  await expect(ranked(page, 'X2 (three-month RK)')).toContainText('€62,390.49');
  await expect(ranked(page, 'X2 (monthly RK)')).toContainText('€69,437.12');
  await expect(setApart(page, 'X2-S')).toContainText('Not eligible');
  await expect(page.getByText('What-if', { exact: true })).toBeVisible();

  await page.getByRole('button', { name: 'Slovensky' }).click();
  await expect(page.locator('#rates [aria-pressed]').first()).toContainText('55 342,99 €');
});
