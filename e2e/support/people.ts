import type { Page } from '@playwright/test';
import type { TestUser, World } from '@/test/factories';
import { onServer } from './server';

export function makeWorld(): Promise<World> {
  return onServer('test/factories.ts', 'makeWorld');
}

/** Makes the browser this user's, without the form. */
export async function signInAs(page: Page, { cookie }: Pick<TestUser, 'cookie'>): Promise<void> {
  await page.context().addCookies([{ ...cookie, url: process.env.E2E_URL }]);
}
