import fs from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import type { World } from '@/test/factories';
import { expectAccessible } from './support/accessibility';
import { makeWorld, signInAs } from './support/people';
import { mailedLink, onServer } from './support/server';

async function download(page: Page, name: string): Promise<Buffer> {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name, exact: true }).click(),
  ]);
  return fs.readFileSync(await file.path());
}

async function issue(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Issue the bill' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Issue', exact: true }).click();
}

const readAt = (world: World, kw: number) =>
  onServer('test/bills.ts', 'putSteady', world.networkPointId, '2025-03', kw);

test('staff preview, issue and correct a month, and the customer reads the bills', async ({ page }) => {
  const world = await makeWorld();
  await Promise.all([
    readAt(world, 2),
    onServer('test/factories.ts', 'makeNetworkPoint', world.operatorId, { name: 'Unread' }),
  ]);
  await signInAs(page, world.staff);
  await page.goto('/operator/runs');
  await expectAccessible(page);
  await page.getByLabel('Month').selectOption('March');
  await page.getByLabel('Year').selectOption('2025');
  await page.getByRole('button', { name: 'Preview' }).click();
  await expect(page.getByRole('row', { name: /Unread/ })).toContainText('No readings from 1 Mar 2025', {
    timeout: 30_000,
  });
  await expect(page.getByText('would show these as not included')).toBeVisible();
  await expectAccessible(page);

  await issue(page);
  await expect(page.getByText('Finished')).toBeVisible({ timeout: 30_000 });
  await page.getByRole('link', { name: 'Delivery and exports' }).click();
  // 743 hours at 2 kW on 3x25 A: 16.52 + 36.39 + 10.76, and 20 % VAT.
  expect(String(await download(page, 'CSV'))).toContain('16.52,36.39,10.76,63.67,12.73,76.40');
  const files = unzipSync(await download(page, 'ZIP of PDFs and XML'));
  expect(Object.keys(files).map((name) => name.slice(-10))).toEqual(['000001.pdf', '000001.xml']);

  await readAt(world, 1);
  await page.getByRole('link', { name: /^\d{4}000001$/ }).click();
  await expect(page.getByText('needs a correction of -€28.29')).toBeVisible();
  await expect(page.getByText('In a ZIP').first()).toBeVisible();
  await page.getByRole('link', { name: 'Review the correction' }).click();
  await expect(page.getByText('Reason: new readings.')).toBeVisible();
  await expectAccessible(page);
  await issue(page);
  await expect(page.getByText('Billed', { exact: true })).toBeVisible();

  await signInAs(page, world.customer);
  await page.goto(await mailedLink(world.customer.email, /account\/bills/));
  await page.getByRole('main').getByRole('link', { name: 'Bills' }).last().click();
  // The page that is being left links to the same bill, twice.
  await expect(page.getByRole('heading', { name: 'Bills', level: 1 })).toBeVisible();
  await page.getByRole('link', { name: /^\d{4}000001$/ }).click();
  await expect(page.getByText(/corrected by \d{4}000002/)).toBeVisible();
  await page.getByText('Losses', { exact: true }).first().click();
  await expect(page.getByText('1,486 kWh × 0.007238 € = €10.76')).toBeVisible();
  await expectAccessible(page);
  const { text } = await extractText(new Uint8Array(await download(page, 'Download PDF')), { mergePages: true });
  expect(text).toContain('€76.40');
  expect(String(await download(page, 'E-invoice (XML)'))).toContain('>76.40</cbc:PayableAmount>');
});

test('staff record trial operation and their own prices, and the draft follows', async ({ page }) => {
  const world = await makeWorld();
  const point = { voltage: 'VN', metering: 'A', mrkKw: '600', rk: { kw: '500', type: '12m' } };
  const plant = await onServer<World>('test/factories.ts', 'makeNetworkPoint', world.operatorId, {
    contracts: [{ from: '2025-01-01', rate: 'X2', point }],
  });
  await readAt(plant, 300);
  await signInAs(page, world.staff);
  await page.goto(`/operator/runs/points/${plant.networkPointId}?period=2025-03`);
  await page.getByRole('button', { name: 'Terms for March 2025' }).click();
  await page.getByRole('radio', { name: 'Trial operation' }).check();
  await page.getByLabel('Its power').fill('50');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByLabel('For how long')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Its power').clear();
  await page.getByRole('button', { name: 'Save' }).click();
  // 0198 A.I.l.6: the 300 kW peak at the one-month price of 6.1620.
  await expect(page.getByText('€1,848.60', { exact: true })).toBeVisible();

  await page.getByRole('link', { name: 'Electricity supply' }).click();
  await page.getByRole('button', { name: 'New price list' }).click();
  await page.getByLabel('Name of the price list').fill('Park');
  await page.getByLabel('Holds from').fill('2025-01-01');
  await page.getByLabel(/^Price/).fill('0.1');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('0.1 €/kWh')).toBeVisible();
  await page.getByRole('button', { name: 'Answer for 2 points' }).click();
  await page.getByLabel('Own price list', { exact: true }).selectOption('Park');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('with TPS and TSS · Park')).toBeVisible();
  await page.goto(`/operator/runs/points/${plant.networkPointId}?period=2025-03`);
  // 743 hours at 300 kW.
  await expect(page.getByText('€22,290.00', { exact: true })).toBeVisible();
  await expect(page.getByText('VAT 19 %')).toBeVisible();
});
