import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import {
  cell,
  columnHeads,
  describeVnPoint,
  meterFile,
  openTab,
  ranked,
  setApart,
  shareLink,
  startComparison,
} from './support/compare';

// 0107/2018/E, 3x25 A and 10 MWh in a year, with losses of 52.98:
// C1 12 × 3.20 + 762.90 = 854.28; C2 12 × 6.37 + 674.80 = 804.22; C3 12 × 22.94 + 474.10 = 802.36.
async function typeAYear(page: Page): Promise<void> {
  await startComparison(page, 'MKM - servis, s.r.o.');
  await page.getByLabel('Main breaker').fill('3 × 25');
  await page.getByLabel('Current rate').selectOption('C1');
  await page.getByRole('radio', { name: 'Type totals' }).check();
  await page.getByLabel('From', { exact: true }).fill('2019-01-01');
  await page.getByLabel('Until', { exact: true }).fill('2019-12-31');
  await page.getByLabel('Energy', { exact: true }).fill('10 000,0');
  await expect(page.getByRole('heading', { name: 'Rate C3 saves about €52 a year' })).toBeVisible();
}

test('typed totals give the ranking, and each amount explains itself', async ({ page }) => {
  await typeAYear(page);
  await expect(page.locator('#rates [aria-pressed]')).toContainText(['€802.36', '€804.22', '€854.28']);
  await expect(columnHeads(page)).toContainText([/C1.*Current/, /C3.*Cheapest/, 'C2']);
  await expect(cell(page, 'Capacity', 'C3')).toHaveText('€275.28+€236.88');
  await expect(cell(page, 'Distribution', 'C3')).toHaveText('€474.10−€288.80');
  await expect(cell(page, 'Losses', 'C3')).toHaveText('€52.98');
  await expect(page.getByText('What-if', { exact: true })).toBeHidden();
  await expect(setApart(page, 'C10')).toContainText(/Conditional.*public lighting/);
  await expect(setApart(page, 'C4')).toContainText('Needs more data');
  await openTab(page, 'Break-even');
  // (22.94 − 6.37) × 12 / (67.48 − 47.41) MWh
  await expect(page.getByRole('row', { name: /^C2.*9,907 kWh.*C3/ })).toBeVisible();
  await expectAccessible(page);

  const amount = cell(page, 'Distribution', 'C2').getByRole('button');
  await amount.press('Enter');
  const detail = page.getByRole('dialog', { name: 'C2' });
  await expect(detail).toContainText('10 MWh × 67.4800 €');
  await expect(detail.getByRole('link', { name: /0107\/2018\/E, clause 2\.2/ }).first()).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(amount).toBeFocused();

  await page.getByLabel('Main breaker').fill('3x32');
  await expect(ranked(page, 'C2')).toContainText('€825.58');

  await page.getByText('Use of the electricity').click();
  await page.getByLabel('Public lighting').check();
  await expect(page.getByRole('columnheader', { name: 'C10', exact: true })).toContainText('Cheapest');
});

test('bad input is named at its field, and nothing is lost', async ({ page }) => {
  await typeAYear(page);
  const mistakes = [
    [page.getByLabel('Energy', { exact: true }), '-5', '10000', /Cannot be negative/],
    [page.getByLabel('Of that in NT'), '20000', '', /more than the total/],
    [page.getByLabel('Main breaker'), '2x25', '3x25', /is not a breaker/],
    [page.getByLabel('Reserved capacity (RK)'), '99', '', /MRK/],
  ] as const;
  for (const [field, wrong, right, message] of mistakes) {
    await field.fill(wrong);
    await expect(field).toHaveAttribute('aria-invalid', 'true');
    await expect(field).toHaveAccessibleDescription(message);
    await expect(page.locator('#rates')).toBeHidden();
    await page.getByRole('button', { name: 'Go to the field' }).click();
    await expect(field).toBeFocused();
    await field.fill(right);
    await expect(ranked(page, 'C3')).toContainText('€802.36');
  }

  await page.getByRole('radio', { name: 'Meter file' }).check();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'empty.csv', mimeType: 'text/csv', buffer: Buffer.from('') });
  await expect(page.locator('main').getByRole('alert')).toContainText('empty');
  await page.getByRole('radio', { name: 'Type totals' }).check();
  await expect(ranked(page, 'C3')).toContainText('€802.36');
});

test('an upload is reduced again for other NT hours, also after a reload and in another language', async ({ page }) => {
  await startComparison(page, 'MKM - servis, s.r.o.');
  await page.getByLabel('Main breaker').fill('3x25');
  await page.locator('input[type=file]').setInputFiles(meterFile((_, hour) => (hour >= 22 || hour < 6 ? 10 : 1)));
  await openTab(page, 'Readings');
  await expect(page.locator('#read')).toContainText('2,592 kWh');
  await expect(page.getByText('Less than a year', { exact: true })).toBeVisible();
  const expectNt = async (product: string): Promise<void> => {
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await cell(page, 'Distribution in NT', 'C4').click();
    await expect(page.getByRole('dialog')).toContainText(product);
    await page.keyboard.press('Escape');
  };
  await expectNt('2.16 MWh × 5.5500 €');

  await page.reload();
  await expect(page.getByRole('tab', { name: 'Readings' })).toHaveAttribute('aria-selected', 'true');
  await page.getByText('Low-band (NT) hours').click();
  await page.getByLabel('NT from').first().selectOption('23:00');
  await expect(page.getByText('That makes 7 h a day')).toBeVisible();
  await expectNt('1.89 MWh × 5.5500 €');

  await page.getByRole('button', { name: 'Slovensky' }).click();
  await expect(page.locator('#apart')).toContainText('verejné osvetlenie');
  await expect(page.getByLabel('NT od').first()).toHaveValue('23:00');
});

