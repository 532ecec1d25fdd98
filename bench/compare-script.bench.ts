import type { Browser, Response } from '@playwright/test';
import { launchBrowser } from '@/e2e/support/browser';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { startServer } from '@/test/command';
import { target } from './target';

const LIMIT_KB = 250;

/** The kB of script that a first visit downloads until `ready` shows, as they went over the wire. */
async function scriptOf(browser: Browser, url: string, ready: string): Promise<{ page: number; charts: number }> {
  const page = await browser.newPage();
  const scripts: Response[] = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response);
  });
  await page.goto(url);
  await page.locator(ready).first().waitFor({ state: 'attached' });
  await page.waitForLoadState('networkidle');
  const sizes = { page: 0, charts: 0 };
  for (const script of scripts) {
    const part = (await script.text()).includes('recharts-') ? 'charts' : 'page';
    sizes[part] += (await script.request().sizes()).responseBodySize / 1000;
  }
  await page.close();
  return sizes;
}

const database = await openScratchDatabase();
try {
  const server = await startServer({ DATABASE_URL: database.url });
  const browser = await launchBrowser();
  try {
    const form = await scriptOf(browser, `${server.url}/compare`, 'input[type=file]');
    target('/compare, the form: kB of compressed script', form.page + form.charts, { atMost: LIMIT_KB });
    const result = await scriptOf(browser, `${server.url}/compare#sample=plant`, '.recharts-surface');
    target('/compare with a result: kB without the chart library', result.page, { atMost: LIMIT_KB });
    console.log(`       the chart library, loaded with the first chart: ${result.charts.toFixed(0)} kB`);
  } finally {
    await browser.close();
    await server.stop();
  }
} finally {
  await database.close();
}
