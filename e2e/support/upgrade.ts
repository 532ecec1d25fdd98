import { expect, type Page } from '@playwright/test';

/** Does `act` on a page whose actions the server knows no longer, and takes the reload that the page then offers. */
export async function acrossUpgrade(page: Page, act: () => Promise<void>): Promise<void> {
  await page.route(page.url(), (route) => {
    const { 'next-action': id, ...headers } = route.request().headers();
    return route.continue({ headers: { ...headers, ...(id && { 'next-action': id.slice(0, -8) + '0'.repeat(8) }) } });
  });
  await act();
  await expect(page.getByText('Sadzobník was updated')).toBeVisible();
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload and keep' }).click()]);
  await page.unrouteAll();
}
