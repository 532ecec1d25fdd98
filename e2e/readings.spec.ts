import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { describeVnPoint, meterFile, openTab, startComparison } from './support/compare';

/** 27 days at a steady 4, which is 2,592 kWh if it is kW. */
const steady = (edit = (text: string): string => text, name = 'meter.csv') => {
  const file = meterFile(() => 4);
  return { ...file, name, buffer: Buffer.from(edit(file.buffer.toString())) };
};
const drop = (page: Page, ...files: ReturnType<typeof steady>[]) =>
  page.locator('input[type=file]').setInputFiles(files);
const summary = (page: Page) => page.getByRole('status').filter({ hasText: 'Read:' });

test('a missing unit is asked for, and what was read can be corrected', async ({ page }) => {
  await describeVnPoint(page, '100', '50');
  await drop(
    page,
    steady((text) => text.replace('Offtake (kW)', 'Value')),
  );
  const question = page.getByRole('group', { name: /In which unit is column B: Value/ });
  await expect(question).toBeVisible();
  await expectAccessible(page);
  await question.getByRole('button', { name: 'kW', exact: true }).click();
  await expect(summary(page)).toContainText('2,592 kWh · peak 4 kW');

  await page.getByText('Check or correct how it was read').click();
  await page.getByLabel('Unit', { exact: true }).selectOption('kWh');
  await expect(summary(page)).toContainText('10,368 kWh · peak 16 kW');
  await page.getByLabel('Multiply values by').fill('10');
  await page.keyboard.press('Enter');
  await expect(summary(page)).toContainText('103,680 kWh');
  await page.getByRole('button', { name: 'Undo my answers' }).click();
  await expect(question).toBeVisible();
});

test('gaps are shown with their rows, and filled only on request', async ({ page }) => {
  await describeVnPoint(page, '100', '50');
  await drop(
    page,
    steady((text) => text.replace(/2021-03-10 .*\n/g, '')),
  );
  await expect(summary(page)).toContainText('2,496 kWh');
  await page.getByRole('region', { name: 'Quality of the readings' }).getByText('Gaps', { exact: true }).click();
  await expect(page.getByRole('list', { name: 'Gaps' })).toContainText('(96 quarter-hours), next to row 865');
  await openTab(page, 'Readings');
  const chart = page.getByRole('figure', { name: 'Load, kW' });
  await expect(chart.getByText('Gap', { exact: true })).toBeVisible();

  await page.getByRole('switch', { name: 'Fill the gaps' }).check();
  await expect(summary(page)).toContainText('2,592 kWh');
  await page.getByLabel('Day shown').selectOption('2021-03-10');
  await chart.getByRole('button', { name: 'Show as table' }).click();
  await expect(chart.getByRole('row', { name: /4 kW.*Estimate/ })).toHaveCount(96);
  await expectAccessible(page);
});

test('conflicting files are a question, and a wrong file is named', async ({ page }) => {
  await startComparison(page, 'TWINLOGY s.r.o.');
  await drop(
    page,
    steady(),
    steady((text) => text.replace('00:15;4', '00:15;8'), 'later.csv'),
  );
  const question = page.getByRole('group', { name: /4 kW \(meter.csv, row 3\) but 8 kW \(later.csv, row 3\)/ });
  await question.getByRole('button', { name: 'comes last' }).click();
  await expect(summary(page)).toContainText('2,593 kWh');

  await drop(
    page,
    steady(() => '%PDF-1.7', 'invoice.pdf'),
  );
  await expect(
    page.getByRole('alert').filter({ hasText: 'invoice.pdf: This is not a file of readings' }),
  ).toBeVisible();
  await page.getByRole('button', { name: 'Remove invoice.pdf' }).click();
  await page.getByRole('button', { name: 'Remove later.csv' }).click();
  await expect(summary(page)).toContainText('2,592 kWh');
});

test('pasted rows, a sheet that is pointed at and the template are read', async ({ page }) => {
  await startComparison(page, 'TWINLOGY s.r.o.');
  await page.getByRole('button', { name: 'Paste rows' }).click();
  await page.getByLabel('Rows from a spreadsheet').fill('Mesiac\tkWh\njanuár 2021\t1 200,5\nfebruár 2021\t900');
  await page.getByRole('button', { name: 'Read the rows' }).click();
  await expect(summary(page)).toContainText(/1 Jan 2021 – 28 Feb 2021\s*2,100.5\skWh/);

  await page.getByRole('button', { name: 'Remove Pasted rows' }).click();
  await drop(
    page,
    steady(() => 'Hala;€;kWh\nprvý;80;410\ndruhý;75;380', 'notes.csv'),
  );
  const picker = page.getByRole('region', { name: 'Show where the readings are' });
  await picker.getByRole('button', { name: 'A2: prvý' }).click();
  await expectAccessible(page);
  await picker.getByRole('button', { name: 'C2: 410' }).click();
  await page.getByRole('button', { name: 'one month' }).click();
  await page.getByLabel('First day').fill('2021-01-01');
  await page.getByRole('button', { name: 'Confirm' }).click();
  await expect(summary(page)).toContainText(/1 Jan 2021 – 28 Feb 2021\s*790\skWh/);

  await page.getByRole('button', { name: 'Remove notes.csv' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download a template' }).click();
  await drop(page, { ...steady(), buffer: readFileSync(await (await download).path()) });
  await expect(summary(page)).toContainText('2 Jan 2025');
});

test('the API names a question, and its usage is quoted as the file itself is', async ({ request }) => {
  const unitless = steady((text) => text.replace(' (kW)', ''));
  const refused = await request.post('/api/v1/readings', { multipart: { file: unitless } });
  expect(refused.status()).toBe(422);
  expect((await refused.json()).detail).toContain('options.unit');

  const file = steady((text) => text.replace('(kW)', '(kW);Inductive (kVAr)').replace(/;4$/gm, ';40;30'));
  const { usage } = await (await request.post('/api/v1/readings', { multipart: { file } })).json();
  expect(usage).toMatchObject([{ from: '2021-03-01', to: '2021-03-27', kwh: '25920', inductiveKvarh: '19440' }]);
  const point = { voltage: 'NN', metering: 'A', breaker: '3x100' };
  for (const [decision, rate, kind] of [
    ['0107/2018/E', 'C4', 'energy-nt'],
    ['0375/2017/E', 'X3-C2', 'power-factor'],
  ]) {
    const fromUsage = await (await request.post('/api/v1/quote', { data: { decision, rate, point, usage } })).json();
    const multipart = { file, request: JSON.stringify({ decision, rate, point }) };
    const fromFile = await (await request.post('/api/v1/quote', { multipart })).json();
    expect(fromUsage.periods[0].lines).toContainEqual(expect.objectContaining({ kind }));
    expect(fromUsage.periods).toEqual(fromFile.periods);
  }
  for (const route of ['quote', 'compare', 'advice']) {
    const data = {
      decision: '0107/2018/E',
      point: { ...point, breaker: '3x25' },
      usage,
      ...(route === 'quote' && { rate: 'C2' }),
    };
    const { notes } = await (await request.post(`/api/v1/${route}`, { data })).json();
    expect(notes[0], route).toMatch(/25\s920\skWh .* istič 3x25\sA.* 11\s178\skWh/);
  }
});
