import { expect, test, type Page } from '@playwright/test';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { startServer } from '@/test/command';
import { expectAccessible } from './support/accessibility';

// Invented prices: 0.25 € an ampere a month, and 0.04 + 0.01 € a kWh. The levies of 2026 are 10.9796, 14.071 and
// 3.27 € a MWh, and VAT is 23 %. Each line is rounded to the cent.

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();
const open = (page: Page, name: string) =>
  page.getByRole('main').getByRole('link', { name, exact: true }).first().click();
const row = (page: Page, name: RegExp) => page.getByRole('row', { name });

async function fill(page: Page, fields: Record<string, string>, button: string) {
  for (const [label, value] of Object.entries(fields))
    await page
      .getByLabel(new RegExp(`^${label}( \\(optional\\))?$`))
      .last()
      .fill(value);
  await press(page, button);
}

async function setUp(page: Page, link: string) {
  await page.goto(link);
  await fill(
    page,
    { 'Your name': 'Clerk', 'E-mail': 'clerk@park.example', Password: 'three unrelated words' },
    'Create account',
  );
  await press(page, 'New operator');
  await fill(
    page,
    { "Operator's name": 'Vzorový park, s.r.o.', IČO: '00000099', 'Registered address': 'Vzorová 9, 000 01 Vzorovo' },
    'Create',
  );

  await page.getByRole('link', { name: /Add your offtake points/ }).click();
  await open(page, 'Import');
  await page.locator('input[type=file]').setInputFiles('test/operator-sheets/tenants.csv');
  await expect(row(page, /Sklad.*New point/)).toContainText('00051203');
  await expectAccessible(page);
  await press(page, 'Import these changes');
  await expect(page.getByText('tenants.csv is imported')).toBeVisible();

  await open(page, 'Decisions');
  await press(page, 'Type the prices');
  await page.getByRole('radio', { name: 'West (ZSD)' }).check();
  const days = { 'Prices hold from': '2026-01-01', 'Prices hold until': '2026-12-31' };
  const prices = { 'Price per ampere of the breaker': '0.25', 'Distribution price': '0.04', 'Price of losses': '0.01' };
  await fill(page, { 'ÚRSO decision number': '0999/2026/E', ...days, ...prices }, 'Create the draft');
  await press(page, 'Publish');
  await expect(page.getByRole('link', { name: 'Public price list' })).toBeVisible();

  await page.goto(new URL('/operator', link).href);
  await page.getByRole('link', { name: /From which month do you bill here/ }).click();
  const start = page.getByRole('region', { name: 'Start of billing' });
  await start.getByRole('combobox').selectOption('2026-11');
  await start.getByRole('button').click();
  const details = page.getByRole('region', { name: 'Details on bills' });
  const typed = {
    DIČ: '0000000099',
    'IČ DPH': 'SK0000000099',
    'Register entry': 'Invented 1/V',
    'Quality standards': 'park.example',
  };
  for (const [label, value] of Object.entries(typed)) await details.getByLabel(label).fill(value);
  await details.getByRole('button', { name: 'Save' }).click();
  await expect(details.getByText('Vzorová 9, 000 01')).toBeHidden();
  await expectAccessible(page);

  await open(page, 'Levies and VAT');
  await page.getByRole('region', { name: 'VAT', exact: true }).getByRole('button', { name: 'Add a value' }).click();
  await fill(page, { 'First day': '2026-11-01', 'Last day': '', Value: '23', Source: '222/2004, § 27' }, 'Save');
  await expect(page.getByText('The value is saved.')).toBeVisible();
}

async function previewNovember(page: Page) {
  await open(page, 'Billing');
  await page.getByLabel('Month', { exact: true }).selectOption('November');
  await page.getByLabel('Year', { exact: true }).selectOption('2026');
  await press(page, 'Preview');
  await expect(page.getByText('Nothing has been issued yet')).toBeVisible();
}

async function issue(page: Page, count: number) {
  await press(page, `Issue ${count} bills`);
  await press(page, 'Issue');
  await expect(page.getByText('Finished')).toBeVisible();
  await open(page, `Issued ${count}`);
}

async function openPoint(page: Page, name: string, tab: string) {
  await page.goto(new URL('/operator/points', page.url()).href);
  await open(page, name);
  await page.getByRole('navigation', { name: 'Offtake point' }).getByRole('link', { name: tab }).click();
}

