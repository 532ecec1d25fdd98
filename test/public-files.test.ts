import fs from 'node:fs';
import { expect, test } from 'vitest';
import { AREAS } from '@/lib/core/areas';
import { config } from '@/proxy';

const read = (name: string) => fs.readFileSync(`public/${name}`);

test('robots stay out of every private area, and of no public page', () => {
  const closed = [...String(read('robots.txt')).matchAll(/^Disallow: (.+)$/gm)].map(([, path]) => path);
  const isClosed = (path: string) => closed.some((prefix) => path.startsWith(prefix));
  expect(
    [...Object.values(AREAS), '/profile', '/invitation/x', '/reset-password/x'].filter((path) => !isClosed(path)),
  ).toEqual([]);
  expect(['/', '/compare', '/decisions', '/link-preview.png'].filter(isClosed)).toEqual([]);
});

test('the icons have the sizes that the manifest states', () => {
  const { icons } = JSON.parse(String(read('manifest.webmanifest')));
  const bitmaps = icons.filter(({ type }) => type === 'image/png');
  expect(bitmaps).toHaveLength(3);
  for (const { src, sizes } of bitmaps)
    expect(`${read(src).readUInt32BE(16)}x${read(src).readUInt32BE(20)}`).toBe(sizes);
});

test('the proxy passes over the public files, but not over a page with a like name', () => {
  const matches = (path: string) => new RegExp(`^${config.matcher[0].source}$`).test(path);
  expect(fs.readdirSync('public').filter((name) => matches(`/${name}`))).toEqual([]);
  for (const path of ['/', '/icon', '/robots.txt/x', '/account/icon.svg']) expect(matches(path), path).toBe(true);
});
