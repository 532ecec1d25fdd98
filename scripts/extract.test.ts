import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { sampleDecisionText } from './demo/sample-decision';

const folder = mkdtempSync(join(tmpdir(), 'extract-'));
afterAll(() => rmSync(folder, { recursive: true }));

function extract(text) {
  writeFileSync(join(folder, 'decision.txt'), text);
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, ['--import', 'tsx', 'scripts/extract.ts', 'decision.txt'], {
    env,
    encoding: 'utf8',
  });
}

it('prints the draft with what is missing', { timeout: 30_000 }, () => {
  const operator = { name: 'Vzor s.r.o.', ico: '12345679', address: 'Hlavná 1, 000 01 Vzorovo' };
  const text = sampleDecisionText({ number: '0123/2026/E', operator, year: 2026 });
  const { decision, missing, lines } = JSON.parse(extract(text.replace('35,0000', '')).stdout);
  expect(decision.number).toBe('0123/2026/E');
  expect(lines.number).toBe(3);
  expect(missing).toMatchObject([{ field: 'sharedCharges.0.charge.rk.price', text: 'Not found in the text.' }]);
});

it('fails with a message for an unrelated text', { timeout: 30_000 }, () => {
  expect(extract('Dear customer')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('We found no prices'),
  });
});
