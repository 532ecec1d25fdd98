import { expect, test, type Page } from '@playwright/test';
import { eicCheckCharacter } from '@/lib/core/eic';
import type { World } from '@/test/factories';
import { meterDay } from '@/test/meter-day';
import { expectAccessible } from './support/accessibility';
import { makeWorld, signInAs } from './support/people';
import { mailedLink, onServer } from './support/server';

const [MILL, STRANGER] = ['24ZTEST00000001', '24ZTEST00000002'].map((start) => start + eicCheckCharacter(start));

const drop = (page: Page, name: string, text: string) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

async function asStaff(page: Page, path: string) {
  const world = await makeWorld();
  await signInAs(page, world.staff);
  await page.goto(path);
  return world;
}

test('staff import points, then their readings in bulk', async ({ page }) => {
  await asStaff(page, '/operator/points/import');
  const sheet = (breaker: string) =>
    `Odberateľ;IČO;Sídlo;EIC;Odberné miesto;Zmluva od;Sadzba;Meranie;Istič\nMlyn, s.r.o.;11223344;Dlhá 2;${MILL};Sýpka;1.1.2025;C2-X3;A;${breaker}`;
  await drop(page, 'miesta.csv', sheet('2x25'));
  await expect(page.getByRole('row', { name: /^2 I Breaker/ })).toBeVisible();
  await drop(page, 'miesta.csv', sheet('3x25'));
  await expect(page.getByRole('row', { name: /Sýpka.*New point/ })).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Import these changes');
  await expect(page.getByText('miesta.csv is imported')).toBeVisible();
  await drop(page, 'miesta.csv', sheet('3x25'));
  await expect(page.getByText('Nothing to change')).toBeVisible();

  await page.goto('/operator/readings');
  const results = page.getByRole('region', { name: 'Result by point' });
  await drop(page, 'day.csv', meterDay({ [MILL]: 2, [STRANGER]: 1 }));
  await expect(results.getByRole('row', { name: /Sýpka.*48 kWh Stored/ })).toBeVisible();
  await expect(results.getByRole('row', { name: /Unknown point/ })).toContainText(STRANGER);
  await drop(page, 'day.csv', meterDay({ [MILL]: 3 }, ''));
  await page.getByRole('button', { name: /^kW\b/ }).click();
  await expect(results.getByRole('row', { name: /Conflict/ })).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Use the new');
  await expect(results.getByRole('row', { name: /72 kWh Stored/ })).toBeVisible();
});

test('a claim and its change request go from the inbox into the contract and the log', async ({ page }) => {
  const world = await asStaff(page, '/operator');
  const claim = await onServer<{ eic: string; member: { email: string } }>('test/operator.ts', 'makeClaim', world);
  await onServer('test/operator.ts', 'makeRequest', { ...claim, networkPointId: null });
  await page.reload();
  await expectAccessible(page);
  await page.getByRole('link', { name: /1 change request is waiting/ }).click();
  const request = page.getByRole('row', { name: /Breaker 3×20/ }).getByRole('link');
  await request.click();
  await expect(page.getByRole('button', { name: 'Approve the change' })).toBeDisabled();
  await page.getByRole('link', { name: 'Open it' }).click();
  await expect(page.getByText('Bill 2025000017')).toBeVisible();
  await press(page, 'Reject');
  await expect(page.getByText('Give the customer a reason')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Approve and link');
  await page.getByRole('link', { name: 'Go to the inbox' }).click();
  await request.click();
  await expect(page.getByText('Allowed from 1 Mar 2026')).toBeVisible();
  await press(page, 'Approve the change');
  await mailedLink(claim.member.email, /http\S+\/account\/requests\/\S+/);
  await page.getByRole('link', { name: /^Point / }).click();
  await expect(page.getByText('Since 1 Mar 2026')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Audit log' }).last().click();
  await expect(page.getByText(`Added a contract for ${claim.eic} from 1 Mar 2026`)).toBeVisible();
  await expectAccessible(page);
});

test('staff enter a banded levy, and an overlap is refused without losing what was typed', async ({ page }) => {
  await asStaff(page, '/operator/levies');
  const card = page.getByRole('region', { name: 'System operation (TPS)' });
  await card
    .getByRole('button', { name: /^Fill in/ })
    .first()
    .click();
  await press(page, 'Add a band');
  const typed = {
    'First day': '2024-12-31',
    'Band 1': '15.9',
    'Up to, a year': '1000',
    'Band 2': '11.9',
    Source: 'Test',
  };
  for (const [label, value] of Object.entries(typed)) await page.getByLabel(label, { exact: true }).fill(value);
  await press(page, 'Save');
  await expect(page.getByText('There is already a value from 1 Jan 2024 to 31 Dec 2024')).toBeVisible();
  await page.getByLabel('First day').fill('2025-01-01');
  await press(page, 'Save');
  await expect(card.getByRole('row', { name: /In force/ })).toContainText('11.9 €/MWh above 1,000 MWh a year');
  await expectAccessible(page);
});

test('staff add a customer and a point by hand, find it, and invite the customer', async ({ page }) => {
  await asStaff(page, '/operator/points/new');
  await press(page, 'Add a customer');
  await page.getByLabel('Name', { exact: true }).fill('Lekáreň Šaľa');
  await page.getByLabel('Street and number').fill('Hlavná 1');
  await page.getByLabel('Town').fill('Šaľa');
  await page.getByLabel('Postcode').fill('92701');
  await press(page, 'Save');
  await page.getByLabel('Name of the point').fill('Výdajňa');
  await page.getByLabel('EIC').fill(MILL);
  await page.getByLabel('Rate', { exact: true }).selectOption('C2-X3');
  await page.getByLabel('Main breaker').fill('3x32');
  await press(page, 'Add a point');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Výdajňa');
  await page.goto('/operator/points?q=vydajna');
  await expect(page.getByRole('row')).toHaveCount(2);
  await page.getByRole('link', { name: 'Lekáreň Šaľa' }).click();
  await press(page, 'Invite the customer');
  await page.getByLabel('E-mail').fill('lekaren@example.com');
  await page.keyboard.press('Enter');
  await press(page, 'Done');
  await expect(page.getByText('Invited; valid until')).toBeVisible();
  await expectAccessible(page);
});

test('the overview sends staff to state their NT hours, and then stops asking', async ({ page }) => {
  const { staff, operatorId } = await onServer<World>('test/factories.ts', 'makeOperator', 'Two bands', '0107/2018/E');
  const contracts = [{ from: '2025-01-01', rate: 'C4', point: { voltage: 'NN', metering: 'A', breaker: '3x25' } }];
  await onServer('test/factories.ts', 'makeNetworkPoint', operatorId, { contracts });
  await signInAs(page, staff);
  await page.goto('/operator');
  await page.getByRole('link', { name: /NT hours are not stated/ }).click();
  const card = page.getByRole('region', { name: 'Low-band (NT) hours' });
  await card.getByLabel('NT from').first().selectOption('23:00');
  await press(page, 'Save');
  await expect(card.getByText('would get only 7 h a day')).toBeVisible();
  await card.getByLabel('NT until').first().selectOption('07:00');
  await press(page, 'Save');
  await expect(card.getByText('only our assumption')).toBeHidden();
  await expectAccessible(page);
  await page.goto('/operator');
  await expect(page.getByRole('list', { name: 'To do' })).not.toContainText('NT hours');
});
