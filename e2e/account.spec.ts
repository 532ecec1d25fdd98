import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { expect, test, type Page } from '@playwright/test';
import { addMonths, monthRange } from '@/lib/core/calendar';
import type { World } from '@/test/factories';
import { expectAccessible } from './support/accessibility';
import { cell, meterFile, startComparison } from './support/compare';
import { makeWorld, signInAs } from './support/people';
import { onServer } from './support/server';

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).last().click();
const follow = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).last().click();
const field = (page: Page, label: string | RegExp) => page.getByLabel(label, { exact: true }).last();
const drop = (page: Page, kw: number) => page.locator('input[type=file]').setInputFiles(meterFile(() => kw));

async function openTab(page: Page, name: string): Promise<void> {
  const tab = page.getByRole('navigation', { name: 'Sections of the point' }).getByRole('link', { name });
  await tab.click();
  await expect(tab).toHaveAttribute('aria-current');
}

test('a stranger compares, signs up, keeps the readings and files a request from the advice', async ({ page }) => {
  const world = await makeWorld();
  await startComparison(page, world.operatorName);
  await page.getByLabel('Main breaker').fill('3x63');
  await page.getByLabel('Current rate').selectOption('C2-X3');
  await drop(page, 5);
  await press(page, 'Pin C2-X3');
  await press(page, 'Save to my account');
  await follow(page, 'Create an account');

  await field(page, 'Business name').fill('Test Bakery');
  await field(page, 'Your name').fill('Test Owner');
  await field(page, 'E-mail').fill(`${randomUUID()}@example.com`);
  await field(page, 'Password').fill('three unrelated words');
  await press(page, 'Create account');

  await page.getByRole('dialog', { name: 'Save the comparison' }).getByLabel('Name').fill('=Bakery');
  await expectAccessible(page);
  await press(page, 'Save');
  await expect(page.getByRole('heading', { name: '=Bakery' })).toBeVisible();

  // 27 days at 5 kW under 0198/2021/E A.III: 3,240 kWh × (0.024486 + 0.007238), and 189 A × 0.2202 × 27/31.
  await expect(page.getByRole('img', { name: 'Heat map' })).toBeVisible();
  await expect(page.getByText('What-if', { exact: true })).toBeVisible();
  await expectAccessible(page);
  await press(page, /^€139\.03/);
  await expect(page.getByRole('dialog')).toContainText(/€36\.25.*€79\.33.*€23\.45/);
  await page.keyboard.press('Escape');

  // One month is no ground for a change that binds for a year.
  await openTab(page, 'Advice');
  await expect(page.getByText('Keep your set-up for now')).toBeVisible();
  const totals = Array.from({ length: 11 }, (_, index) => ({
    ...monthRange(addMonths('2020-04', index)),
    kwh: '3600',
    peakKw: '5',
  }));
  await onServer('test/bills.ts', 'putReadings', /points\/([^/]+)/.exec(page.url())?.[1], { totals });
  await page.reload();
  await page.getByRole('switch', { name: 'Mail me when it is time to act' }).click();
  await expect(page.getByText('Your choice is saved.')).toBeVisible();
  await page.getByRole('link', { name: 'Request this' }).first().click();
  await expect(page.getByText(/^Allowed from/)).toBeVisible();
  await field(page, 'EIC').fill(world.eic.slice(0, 15) + (world.eic.endsWith('A') ? 'B' : 'A'));
  await field(page, 'What shows that the point is yours').fill('Customer number 7');
  await press(page, 'File the request');
  await expect(field(page, 'EIC')).toHaveAccessibleDescription(/last character/);
  await expectAccessible(page);
  await field(page, 'EIC').fill(world.eic.toLowerCase());
  await press(page, 'File the request');
  await expect(page.getByRole('heading', { name: 'Change request' })).toBeVisible();
  await expect(page.getByText('Waiting for the link')).toBeVisible();
  await expectAccessible(page);

  // The EIC is that of another business's linked point, and opens nothing of it.
  await follow(page, '=Bakery');
  await expect(page.getByText('Link requested')).toBeVisible();
  expect(await page.content()).not.toContain(world.mark);

  await follow(page, 'Comparisons');
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: /^Export/ }).click();
  const { Sheets, SheetNames } = read(readFileSync(await (await download).path()));
  expect(utils.sheet_to_csv(Sheets[SheetNames[0]])).toContain('139.03');
  await follow(page, '=Bakery');
  await expect(cell(page, 'Distribution charges', 'Pinned 1: C2-X3')).toContainText('€139.03');
});

