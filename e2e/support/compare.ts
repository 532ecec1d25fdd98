import { expect, type Locator, type Page } from '@playwright/test';

/** Opens an empty comparison at the operator of that name. */
export async function startComparison(page: Page, operator: string): Promise<void> {
  await page.goto('/compare');
  await page.getByLabel('Distribution operator').selectOption({ label: operator });
}

export async function describeVnPoint(page: Page, mrkKw: string, rkKw: string): Promise<void> {
  await startComparison(page, 'TWINLOGY s.r.o.');
  await page.getByRole('radio', { name: 'VN', exact: true }).check();
  await page.getByLabel('Maximum capacity (MRK)').fill(mrkKw);
  await page.getByLabel('Reserved capacity (RK)').fill(rkKw);
}

/** An option in the ranking over the table, with its distribution charges. A click switches its column on or off. */
export function ranked(page: Page, label: string): Locator {
  return page.locator('#rates [aria-pressed]').filter({ has: page.getByText(label, { exact: true }) });
}

/** A cell of the table, with its difference. A click opens its explanation. */
export function cell(page: Page, row: string, column: string): Locator {
  const amount = page.locator(`[aria-label$=${JSON.stringify(` ${row}, ${column}`)}]`);
  return page.locator('#rates td:visible').filter({ has: amount });
}

export function columnHeads(page: Page): Locator {
  return page.locator('#rates th[scope=col][aria-label]:visible');
}

export async function openTab(page: Page, name: string): Promise<void> {
  await page.getByRole('tab', { name, exact: true }).click();
}

export function setApart(page: Page, rate: string): Locator {
  return page.locator('#apart > ul > li').filter({ hasText: new RegExp(`^${rate} `) });
}

export async function shareLink(page: Page): Promise<string> {
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  return link;
}

/** March 2021 up to the clock change, each quarter-hour at the power that `kwAt` gives for its day and hour. */
export function meterFile(kwAt: (day: number, hour: number) => number): {
  name: string;
  mimeType: string;
  buffer: Buffer;
} {
  const rows = Array.from({ length: 27 * 96 }, (_, quarter) => {
    const start = new Date(Date.UTC(2021, 2, 1) + quarter * 900_000);
    return `${start.toISOString().slice(0, 16).replace('T', ' ')};${kwAt(start.getUTCDate(), start.getUTCHours())}`;
  });
  return {
    name: 'meter.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['Interval start;Offtake (kW)', ...rows].join('\n')),
  };
}