test('pinned set-ups are kept, exported, shared and printed', async ({ page, browser }) => {
  await typeAYear(page);
  await ranked(page, 'C2').click();
  await page.getByRole('button', { name: 'Pin another set-up' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Main breaker').fill('2x32');
  await dialog.getByLabel('Rate', { exact: true }).selectOption('C2');
  await dialog.getByRole('button', { name: 'Pin', exact: true }).click();
  await expect(dialog.getByLabel('Main breaker')).toHaveAccessibleDescription(/is not a breaker/);
  await dialog.getByLabel('Main breaker').fill('3x32');
  await dialog.getByRole('button', { name: 'Pin', exact: true }).click();
  // 12 × 8.15 + 674.80 + 52.98, against the 854.28 of C1.
  await expect(cell(page, 'Distribution charges', 'Pinned 1: C2')).toHaveText('€825.58−€28.70');
  await page.getByRole('button', { name: 'Pin C3' }).click();
  await page.reload();
  await expect(columnHeads(page)).toContainText(['C1', 'C3', /C2.*Pinned 1.*3x32/, /C3.*Pinned 2.*3x25/]);

  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export to Excel' }).click();
  const { Sheets } = read(readFileSync(await (await downloading).path()));
  expect(utils.sheet_to_json(Sheets.Rates, { header: 1 })).toContainEqual(
    expect.arrayContaining(['C3', 802.36, 51.92]),
  );
  expect(utils.sheet_to_json(Sheets['Side by side'])).toContainEqual(
    expect.objectContaining({ Item: 'Distribution charges', 'Pinned 1: C2': 825.58, 'Pinned 1: C2 against C1': -28.7 }),
  );

  const other = await browser.newPage();
  const link = await shareLink(page);
  await other.goto(link);
  await expect(other.getByRole('heading', { name: 'Rate C3 saves about €52 a year' })).toBeVisible();
  await expect(other.getByLabel('Energy', { exact: true })).toHaveValue('10 000.0');
  await other.getByLabel('Main breaker').fill('3x32');
  await other.getByRole('button', { name: 'Slovensky' }).click();
  await expect(ranked(other, 'C2')).toContainText('825,58 €');
  await expect(cell(other, 'Platby za distribúciu', 'Pripnuté 2: C3')).toContainText('802,36 €');
  await other.reload();
  await expect(other.getByLabel('Hlavný istič')).toHaveValue('3x32');
  await other.goto(link.slice(0, -20));
  await expect(other.getByText('Pripnuté nastavenia v tomto odkaze sú poškodené')).toBeVisible();
  await other.goto(link.split('&')[0].slice(0, -20));
  await expect(other.getByText('Tento odkaz je neúplný')).toBeVisible();
  await other.close();

  await expect(setApart(page, 'C10')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('definition').filter({ hasText: '3x25 A' })).toBeVisible();
  await expect(page.getByLabel('Main breaker')).toBeHidden();
  await expect(cell(page, 'Distribution charges', 'Pinned 1: C2')).toBeVisible();
  await expect(setApart(page, 'C10')).toBeVisible();
});

test('typed months take peaks, and show the overrun in its month', async ({ page }) => {
  await describeVnPoint(page, '200', '100');
  await page.getByRole('radio', { name: 'Type totals' }).check();
  await page.getByRole('radio', { name: 'month by month' }).check();
  await page.getByLabel('First month').selectOption('2021-03');
  await page.getByLabel('Energy, March 2021').fill('10000');
  await page.getByLabel('Energy, May 2021').fill('10000');
  await page.getByLabel('Peak, May 2021').fill('x');
  await expect(page.getByLabel('Peak, May 2021')).toHaveAccessibleDescription(/not a number/);
  await page.getByLabel('Peak, May 2021').fill('110');
  await openTab(page, 'Month by month');
  // A.II.a and A.IV: 455.45 + 97.76 + 32.00, and 10 kW × 33.1939.
  await page.getByRole('button', { name: '€917.15: explain X2 (twelve-month RK), May 2021' }).click();
  await expect(page.getByRole('dialog')).toContainText('10 kW × 33.1939 €');
});

test.describe('in Slovak, in the dark, on a phone', () => {
  test.use({ locale: 'sk-SK', colorScheme: 'dark', viewport: { width: 375, height: 740 } });

  for (const sample of ['Predajňa', 'Dielňa', 'Závod na VN'])
    test(`the sample ${sample} takes one click`, async ({ page }) => {
      await page.goto('/compare');
      await page.getByRole('link', { name: sample }).click();
      await expect(page.getByText('Výsledok pre vymyslenú ukážku')).toBeInViewport();
      await expect(page.locator('#rates')).toContainText('31. 12. 2026');
      await expect(page.getByRole('row', { name: /^Spolu na úhradu/ })).toContainText('€');
      // No prices in force are shipped for VN.
      if (sample !== 'Závod na VN') await expect(page.getByText('Modelový výpočet', { exact: true })).toBeHidden();
      await openTab(page, 'Merania');
      const peaks = page.getByRole('figure', { name: 'Mesačné špičky oproti RK a MRK' });
      await expect(peaks.locator('.recharts-bar-rectangle')).toHaveCount(12);
      await expectAccessible(page);
      await peaks.getByRole('button', { name: 'Zobraziť tabuľku' }).click();
      await expect(peaks.locator('tbody tr')).toHaveCount(12);
    });
});
