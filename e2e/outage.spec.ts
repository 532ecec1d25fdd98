import { expect, test } from '@playwright/test';
import { clusterUrl, createCluster, startCluster, stopCluster } from '@/scripts/database/cluster';
import { locateInstallation } from '@/scripts/database/installation';
import { startServer } from '@/test/command';
import { removeDataFolder, scratchFolder } from '@/test/scratch-folder';

test('with its external database down a page says so, and comes back by itself', async ({ page }) => {
  const folder = scratchFolder();
  const database = locateInstallation(folder);
  await createCluster(database, false);
  const port = await startCluster(database);
  const starting = startServer({ DATABASE_URL: clusterUrl(database, port) });
  try {
    const { url } = await starting;
    await page.goto(`${url}/decisions`);
    await expect(page.getByText('0198/2021/E').first()).toBeVisible();

    await stopCluster(database);
    await page.reload();
    await expect(page.getByRole('heading', { level: 1 })).toContainText('database');
    const refusal = await page.request.get(`${url}/api/v1/decisions`, { headers: { 'accept-language': 'en' } });
    expect([refusal.status(), (await refusal.json()).detail]).toEqual([503, expect.stringContaining('database')]);

    await startCluster(database, port);
    await expect(page.getByText('0198/2021/E').first()).toBeVisible();
  } finally {
    await starting.then((server) => server.stop()).catch(() => undefined);
    await stopCluster(database);
    removeDataFolder(folder);
  }
});
