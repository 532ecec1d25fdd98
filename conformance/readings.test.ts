import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { dec } from '@/lib/core/decimal';
import { readingsOf } from '@/lib/readings/examination';
import { examineFiles } from '@/lib/readings/read-files';
import { usageOf } from '@/lib/readings/reading';

const load = (name) => readFileSync(new URL(`../../shared/readings/${name}`, import.meta.url));
const expected = JSON.parse(load('expected.json'));
const read = (name, bytes = load(name)) => readingsOf(examineFiles([{ name, bytes }]))[0];

describe.each(Object.entries(expected))('%s', (name, months) => {
  it('gives its totals with no question and no finding', () => {
    const reading = read(name);
    const usage = usageOf(reading);
    expect(usage.map(({ from }) => from.slice(0, 7))).toEqual(Object.keys(months));
    Object.values(months).forEach((figures, month) => {
      for (const [field, value] of Object.entries(figures))
        expect(usage[month][field], field).toBe(dec(value).toFixed());
    });
    expect(reading.quality.findings).toEqual([]);
  });
});

it.each(['spring', 'autumn'])('reads the same quarter-hours from every layout in %s', (season) => {
  const offtake = (layout) => {
    const { start, clock, channels } = read(`made/${layout}-${season}.csv`).profile;
    return [start, clock, ...channels.offtake];
  };
  for (const layout of ['zsd', 'ssd', 'cez', 'pre']) expect(offtake(layout), layout).toEqual(offtake('plain'));
});

it('finds the point and the clock of the real files', () => {
  expect(read('real/zsd-portal.xls').eic).toBe('24ZZS0000000001V');
  expect(read('message.xml.gz', gzipSync(load('real/okte-mscons.xml'))).eic).toBe('24ZZS00000000001');
  expect(read('real/steel-plant-2018.csv').sources[0]).toMatchObject({
    clock: 'standard',
    stamp: 'end',
    dateOrder: 'dmy',
  });
});
