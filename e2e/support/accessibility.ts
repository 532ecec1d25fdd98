import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Fails on any serious or critical finding of axe, and on a page that is wider than its window. */
export async function expectAccessible(page: Page): Promise<void> {
  // No page has frames, so axe needs no second tab; nor need it describe what passes.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  // A page that is being refreshed has no title for a moment; a real fault is still there at the next look.
  await expect(async () => {
    const { violations } = await axe.analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  }).toPass({ timeout: 20_000 });
}
