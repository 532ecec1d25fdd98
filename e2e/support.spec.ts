import { expect, test, type Page } from '@playwright/test';
import { eInvoice } from '../test/e-invoice';
import { expectAccessible } from './support/accessibility';
import { makeWorld, signInAs } from './support/people';
import { mailedLink, mailsTo, onServer } from './support/server';

const PLANT = 'e2e/support/plant.ts';
const line = (page: Page, name: string) => page.locator('details', { has: page.locator('summary', { hasText: name }) });

test('a bill run, the customer’s question about a line, and the agent’s answer', async ({ page, context }) => {
  test.slow();
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const world = await makeWorld();
  await onServer(PLANT, 'makePlant', world);

  await signInAs(page, world.staff);
  await page.goto('/operator/runs');
  await page.getByLabel('Month').selectOption('April');
  await page.getByLabel('Year').selectOption('2025');
  await page.getByRole('button', { name: 'Preview' }).click();
  await page.getByRole('button', { name: 'Issue the bill' }).click({ timeout: 30_000 });
  await page.getByRole('dialog').getByRole('button', { name: 'Issue', exact: true }).click();
  await expect(page.getByText('Finished')).toBeVisible({ timeout: 30_000 });

  await signInAs(page, world.customer);
  await page.goto('/account/bills');
  await page
    .getByRole('row', { name: /April 2025/ })
    .getByRole('link')
    .first()
    .click();
  const difference = page.getByRole('region', { name: 'Why is it different?' });
  await expect(difference.getByRole('heading')).toContainText('higher than March 2025');
  // 50 kW × 33.1939
  await expect(difference.getByRole('listitem').filter({ hasText: 'Overruns' })).toContainText('+€1,659.70');
  const overrun = line(page, 'RK overrun');
  await overrun.locator('summary').click();
  await expect(overrun.locator('.recharts-surface').getByText('10:15', { exact: true }).last()).toBeVisible();
  await expect(overrun.getByRole('combobox')).toHaveValue('2025-04-08');
  await expectAccessible(page);
  await overrun.getByRole('button', { name: 'Ask about this line' }).click();
  await page.getByRole('textbox', { name: 'Your question' }).fill('What is this <b>overrun</b>?');
  await page.getByRole('button', { name: 'Send', exact: true }).click();
  await expect(page.getByText('Waiting for an answer')).toBeVisible();

  await signInAs(page, world.support);
  await page.goto('/support');
  await page.getByRole('searchbox').pressSequentially('zlievaren lubica');
  await expect(page.getByRole('link', { name: 'Zlievareň Ľubica' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: /Latest bill/ }).click();
  const surcharge = line(page, 'Power-factor surcharge');
  await surcharge.locator('summary').click();
  await expect(surcharge.getByRole('row', { name: /measured 0\.500/ })).toContainText('19.15 %');

  await page.getByRole('button', { name: 'Another bill…' }).click();
  await page.getByRole('button', { name: /February 2025/ }).click();
  await expect(difference.getByRole('heading')).toContainText('higher than February 2025');
  await page.getByRole('button', { name: 'Ready reply' }).click();
  await page.getByRole('dialog').getByText('Slovenčina').click();
  await page.getByRole('button', { name: 'Copy' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Dobrý deň,[^]*1\.\s2\.\s2025[^]*s RK 500 kW/,
  );
  await page.getByRole('button', { name: 'Close', exact: true }).first().click();

  await page.getByRole('link', { name: 'RK overrun' }).click();
  await expect(page.getByText('What is this <b>overrun</b>?')).toBeVisible();
  await expect(overrun.locator('.recharts-surface').first()).toBeVisible();
  await page.getByRole('tab', { name: 'Add a note' }).click();
  await page.getByRole('textbox', { name: 'Internal note' }).fill('Second time this year.');
  await page.getByRole('button', { name: 'Save the note' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Second time this year.' })).toBeVisible();
  await page.getByRole('tab', { name: 'Answer the customer' }).click();
  await page.getByRole('button', { name: /^English/ }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Send the answer' }).click();
  await expect(page.getByText('Answered', { exact: true })).toBeVisible();

  await signInAs(page, world.customer);
  await page.goto(await mailedLink(world.customer.email, /#questions/));
  expect(mailsTo(world.customer.email).at(-1)?.text).toContain('8 Apr 2025, 10:15');
  await expect(page.locator('#questions')).toContainText('that would have saved €1,659.70');
  expect(await page.content()).not.toContain('Second time');
});

test('a customer checks an invoice against their own point', async ({ page }) => {
  const world = await makeWorld();
  await onServer('test/bills.ts', 'makeBill', world, { period: '2025-03', kw: 2 });
  await signInAs(page, world.customer);
  await page.goto('/account/check');
  await expect(page.getByText('1,486 kWh')).toBeVisible();
  // 3 × 32 A in place of 3 × 25 A, and the losses ten times over.
  await page.getByLabel('Capacity: amount').fill('21.14');
  await page.getByLabel('Distribution: amount').fill('36.39');
  await page.getByLabel('Losses: amount').fill('107.60');
  await page.getByRole('button', { name: 'Check the invoice' }).click();
  await expect(page.getByRole('heading', { name: 'The invoice is €101.46 too high' })).toBeVisible();
  await expect(page.getByRole('row', { name: /Capacity/ })).toContainText('Wrong breaker band');
  await expect(page.getByRole('row', { name: /Losses/ })).toContainText('Unit slip');
  await expect(page.getByRole('region', { name: 'Cause' })).toContainText('matches 3x32 A');
  await expectAccessible(page);

  await page.getByLabel('Billed until').fill('2025-04-30');
  await expect(page.getByText('No readings cover 1 Apr 2025 – 30 Apr 2025')).toBeVisible();
  await expect(page.getByText('too high')).toHaveCount(0);
  await expect(page.getByLabel('Capacity: amount')).toHaveValue('21.14');
});

test('a stranger checks a supplier’s e-invoice, and takes its prices to the comparison', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Check invoice' }).click();
  await page
    .getByLabel('Drop an e-invoice here')
    .setInputFiles({ name: 'invoice.xml', mimeType: 'text/xml', buffer: Buffer.from(eInvoice()) });
  await expect(page.getByText('Electricity itself, not distribution.')).toBeVisible();
  await page.getByLabel('Main breaker').fill('3x100');
  await page.getByRole('button', { name: 'Check the invoice' }).click();
  // 375 A against 300 A, at 0.2202.
  await expect(page.getByRole('heading', { name: 'The invoice is €16.52 too high' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Cause' })).toContainText('matches 3x125 A');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Compare rates at this invoice’s prices' }).click();
  await expect(page.getByRole('dialog').getByLabel('Price of losses')).toHaveValue('0.010468');
});

test.describe('in Slovak, on a phone', () => {
  test.use({ locale: 'sk-SK', viewport: { width: 390, height: 800 } });

  test('an agent checks a freely typed invoice', async ({ page }) => {
    const world = await makeWorld();
    await signInAs(page, world.support);
    await page.goto('/support/check');
    await page.getByLabel('Obdobie od').fill('2025-03-01');
    await page.getByLabel('Obdobie do').fill('2025-03-31');
    await page.locator('[data-field=decision] select').selectOption(world.operatorId);
    await page.getByLabel('Hlavný istič').fill('3x25');
    await page.locator('[data-field=rate] select').selectOption('C2-X3');
    await page.getByLabel('Platba za príkon (RK): suma').fill('16,52');
    await page.getByLabel('Distribúcia: suma').fill('24,49');
    await page.getByLabel('Straty: suma').fill('7,24');
    await page.getByRole('button', { name: 'Skontrolovať faktúru' }).click();
    const energy = page.locator('[data-field="usage.0.kwh"] input');
    await expect(energy).toBeFocused();
    await energy.fill('1 000');
    await page.getByRole('button', { name: 'Skontrolovať faktúru' }).click();
    await expect(page.getByRole('heading', { name: 'Faktúra sedí na cent' })).toBeVisible();
    await expectAccessible(page);
  });
});
