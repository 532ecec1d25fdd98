import Papa from 'papaparse';
import { wallAt, wallText } from '@/lib/readings/clock';
import { readingsOf } from '@/lib/readings/examination';
import { QUARTER_HOUR_MS } from '@/lib/readings/profile';
import { examineFiles } from '@/lib/readings/read-files';
import { usageOf } from '@/lib/readings/reading';
import { sampleProfile } from '@/lib/readings/samples';
import { kwhText, kwText } from '@/lib/readings/series';
import { target } from './target';

// A CSV from bytes to monthly usage, against papaparse splitting the same text, already decoded and with its separator given, into rows.

const { start, channels } = sampleProfile('plant');
const YEAR = channels.offtake.length;
const ROUNDS = 8;

const valueAt = (series: Float64Array | undefined, index: number): number => series?.[index % YEAR] ?? 0;
const wall = (index: number): number => wallAt(start + index * QUARTER_HOUR_MS, 'local');

const LAYOUTS: Record<string, { header: string; row: (index: number) => string }> = {
  'two columns, ISO': {
    header: 'start,kWh',
    row: (index) => {
      const hours = (wall(index) - start - index * QUARTER_HOUR_MS) / 3_600_000;
      return `${wallText(wall(index))}:00+0${hours}:00,${kwhText(valueAt(channels.offtake, index))}`;
    },
  },
  'portal, seven columns': {
    header: 'Dátum a čas;Činný odber (kW);Kvalita;Jalový odber (kVAr);Kvalita;Jalová dodávka (kVAr);Kvalita',
    row: (index) => {
      const stamp = wallText(wall(index + 1)).replace(/(\d+)-(\d+)-(\d+)T/, '$3.$2.$1 ');
      const values = [channels.offtake, channels.inductive, channels.capacitive].map((series) =>
        kwText(valueAt(series, index)).replace('.', ','),
      );
      return `${stamp};${values.join(';OK;')};OK`;
    },
  },
};

/** Each job's least processor time in ms. They take turns, so that a busy machine slows all alike. */
function fastest(jobs: (() => unknown)[]): number[] {
  const times = jobs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++)
    jobs.forEach((job, at) => {
      const began = process.cpuUsage();
      job();
      const { user, system } = process.cpuUsage(began);
      times[at] = Math.min(times[at] ?? Infinity, (user + system) / 1000);
    });
  return times;
}

/** So that a short job pays for its garbage as a long one does. */
const tenTimes = (job: () => unknown) => (): void => {
  for (let run = 0; run < 10; run++) job();
};

for (const [name, { header, row }] of Object.entries(LAYOUTS)) {
  const [year, decade] = [YEAR, 10 * YEAR + 2 * 96].map((length) =>
    Buffer.from([header, ...Array.from({ length }, (_, index) => row(index))].join('\r\n')),
  ) as [Buffer, Buffer];
  const read = (bytes: Buffer, months: number) => (): void => {
    const usage = usageOf(readingsOf(examineFiles([{ name: 'readings.csv', bytes }]))[0]);
    if (usage.filter(({ quality }) => !quality).length !== months) throw new Error(`${name} was misread`);
  };
  const text = year.toString();
  const format = { delimiter: header.includes(';') ? ';' : ',', newline: '\r\n' } as const;
  const [split = 0, one = 0, ten = 0] = fastest([
    tenTimes(() => Papa.parse(text, format)),
    tenTimes(read(year, 12)),
    read(decade, 120),
  ]).map((time, at) => (at < 2 ? time / 10 : time));
  console.log(`${name}: papaparse ${split.toFixed(1)} ms, a year ${one.toFixed(1)} ms, ten years ${ten.toFixed(1)} ms`);
  target(`${name}, a year against papaparse`, one / split, { atMost: 1.2 });
  target(`${name}, ten years against one`, ten / one, { atMost: 12 });
}
