import { readdirSync } from 'node:fs';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { AREAS, ROLES } from '@/lib/core/areas';
import { expectAccessible } from './support/accessibility';
import { makeWorld, signInAs } from './support/people';
import { onServer } from './support/server';
import type { Tour } from './support/tour';

function routesOf(name: string): string[] {
  return readdirSync('app', { recursive: true })
    .map((file) => `/${file}`.replaceAll('\\', '/'))
    .filter((file) => file.endsWith(`/${name}`))
    .map((file) => file.replace(/\/\([^/]*\)|\/[^/]*$/g, '') || '/')
    .sort();
}

const PAGES = routesOf('page.tsx');
const SERVED = new RegExp(`^(${[...PAGES, ...routesOf('route.ts')].join('|').replace(/\[\w+\]/g, '[^/]+')})([?#]|$)`);

const NAMESPACES = readdirSync('lib/i18n/messages/en').flatMap((file) => /^\w+(?=\.json$)/.exec(file) ?? []);
/** A message key, a placeholder that nothing filled, or a value that went missing. */
const UNWORDED = new RegExp(`(?<![\\w@./-])(${NAMESPACES.join('|')})(\\.[\\w-]+)+|\\{\\w+[,}]|undefined|NaN`, 'g');

const VIEWS = {
  'in Slovak, dark, on a phone': { locale: 'sk-SK', colorScheme: 'dark', viewport: { width: 375, height: 740 } },
  'in English, light, on a desktop': { locale: 'en-GB', colorScheme: 'light', viewport: { width: 1280, height: 800 } },
} as const;

let tour: Tour;
test.beforeAll(async () => {
  test.slow();
  tour = await onServer('e2e/support/tour.ts', 'prepareTour');
});

function roleOf(route: string) {
  return route === '/profile' ? 'customer' : ROLES.find((role) => `${route}/`.startsWith(`${AREAS[role]}/`));
}

function addressesOf(route: string): string[] {
  const record = /^.*\]/.exec(route)?.[0];
  const filled = record ? tour.ids[record]?.map((id: string) => route.replace(/\[\w+\]/, id)) : [route];
  return tour.addresses[route] ?? filled ?? [];
}

async function expectSound(page: Page): Promise<void> {
  await expect(page.locator('.animate-pulse:visible, .animate-spin:visible')).toHaveCount(0);
  await expectAccessible(page);
  const { text, links } = await page.evaluate(() => ({
    text: `${document.title} ${document.body.innerText}`,
    links: [...document.querySelectorAll('a[href^="/"]')].map((link) => link.getAttribute('href')),
  }));
  expect(text.match(UNWORDED)).toBeNull();
  expect(links.filter((link) => !SERVED.test(link))).toEqual([]);
}

async function visit(page: Page, address: string): Promise<void> {
  // An address that differs only in its fragment would not load anew.
  await page.goto('about:blank');
  const response = await page.goto(address);
  expect(response.status()).toBe(200);
  await expect(page).toHaveURL((url) => url.pathname === new URL(address, url).pathname);
  await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
  if (address.includes('#sample')) await expect(page.locator('#rates')).toBeVisible();
  await expectSound(page);
  for (const tab of (await page.getByRole('tab').all()).slice(1)) {
    await tab.click();
    await expectSound(page);
  }
  for (const chart of await page.getByRole('figure').all()) {
    await chart.getByRole('button').first().click();
    await expect(chart.getByRole('cell').first()).toBeVisible();
  }
}

for (const [view, options] of Object.entries(VIEWS))
  test.describe(view, () => {
    test.use(options);
    for (const role of [undefined, ...ROLES])
      test(`every ${role ?? 'public'} page is sound`, async ({ page }) => {
        test.slow();
        const errors: string[] = [];
        page.on('console', (message) => message.type() === 'error' && errors.push(`${page.url()}: ${message.text()}`));
        page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`));
        if (role) await signInAs(page, tour.users[role]);
        const routes = PAGES.filter((route) => roleOf(route) === role);
        expect(routes).not.toEqual([]);
        for (const route of routes) {
          expect(addressesOf(route), `${route} needs an address in e2e/support/tour.ts`).not.toEqual([]);
          for (const address of addressesOf(route)) await test.step(address, () => visit(page, address));
        }
        expect(errors).toEqual([]);
      });
  });

/** Presses Tab until the target has the focus, which must show. */
async function reach(target: Locator): Promise<void> {
  const { keyboard } = target.page();
  await expect(target).toBeVisible();
  const focused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 100 && !(await focused()); presses++) await keyboard.press('Tab');
  await expect(target).toBeFocused();
  await expect(target).not.toHaveCSS('outline-style', 'none');
}

async function choose(target: Locator): Promise<void> {
  await reach(target);
  await target.page().keyboard.press('Enter');
}

test('the keyboard alone compares rates, signs in and asks about a bill', async ({ page }) => {
  const main = page.getByRole('main');
  await page.goto('/');
  await choose(page.getByRole('link', { name: 'Skip to content' }));
  await choose(main.getByRole('link', { name: /Workshop/ }));
  const amount = page.locator('#rates tbody').getByRole('button').first();
  await choose(amount);
  await expect(page.getByRole('dialog')).toContainText('clause');
  await page.keyboard.press('Escape');
  await expect(amount).toBeFocused();

  await page.goto('/sign-in');
  await reach(page.getByLabel('E-mail'));
  await page.keyboard.type(tour.users.customer.email);
  await reach(page.getByLabel('Password', { exact: true }));
  await page.keyboard.type(`${tour.users.customer.password}\n`);
  await choose(page.getByRole('link', { name: 'Bills', exact: true }));
  await choose(main.getByRole('table').getByRole('link').first());
  await choose(main.getByRole('button', { name: 'Ask a question' }));
  await reach(page.getByRole('dialog').getByRole('textbox'));
  await page.keyboard.type('Is this bill paid?');
  await choose(page.getByRole('dialog').getByRole('button', { name: 'Send' }));
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(main).toContainText('Is this bill paid?');
});

test('the keyboard alone issues a bill, and finds and opens it at the support desk', async ({ page }) => {
  const world = await makeWorld();
  await onServer('test/bills.ts', 'putSteady', world.networkPointId, '2025-03', 2);
  await signInAs(page, world.staff);
  await page.goto('/operator');
  await choose(page.getByRole('navigation').getByRole('link', { name: 'Billing', exact: true }));
  await reach(page.getByLabel('Month'));
  await page.keyboard.type('March');
  await reach(page.getByLabel('Year'));
  await page.keyboard.type('2025');
  await choose(page.getByRole('button', { name: 'Preview' }));
  const issue = page.getByRole('button', { name: 'Issue the bill' });
  await expect(issue).toBeVisible({ timeout: 30_000 });
  await choose(issue);
  await choose(page.getByRole('dialog').getByRole('button', { name: 'Issue', exact: true }));
  await expect(page.getByText('Finished')).toBeVisible({ timeout: 30_000 });

  await signInAs(page, world.support);
  await page.goto('/support');
  await reach(page.getByRole('searchbox'));
  await page.keyboard.type(world.eic);
  await choose(page.getByRole('link', { name: /Latest bill/ }));
  await choose(page.locator('summary', { hasText: 'Losses' }));
  // 743 hours at 2 kW, and 0198/2021/E A.III.a.
  await expect(page.getByText('1,486 kWh × 0.007238 € = €10.76')).toBeVisible();
});
