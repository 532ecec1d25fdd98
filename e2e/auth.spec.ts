import { randomUUID } from 'node:crypto';
import { expect, test, type Page } from '@playwright/test';
import { authenticatorCode } from '@/test/authenticator';
import { makeWorld, signInAs } from './support/people';
import { mailedLink } from './support/server';

// A page of `browser.newPage()` would stay open for the rest of the run.
test.afterAll(({ browser }) => Promise.all(browser.contexts().map((context) => context.close())));

const PASSWORD = 'three unrelated words';
const newAddress = () => `${randomUUID()}@example.com`;
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

const halfMinute = () => Math.floor(Date.now() / 30_000);

async function fill(page: Page, fields: Record<string, string>, button: string) {
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).last().fill(value);
  await press(page, button);
}

async function signIn(page: Page, email: string, password: string) {
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await fill(page, { 'E-mail': email, Password: password }, 'Sign in');
}

async function accept(page: Page, email: string) {
  await page.goto(await mailedLink(email, /invitation/));
  await fill(page, { 'Your name': 'Invited Person', Password: PASSWORD }, 'Create account');
}

test('a stranger is sent to sign in, and afterwards to the page they wanted', async ({ page }) => {
  for (const area of ['/account', '/operator', '/support', '/admin']) {
    await page.goto(area);
    await expect(page).toHaveURL('/sign-in');
  }
  const { customer } = await makeWorld();
  await signInAs(page, { cookie: { ...customer.cookie, value: 'made-up' } });
  await page.goto('/account/team');
  await expect(page).toHaveURL('/sign-in');

  await page.context().clearCookies();
  await page.goto('/account/team');
  await signIn(page, customer.email, 'not the password');
  await expect(page.getByText('The e-mail or the password is wrong.')).toBeVisible();
  await signIn(page, customer.email, customer.password);
  await expect(page).toHaveURL('/account/team');
});

test('a page carries a policy with a new nonce, which its own scripts satisfy', async ({ page }) => {
  const complaints: string[] = [];
  page.on('console', (message) => /Content Security Policy/i.test(message.text()) && complaints.push(message.text()));
  const [first, second] = [(await page.goto('/sign-up')).headers(), (await page.goto('/sign-in')).headers()];
  expect(first['content-security-policy']).toMatch(/script-src 'self' 'nonce-[^']+' 'strict-dynamic'/);
  expect(first['content-security-policy']).not.toBe(second['content-security-policy']);
  expect(first).toMatchObject({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY' });
  await press(page, 'Sign in');
  await expect(page.getByText('A value is required.').first()).toBeVisible();
  expect(complaints).toEqual([]);
});

test('a business signs up, invites a colleague, exports its data and deletes itself', async ({ page, browser }) => {
  const [email, colleague] = [newAddress(), newAddress()];
  await page.goto('/sign-up?next=/account/team');
  const person = { 'Business name': 'Test Bakery', 'Your name': 'Test Owner', 'E-mail': email };
  await fill(page, { ...person, Password: 'short' }, 'Create account');
  await expect(page.getByText('Must have at least 10 characters.')).toBeVisible();
  await fill(page, { Password: PASSWORD }, 'Create account');

  await press(page, 'Invite a colleague');
  await fill(page, { 'E-mail': colleague }, 'Send invitation');
  await press(page, 'Done');
  const theirs = await browser.newPage();
  await accept(theirs, colleague);
  await expect(theirs).toHaveURL('/account');
  await theirs.goto('/account/team');
  await expect(theirs.getByRole('row', { name: /Test Owner/ })).toBeVisible();

  await page.getByRole('link', { name: 'Settings' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download archive' }).click();
  expect((await download).suggestedFilename()).toMatch(/^sadzobnik-.*\.zip$/);
  await press(page, 'Delete organisation');
  await fill(page, { Password: PASSWORD }, 'Delete organisation');
  await expect(page).toHaveURL('/sign-in');
  await theirs.reload();
  await expect(theirs).toHaveURL('/sign-in');
});

test('a forgotten password is reset once by mail, which signs other devices out', async ({ page, browser }) => {
  const { customer } = await makeWorld();
  const elsewhere = await browser.newPage();
  await signInAs(elsewhere, customer);
  await page.goto('/forgot-password');
  await fill(page, { 'E-mail': customer.email }, 'Send the link');
  const link = await mailedLink(customer.email, /reset-password/);
  await page.goto(link);
  await fill(page, { 'New password': PASSWORD }, 'Save password');
  await signIn(page, customer.email, PASSWORD);
  await expect(page).toHaveURL('/account');

  await elsewhere.goto('/profile');
  await expect(elsewhere).toHaveURL('/sign-in');
  await elsewhere.goto(link);
  await fill(elsewhere, { 'New password': 'yet another password' }, 'Save password');
  await expect(elsewhere.getByText('This link has expired or was used already.')).toBeVisible();
});

test('a user ends a session, changes the password and adds a second factor', async ({ page }) => {
  const { customer } = await makeWorld();
  await page.goto('/sign-in?next=/profile');
  await signIn(page, customer.email, customer.password);
  await press(page, 'Sign device out');
  await page.getByRole('dialog').getByRole('button', { name: 'Sign device out' }).click();
  await expect(page.getByRole('row', { name: /Unknown/ })).toHaveCount(0);
  await fill(page, { 'Current password': customer.password, 'New password': PASSWORD }, 'Change password');
  await expect(page.getByText('The password is changed.').first()).toBeVisible();

  await press(page, 'Set up verification');
  await fill(page, { Password: PASSWORD }, 'Set up verification');
  const key = await page.locator('code').innerText();
  await fill(page, { Code: authenticatorCode(key, halfMinute()) }, 'Verify');
  const backup = await page.getByRole('list', { name: 'Backup codes' }).getByRole('listitem').first().innerText();

  await press(page, 'Sign out');
  await signIn(page, customer.email, PASSWORD);
  await fill(page, { Code: 'wrong-code' }, 'Verify');
  await expect(page.getByText('The code is wrong or has expired.')).toBeVisible();
  expect((await page.request.get('/api/account/export')).status()).toBe(401);
  await fill(page, { Code: backup }, 'Verify');
  await expect(page).toHaveURL('/account');

  await page.context().clearCookies();
  await page.goto('/sign-in');
  await signIn(page, customer.email, PASSWORD);
  await fill(page, { Code: authenticatorCode(key, halfMinute() + 1) }, 'Verify');
  await expect(page).toHaveURL('/account');
});

test('an administrator creates an operator, invites its staff and switches them off', async ({ page, browser }) => {
  const email = newAddress();
  await signInAs(page, (await makeWorld()).admin);
  await page.goto('/account/team');
  await expect(page).toHaveURL('/admin');
  await press(page, 'New operator');
  const ico = String(Date.now()).slice(-8);
  await fill(page, { "Operator's name": 'Test Grid', IČO: ico, 'Registered address': 'Testovacia 3' }, 'Create');
  await press(page, 'Invite someone');
  await fill(page, { 'E-mail': email }, 'Send invitation');

  const theirs = await browser.newPage();
  await accept(theirs, email);
  await expect(theirs).toHaveURL('/operator');
  await theirs.goto('/profile');
  await expect(theirs.getByText('Test Grid')).toBeVisible();

  await page.reload();
  await press(page, 'Switch off');
  await page.getByRole('dialog').getByRole('button', { name: 'Switch off' }).click();
  await expect(page.getByText('Switched off')).toBeVisible();
  await theirs.reload();
  await expect(theirs).toHaveURL('/sign-in');
});
