import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/accessibility';

test('the home page leads to a price list, and that to a comparison', async ({ page }) => {
  await page.goto('/');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Browse price lists' }).click();
  await expect(page.getByRole('row', { name: /0077\/2026\/E/ })).toContainText('Second-hand');
  const current = await page.locator('tbody tr').allTextContents();
  expect(current.findIndex((row) => row.includes('0077/2026/E'))).toBeLessThan(
    current.findIndex((row) => row.includes('0198/2021/E')),
  );
  await expect(page.getByRole('row', { name: /0198\/2021\/E/ })).toContainText('Expired');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'TWINLOGY s.r.o.' }).click();
  const x2 = page.locator('#rate-X2');
  await expect(x2).toContainText('4.5545 €/kW/mo.');
  await expect(x2).toContainText('cl. A.II.a');
  await x2.getByText('Overruns, surcharges').click();
  await expect(x2.getByText('33.1939 €/kW')).toBeVisible();
  await page.getByRole('link', { name: 'Compare these rates' }).click();
  await expect(page.getByLabel('Distribution operator').locator('option:checked')).toHaveText('TWINLOGY s.r.o.');
});

test.describe('in Slovak, in the dark, on a phone', () => {
  test.use({ locale: 'sk-SK', colorScheme: 'dark', viewport: { width: 375, height: 740 } });

  for (const slug of ['0077-2026-E', '0198-2021-E', '0107-2018-E', '0375-2017-E', '0276-2016-E', '0177-2012-E'])
    test(`price list ${slug} is complete`, async ({ page }) => {
      await page.goto(`/decisions/${slug}`);
      await expect(page.getByRole('heading', { name: 'Prehľad sadzieb' })).toBeVisible();
      await page.locator('details').evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
      await expect(page.locator('main')).not.toContainText(/decisions\.\w|undefined|NaN/);
      await expectAccessible(page);
    });
});

test('an unknown decision is not found', async ({ page }) => {
  expect((await page.goto('/decisions/0000-1999-E'))?.status()).toBe(404);
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
});

test('the chosen language and theme outlast a reload', async ({ page }) => {
  await page.goto('/decisions');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.getByRole('button', { name: 'Slovensky' }).click();
  await expect(page.getByRole('heading', { name: 'Cenové rozhodnutia' })).toBeVisible();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'sk');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