async function readAndBill(page: Page, url: string) {
  await page.goto(`${url}/operator/round?day=2026-11-30`);
  const meter = (name: string) => page.getByRole('listitem').filter({ hasText: name });
  const type = async (...states: string[]) => {
    for (const state of states) await page.keyboard.type(`${state}\n`);
  };
  await page.getByLabel('Bufet: state on 31 Oct 2026').click();
  await type('36944', '389930', '27345', '27499');
  await expect(meter('Bufet')).toContainText('The connection carries at most 4,140 kWh');
  await expect(meter('Hala B').getByRole('img', { name: 'Saved' })).toBeVisible();
  await page.context().setOffline(true);
  await type('9699', '9819');
  await expect(meter('Sklad')).toContainText('4,800 kWh');
  await expectAccessible(page);
  await page.goto('about:blank');
  await page.context().setOffline(false);
  await page.goto(`${url}/operator/round?day=2026-11-30`);
  await expect(page.getByText('3 of 3 read')).toBeVisible();

  await previewNovember(page);
  await expect(row(page, /Bufet/)).toContainText(/352,986 kWh .* waits for confirmation/);
  await expectAccessible(page);
  await open(page, 'Correct the reading');
  await press(page, 'Correct the reading of 30 Nov 2026');
  await fill(page, { 'Meter state': '38993' }, 'Save');
  await expect(row(page, /30 Nov 2026/)).toContainText('2,049 kWh');

  await previewNovember(page);
  await open(page, 'Ready 3');
  await expect(row(page, /Hala B/)).toContainText('154 kWh');
  await page.getByLabel('Order').selectOption('Highest consumption');
  await press(page, 'Show');
  await expect(page.getByRole('row').nth(1)).toContainText('Sklad');
  await expectAccessible(page);
  await issue(page, 3);
  // 6.25 + 81.96 + 20.49 + 22.50 + 28.83 + 6.70, and 38.35
  await expect(row(page, /Bufet/)).toContainText('€205.08');
  // 18.75 + 6.16 + 1.54 + 1.69 + 2.17 + 0.50, and 7.09
  await expect(row(page, /Hala B/)).toContainText('€37.90');
  // 120.00 + 192.00 + 48.00 + 52.70 + 67.54 + 15.70, and 114.07
  await expect(row(page, /Sklad/)).toContainText('€610.01');
}

async function correct(page: Page) {
  await openPoint(page, 'Hala B', 'Contract');
  await open(page, 'Hand over');
  await press(page, 'Add a customer');
  await fill(
    page,
    { Name: 'Nový nájomca', 'Street and number': 'Nová 1', Town: 'Vzorovo', Postcode: '000 01' },
    'Save',
  );
  await expect(page.getByLabel('First day of supply')).toBeVisible();
  await page.getByLabel('Last day of supply').fill('2026-11-15');
  await page.getByLabel('State at handover').fill('27420');
  await expect(page.getByText('75 kWh')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Hand the point over');
  await expect(page.getByText('1 Jun 2021 – 15 Nov 2026')).toBeVisible();
  await expectAccessible(page);

  await openPoint(page, 'Sklad', 'Readings');
  await press(page, 'Replace the meter');
  await page.getByLabel('Meter number').fill('00077001');
  await fill(
    page,
    { 'Day of replacement': '2026-11-20', 'Old meter’s last state': '9779', Multiplier: '20', 'First state': '9790' },
    'Save',
  );
  await expect(row(page, /30 Nov 2026/)).toContainText('580 kWh');
  await expectAccessible(page);

  await openPoint(page, 'Bufet', 'Readings');
  await press(page, 'Correct the reading of 30 Nov 2026');
  await fill(page, { 'Meter state': '38939' }, 'Save');
  await expect(row(page, /30 Nov 2026/)).toContainText('1,995 kWh');

  await open(page, 'Overview');
  await page.getByRole('link', { name: /3 bills need correcting/ }).click();
  // 1,995 kWh: 6.25 + 79.80 + 19.95 + 21.90 + 28.07 + 6.52, and 37.37
  await expect(row(page, /Bufet/)).toContainText('-€5.22');
  // Half the month and 75 kWh: 9.38 + 3.00 + 0.75 + 0.82 + 1.06 + 0.25, and 3.51
  await expect(row(page, /Hala B/)).toContainText('-€19.13');
  // 80 × 40 + 29 × 20 kWh: 120.00 + 151.20 + 37.80 + 41.50 + 53.19 + 12.36, and 95.69
  await expect(row(page, /Sklad/)).toContainText('-€98.27');
  await expectAccessible(page);
  await press(page, 'November 2026: 3 bills');
  await issue(page, 4);
  // 79 kWh: 9.38 + 3.16 + 0.79 + 0.87 + 1.11 + 0.26, and 3.58
  await expect(row(page, /Nový nájomca/)).toContainText('€19.15');
  await expect(row(page, /Sklad/)).toContainText('-€98.27');
  await row(page, /Sklad/).getByRole('link').first().click();
  for (const printed of ['00051203', '9,699', '9,779', '00077001', '9,790', '9,819'])
    await expect(page.getByText(printed, { exact: true })).toBeVisible();
  await expectAccessible(page);
}

test('one clerk goes from an empty installation to November’s bills and their corrections', async ({ page }) => {
  // It starts an installation of its own, and does a month's work in it.
  test.slow();
  const database = await openScratchDatabase();
  const starting = startServer({ DATABASE_URL: database.url });
  try {
    const server = await starting;
    const link = () => /one-time link: (\S+)/.exec(server.output())?.[1];
    await expect.poll(link).toBeDefined();
    await setUp(page, String(link()));
    await readAndBill(page, server.url);
    await correct(page);
  } finally {
    await starting.then((server) => server.stop()).catch(() => undefined);
    await database.close();
  }
});