test('a point is added by hand, and its uploads can be repeated, overruled and undone', async ({ page }) => {
  await signInAs(page, await onServer<World['customer']>('test/factories.ts', 'makeMember'));
  await page.goto('/account');
  await expectAccessible(page);
  await follow(page, 'Add a point');
  await field(page, 'Name').fill('Mill');
  await field(page, 'Distribution operator').selectOption({ label: 'TWINLOGY s.r.o.' });
  await field(page, 'In force from').fill('2021-02-01');
  await page.getByRole('radio', { name: 'VN', exact: true }).check();
  await field(page, 'Rate').selectOption('X2');
  await field(page, 'Maximum capacity (MRK)').fill('800');
  await field(page, 'Reserved capacity (RK)').fill('100');
  await press(page, 'Add the point');
  await expect(field(page, 'Reserved capacity (RK)')).toHaveAccessibleDescription(/160 kW/);
  await expectAccessible(page);
  await field(page, 'Reserved capacity (RK)').fill('400');
  await press(page, 'Add the point');

  for (const answer of [/are saved/, /Nothing changed/]) {
    await drop(page, 390);
    await press(page, 'Save readings');
    await expect(page.getByText(answer)).toBeVisible();
  }
  await drop(page, 410);
  await press(page, 'Save readings');
  await expect(page.getByText(/^2,592 quarter-hours/)).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Use the new values');
  await expect(page.getByRole('button', { name: /^Undo/ })).toHaveCount(2);

  // 10 kW over RK at 33.1939 (A.IV).
  const readings = page.url();
  await page.goto('/account');
  await expect(page.getByText(/exceeded in March 2021, at a cost of €331\.94/)).toBeVisible();
  await expectAccessible(page);
  await page.goto(readings);
  await page.getByRole('button', { name: /^Undo/ }).first().click();
  await press(page, 'Undo');
  await expect(page.getByText('The upload is undone.')).toBeVisible();
  await page.goto('/account');
  await expect(page.getByText('The readings end on 27 Mar 2021.')).toBeVisible();
  await expect(page.getByText(/exceeded/)).toBeHidden();
});

test('a linked point shows both records, and a request is refused until its lawful day', async ({ page }) => {
  const world = await makeWorld();
  await signInAs(page, world.customer);
  await page.goto(`/account/points/${world.privatePointId}/contract`);
  await press(page, 'Record a change');
  await field(page, 'In force from').fill('2025-06-01');
  await field(page, 'Main breaker').fill('3x32');
  await press(page, 'Save');
  await expect(page.getByText(/At the operator: Breaker 3×25/)).toBeVisible();
  await expect(page.getByText(/In your record: Breaker 3×32/)).toBeVisible();
  await expectAccessible(page);

  await openTab(page, 'Readings');
  const type = async (day: string, kwh: string) => {
    await press(page, 'Type a reading');
    await field(page, 'Day').fill(day);
    await field(page, 'Register, or its VT part').fill(kwh);
    await press(page, 'Save');
  };
  await type('2025-06-30', '5 000');
  await expect(page.getByText('First reading', { exact: true })).toBeVisible();
  await type('2025-07-31', '4000');
  await expect(field(page, 'Register, or its VT part')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Register, or its VT part').fill('6000');
  await press(page, 'Save');
  await expect(page.getByRole('cell', { name: '1,000 kWh' }).last()).toBeVisible();
  // The operator's 3x25 A prices it, not the customer's 3x32 A: 24.49 + 7.24 + 16.52.
  await openTab(page, 'Overview');
  await expect(page.getByRole('button', { name: /^€48\.25/ })).toBeVisible();

  const year = new Date().getUTCFullYear() + 2;
  const ask = async (breaker: string, day: string) => {
    await page.goto(`/account/requests/new?point=${world.privatePointId}`);
    await field(page, 'Main breaker').fill(breaker);
    await field(page, 'Start of the change').fill(day);
  };
  await ask('3x20', `${year}-03-01`);
  await press(page, 'File the request');
  await expect(page.getByRole('heading', { name: 'Change request' })).toBeVisible();
  await ask('3x16', `${year}-04-01`);
  await expect(page.getByText(`The earliest lawful day is 1 Mar ${year + 1}.`)).toBeVisible();
  await expect(page.getByRole('link', { name: /clause A\.I\.h\.3\.1$/ })).toBeVisible();
  await press(page, `Use 1 Mar ${year + 1}`);
  await press(page, 'File the request');
  await press(page, 'Withdraw the request');
  await page.getByRole('dialog').getByRole('button', { name: 'Withdraw the request' }).click();
  await expect(page.getByRole('link', { name: 'File a new request' })).toBeVisible();
  await follow(page, 'Requests');
  await expect(page.getByRole('row')).toContainText(['Status', /3×20.*Waiting/, /3×16.*Withdrawn/]);
});
