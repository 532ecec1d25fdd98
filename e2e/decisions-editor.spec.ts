import { expect, test, type Page } from '@playwright/test';
import { sampleDecisionText } from '@/scripts/demo/sample-decision';
import { toPdf } from '@/test/pdf';
import { expectAccessible } from './support/accessibility';
import { cell, ranked, startComparison } from './support/compare';
import { makeWorld, signInAs } from './support/people';
import { onServer } from './support/server';
import { acrossUpgrade } from './support/upgrade';

const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const saved = (page: Page) => expect(page.getByRole('status').filter({ hasText: /^Saved$/ })).toBeVisible();

async function start(page: Page) {
  const world = await makeWorld();
  await signInAs(page, world.staff);
  await page.goto('/operator/decisions');
  return world;
}

test('a 2026 decision goes from a PDF to publication, and /compare prices by it', async ({ page }) => {
  test.slow();
  const world = await start(page);
  const number = world.decision.replace('2025', '2026');
  const operator = await onServer('e2e/support/decisions.ts', 'operatorOf', world.operatorId);
  const upload = (name: string, buffer: Buffer) =>
    page.getByLabel('Drop the decision here').setInputFiles({ name, mimeType: 'application/pdf', buffer });

  await upload('scan.pdf', await toPdf(' '));
  await expect(page.getByRole('alert').filter({ hasText: 'a scan without text' })).toBeVisible();
  await expectAccessible(page);
  await upload(
    'decision.pdf',
    await toPdf(sampleDecisionText({ number, operator, year: 2026, cancels: world.decision })),
  );
  await expect(page.getByRole('heading', { name: '3 rates and 13 prices' })).toBeVisible();

  const marked = page.getByRole('region', { name: 'Text of the decision' }).locator('[data-marked]');
  await expect(marked).toContainText('50 % MRK');
  await expect(page.getByLabel('Least RK, of MRK')).toHaveValue('50');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Confirm', exact: true }).click();
  await page.getByRole('button', { name: /Confirm \d+ routine items/ }).click();

  await openTab(page, 'Edit');
  await page.getByRole('button', { name: 'C2-X3', exact: true }).click();
  const energy = page.getByRole('group', { name: 'Distribution, one band' });
  await energy.getByLabel('Price', { exact: true }).focus();
  await expect(marked.locator('mark')).toHaveText('0,026000');
  await energy.getByLabel('Prices are per').selectOption('MWh');
  await expect(energy).toContainText('implausibly low');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await saved(page);

  await openTab(page, 'Check');
  await page.getByLabel('Rate', { exact: true }).selectOption('C2-X3');
  // 75 A × 0.24 = 18.00, and 1500 kWh at 0.026 and 0.0079 = 39.00 and 11.85.
  await expect(page.getByText('€68.85')).toBeVisible();

  await openTab(page, 'Compare');
  await expect(page.getByRole('row', { name: /0\.024486/ })).toContainText('0.026000+0.001514+6.18 %');
  await expect(page.getByRole('rowheader', { name: `Customer of Point ${world.mark}` })).toBeVisible();
  await expectAccessible(page);

  await openTab(page, 'Publish');
  await expect(page.getByText(`${world.decision} is in force from 1 Jan 2025 to 31 Dec 2025.`)).toBeVisible();
  await page.getByLabel(/I have checked/).check();
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await expect(page.getByRole('link', { name: 'Public price list' })).toBeVisible();
  await expectAccessible(page);

  await page.context().clearCookies();
  await startComparison(page, operator.name);
  await page.getByLabel('Main breaker').fill('3x25');
  await page.getByRole('radio', { name: 'Type totals' }).check();
  await page.getByLabel('From', { exact: true }).fill('2026-01-01');
  await page.getByLabel('Until', { exact: true }).fill('2026-12-31');
  await page.getByLabel('Energy', { exact: true }).fill('10000');
  // 12 × 18.00 + 260.00 + 79.00; the decision before it would give 515.42.
  await expect(ranked(page, 'C2-X3')).toContainText('€555.00');

  await cell(page, 'Capacity', 'C2-X3').click();
  const citation = page
    .getByRole('dialog')
    .getByRole('link', { name: `${number}, clause III.a` })
    .first();
  await page.goto(await citation.getAttribute('href'));
  await expect(page.locator('[data-marked]').filter({ hasText: '0,2400' })).toBeVisible();
  await expectAccessible(page);
});

test('two people edit one draft without overwriting each other', async ({ page, context }) => {
  await start(page);
  await page.getByRole('button', { name: /Start from a copy/ }).click();
  await openTab(page, 'Edit');
  const other = await context.newPage();
  await other.goto(page.url());
  await openTab(other, 'Edit');

  await page.getByLabel('Decision number').fill('0001/2036/E');
  await saved(page);
  await other.getByLabel('Address').fill('Iná 2');
  await expect(other.getByLabel('Decision number')).toHaveValue('0001/2036/E');
  await saved(other);

  await page.getByLabel('Address').fill('Tretia 3');
  await expect(page.getByRole('alert').filter({ hasText: 'has changed the same part' })).toContainText(
    'Operator › Address',
  );
  await page.getByRole('button', { name: 'Drop mine and load theirs' }).click();
  await expect(page.getByLabel('Address')).toHaveValue('Iná 2');
  await saved(page);

  // What is typed just before leaving by a link is saved too.
  await page.getByLabel('Decision number').fill('0002/2036/E');
  await page.getByRole('main').getByRole('link', { name: 'Decisions' }).click();
  await expect(async () => {
    await other.reload();
    await expect(other.getByRole('heading', { name: '0002/2036/E' })).toBeVisible({ timeout: 1000 });
  }).toPass();
});

test('a correction waits for a second person, and becomes version 2', async ({ page }) => {
  const world = await start(page);
  const colleague = await onServer('test/factories.ts', 'makeUser', 'staff', { operatorId: world.operatorId });
  await page.getByLabel('Require a second person').click();
  await expect(page.getByLabel('Require a second person')).toBeChecked();
  await page.getByRole('link', { name: world.decision }).click();
  await page.getByRole('button', { name: 'Correct' }).click();
  await page.getByRole('button', { name: 'Create the draft' }).click();
  await page.getByRole('button', { name: 'C9', exact: true }).click();
  // The editor opens again at another part of the draft, and saves the change although its field is not on screen.
  await acrossUpgrade(page, () => page.getByLabel('Price per point').fill('1,3300'));
  const stored = await page.getByRole('link', { name: 'JSON' }).getAttribute('href');
  await expect.poll(async () => (await page.request.get(stored)).text()).toContain('"1.3300"');
  await openTab(page, 'Publish');
  await page.getByLabel('What is corrected').fill('A mistyped price');
  await page.getByRole('button', { name: 'Send for approval' }).click();
  await expect(page.getByText('A colleague can now approve it')).toBeVisible();

  await signInAs(page, colleague);
  await page.reload();
  await page.getByRole('button', { name: 'Approve and publish' }).click();
  await openTab(page, 'Versions');
  await expect(page.getByRole('row', { name: /Version 2/ })).toContainText('A mistyped price');
});
