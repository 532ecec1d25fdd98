import { expect, test, type Page } from '@playwright/test';
import { meterDay } from '@/test/meter-day';
import { shareLink, startComparison } from './support/compare';
import { makeWorld, signInAs } from './support/people';
import { onServer } from './support/server';
import { acrossUpgrade } from './support/upgrade';

/** Opens a page and does `early` in it while none of its scripts has arrived. */
async function beforeScripts(page: Page, address: string, early: () => Promise<unknown>): Promise<void> {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.goto('about:blank');
  await page.route(/\/_next\/.*\.js(\?|$)/, (route) => released.then(() => route.continue()));
  await page.goto(address, { waitUntil: 'domcontentloaded' });
  await early();
  release();
  await page.waitForLoadState();
}

test('an early Enter signs in, and puts the password into no address', async ({ page }) => {
  const { email, password } = await onServer<{ email: string; password: string }>('test/factories.ts', 'makeMember');
  const addresses: string[] = [];
  page.on('request', (request) => addresses.push(request.url()));
  await beforeScripts(page, '/sign-in', async () => {
    await page.getByLabel('E-mail').fill(email);
    await page.getByLabel('Password').pressSequentially(password);
    await page.keyboard.press('Enter');
  });
  await expect(page).toHaveURL(/\/account/);
  expect(addresses.filter((address) => address.includes(password))).toEqual([]);
});

test('an early choice goes on top of the comparison that storage or a link brings back', async ({ page }) => {
  const [operator, breaker] = [page.getByLabel('Distribution operator'), page.getByLabel('Main breaker')];
  await startComparison(page, 'MKM - servis, s.r.o.');
  await breaker.fill('3x32');
  await page.getByRole('radio', { name: 'Type totals' }).check();
  await page.getByLabel('Energy', { exact: true }).fill('10000');
  const link = await shareLink(page);

  for (const address of ['/compare', link]) {
    await beforeScripts(page, address, () => operator.selectOption({ label: 'TWINLOGY s.r.o.' }));
    await expect(breaker).toHaveValue(/3.32/);
    await expect(page.locator('[data-field=decision]').getByRole('link')).toHaveText('0198/2021/E');
    await expect(operator.locator('option:checked')).toHaveText('TWINLOGY s.r.o.');
  }
});

test.describe('in Slovak, on a phone', () => {
  test.use({ locale: 'sk-SK', viewport: { width: 390, height: 800 } });

  test('an agent keeps early dates, amounts and choices', async ({ page }) => {
    const world = await makeWorld();
    await signInAs(page, world.support);
    const losses = page.getByLabel('Straty: suma');
    await beforeScripts(page, '/support/check', async () => {
      await page.getByLabel('Obdobie od').fill('2025-03-01');
      await page.getByLabel('Obdobie do').fill('2025-03-31');
      await page.locator('[data-field=decision] select').selectOption(world.operatorId);
      await losses.pressSequentially('7,4');
      await page.keyboard.press('ArrowLeft');
    });
    await expect(page.getByLabel('Hlavný istič')).toBeVisible();
    // The focus and the caret are where they were left.
    await page.keyboard.type('2');
    await expect(losses).toHaveValue('7,24');
    await expect(page.getByLabel('Obdobie od')).toHaveValue('2025-03-01');
    await expect(page.getByLabel('Obdobie do')).toHaveValue('2025-03-31');

    const tab = page.getByRole('tab').last();
    await beforeScripts(page, `/support/points/${world.networkPointId}`, () => tab.click());
    await expect(tab).toHaveAttribute('aria-selected', 'true');
  });
});

test('staff keep an early file, switch, radio button and text, and an early button acts on them', async ({ page }) => {
  const world = await makeWorld();
  await signInAs(page, world.staff);

  const file = { name: 'day.csv', mimeType: 'text/csv', buffer: Buffer.from(meterDay({ [world.eic]: 2 })) };
  await beforeScripts(page, '/operator/readings', () => page.locator('input[type=file]').setInputFiles(file));
  await expect(page.getByRole('row', { name: /48 kWh Stored/ })).toBeVisible();

  await onServer('test/factories.ts', 'makeUser', 'staff', { operatorId: world.operatorId });
  const approval = page.getByLabel('Require a second person');
  const saved = page.waitForResponse((response) => response.request().method() === 'POST');
  await beforeScripts(page, '/operator/decisions', () => approval.check());
  await saved;
  await page.reload();
  await expect(approval).toBeChecked();

  await beforeScripts(page, `/operator/points/new?customer=${world.customerId}`, () =>
    page.getByRole('radio', { name: 'VN', exact: true }).check(),
  );
  await expect(page.getByLabel('Maximum capacity (MRK)')).toBeVisible();

  const claim = await onServer<{ id: string }>('test/operator.ts', 'makeClaim', world);
  await beforeScripts(page, `/operator/inbox/claims/${claim.id}`, async () => {
    await page.locator('textarea').fill('That bill is not ours.');
    await page.getByRole('button', { name: 'Reject' }).click();
  });
  await expect(page.locator('textarea')).toHaveCount(0);
  await expect(page.getByText('That bill is not ours.')).toBeVisible();
});

test('after an upgrade a page offers a reload, which keeps the open dialog and what was typed', async ({ page }) => {
  await signInAs(page, (await makeWorld()).staff);
  await page.goto('/operator/customers');
  await page.getByRole('button', { name: 'Add a customer' }).first().click();
  const name = page.getByRole('dialog').getByRole('textbox').first();
  await name.fill('Invented Mill');
  await acrossUpgrade(page, () => name.press('Enter'));
  await expect(name).toHaveValue('Invented Mill');
  await expect(page.getByText('Sadzobník was updated')).toBeHidden();
});
