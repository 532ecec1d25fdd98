import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { inSources, mapFileOf } from './stack-frames';

it('names the source line of a frame in the build, and leaves any other frame alone', () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'frames '));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const chunk = path.join(root, '.next/server/chunks/a.js');
  fs.mkdirSync(path.dirname(chunk), { recursive: true });
  // Columns from the sixth on come from the third line.
  const map = { version: 3, sources: ['../../../lib/pricing/quote.ts'], names: [], mappings: 'AAAA,KAEA' };
  fs.writeFileSync(mapFileOf(chunk), JSON.stringify(map));

  expect(inSources(`t (${chunk}:1:7)`)).toBe('t (lib/pricing/quote.ts:3)');
  expect(inSources(`async ${chunk}:1:2`)).toBe('async lib/pricing/quote.ts:1');
  for (const frame of [`t (${chunk.replace('a.js', 'b.js')}:1:7)`, 'run (node:internal/timers:1:2)'])
    expect(inSources(frame)).toBe(frame);
});
