import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const NO_BACKGROUND_TRAFFIC = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--no-pings',
];

async function findBrowser(): Promise<string> {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH names no file: ${setting}`);
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const installed = setting || [...onPath, ...USUAL_PLACES].find((file) => existsSync(file));
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('No Chromium or Chrome was found. Install one, or set CHROMIUM_PATH.');
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

export async function browserOptions(): Promise<LaunchOptions> {
  return { executablePath: await findBrowser(), args: ['--disable-gpu', ...NO_BACKGROUND_TRAFFIC] };
}

/** The tests' browser, for scripts such as screenshots and benchmarks. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch(await browserOptions());
}
