import { expect, it } from 'vitest';
import { readingsOf } from '@/lib/readings/examination';
import { LIMITS } from '@/lib/readings/limits';
import { usageOf } from '@/lib/readings/reading';
import { examineUploads, readUploads } from './read-uploads';

const SLOW = 60_000;
const file = (text) => new File([text], 'a.csv');
const UNITLESS = 'start;value\n2021-01-04 00:00;4\n2021-01-04 00:15;8';

it('refuses a question by its option, and reads once that is given', { timeout: SLOW }, async () => {
  await expect(readUploads([file(UNITLESS)])).rejects.toMatchObject({
    status: 422,
    problems: [{ field: 'options.unit' }],
  });
  expect(usageOf(await readUploads([file(UNITLESS)], { unit: 'kw' }))).toMatchObject([{ kwh: '3', peakKw: '8' }]);
  await expect(readUploads([file(UNITLESS)], { unit: 'hp' })).rejects.toMatchObject({
    problems: [{ field: 'options.unit' }],
  });
});

it('reads each offtake point of a bulk file', { timeout: SLOW }, async () => {
  const text = 'EIC;month;kWh\n24ZZS0000000001V;2021-01;5\n24ZZS0000000002T;2021-01;7';
  const readings = readingsOf(await examineUploads([file(text)], {}, true));
  expect(readings.map(({ eic, totals }) => [eic, totals[0].kwh])).toEqual([
    ['24ZZS0000000001V', '5'],
    ['24ZZS0000000002T', '7'],
  ]);
});

it('refuses an upload over the limit before reading it', async () => {
  await expect(readUploads([{ name: 'a.csv', size: LIMITS.uploadBytes + 1 }])).rejects.toMatchObject({ status: 413 });
});
