// Upload and compare over HTTP, against P: the time that papaparse takes to split the same file.
// The server is the production build, on loopback, with a database of its own. docs/benchmarks.md has the statistics.
import { setTimeout as sleep } from 'node:timers/promises';
import Papa from 'papaparse';
import { dec } from '@/lib/core/decimal';
import { wallAt, wallText } from '@/lib/readings/clock';
import { QUARTER_HOUR_MS } from '@/lib/readings/profile';
import { reduceProfile } from '@/lib/readings/reduce';
import { sampleProfile } from '@/lib/readings/samples';
import { median } from './median';
import { withServer } from './server';
import { target } from './target';
import { post, requirePriced, uploadOf, type Upload } from './upload';

const [CLIENTS, ROUNDS, STARTS, YEARS] = [8, 7, 3, 16];
/** Longer than any timer that lets something go idle. */
const QUIET_SECONDS = Number(process.env.QUIET_SECONDS ?? 90);
const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const HEADER = [
  ...['date', 'Usage_kWh', 'Lagging_Reactive_kVarh', 'Leading_Reactive_kVarh', 'CO2', 'Lagging_Power_Factor'],
  ...['Leading_Power_Factor', 'Seconds', 'Week', 'Day', 'Load'],
];
const REQUESTS = {
  plant: { decision: '0198/2021/E', rate: 'X2', point: { voltage: 'VN', mrkKw: 800, rk: { kw: 600, type: '12m' } } },
  workshop: { decision: '0107/2018/E', rate: 'C2', point: { voltage: 'NN', metering: 'A', breaker: '3x63' } },
};

type Sample = keyof typeof REQUESTS;

/** A sample's year in the shape of a plant's log: eleven columns, of which four are read, and 2.7 MB. */
async function yearOf(sample: Sample, scale: number) {
  const { start, channels } = sampleProfile(sample);
  const hundredths = (series: Float64Array | undefined, index: number): number =>
    Math.round((scale * (series?.[index] ?? 0)) / 40_000);
  const rows = Array.from(channels.offtake, (_, index) => {
    const end = wallAt(start + (index + 1) * QUARTER_HOUR_MS, 'standard');
    const [kwh = 0, ...kvarh] = [channels.offtake, channels.inductive, channels.capacitive].map(
      (series) => hundredths(series, index) / 100,
    );
    const day = new Date(end).getUTCDay();
    return [
      ...[wallText(end).replace(/(\d+)-(\d+)-(\d+)T/, '$3/$2/$1 '), kwh, ...kvarh, Math.round(kwh / 25) / 100],
      ...kvarh.map((reactive) => Math.round((10_000 * kwh) / (Math.hypot(kwh, reactive) || 1)) / 100),
      ...[(end / 1000) % 86_400, day % 6 ? 'Weekday' : 'Weekend', WEEKDAYS[day], 'Medium_Load'],
    ];
  });
  const text = [HEADER, ...rows].map((row) => row.join(',')).join('\r\n');
  const total = rows.reduce((total, _, index) => total + hundredths(channels.offtake, index), 0);
  const upload = await uploadOf(REQUESTS[sample], new File([text], 'year.csv'));
  return { upload, kwh: dec(total).div(100).toFixed(), text: scale === 1 ? text : '' };
}

/** Enough different years, sent in turn, that none finds its own words remembered. */
async function yearsOf(sample: Sample) {
  const years = await Promise.all(Array.from({ length: YEARS }, (_, index) => yearOf(sample, 1 + index / 200)));
  const turns = (function* () {
    for (;;) yield* years;
  })();
  return { sample, text: years[0]?.text ?? '', next: () => turns.next().value };
}
type Years = Awaited<ReturnType<typeof yearsOf>>;

async function timed(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

async function inTurn(times: number, work: () => unknown): Promise<number[]> {
  const all: number[] = [];
  while (all.length < times) all.push(await timed(work));
  return all;
}

const together = <Result>(work: () => Promise<Result>): Promise<Result[]> =>
  Promise.all(Array.from({ length: CLIENTS }, work));

async function measureComparing(url: string, { sample, text, next }: Years): Promise<void> {
  const compare = ({ upload } = next()): Promise<Buffer> => post(`${url}/api/v1/compare`, upload);
  await together(() => inTurn(YEARS / CLIENTS, async (year = next()) => requirePriced(await compare(year), year.kwh)));
  const [split, alone, crowded]: [number[], number[], number[]] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    split.push(...(await inTurn(5, () => Papa.parse(text, { delimiter: ',', newline: '\r\n' }))));
    alone.push(...(await inTurn(5, compare)));
    crowded.push((await timed(() => together(() => inTurn(3, compare)))) / (3 * CLIENTS));
  }
  const [p = 0, one = 0, each = 0] = [split, alone, crowded].map(median);
  console.log(`${sample}: P ${p.toFixed(1)} ms, alone ${one.toFixed(1)} ms, among eight ${each.toFixed(1)} ms`);
  target(`${sample}, alone, in P`, one / p, { atMost: 2 });
  target(`${sample}, from eight clients, in P`, each / p, { atMost: 1.2 });
}

async function measureHealth(url: string): Promise<void> {
  const body = JSON.stringify({ ...REQUESTS.plant, usage: reduceProfile(sampleProfile('plant')) });
  const asked: Upload = { body: new TextEncoder().encode(body), type: 'application/json' };
  const advise = (): Promise<Buffer> => post(`${url}/api/v1/advice`, asked);
  await together(advise);
  const advice = median(await inTurn(15, advise));
  const waits: number[] = [];
  let busy = true;
  const asking = together(() => inTurn(10, advise)).finally(() => (busy = false));
  while (busy) {
    waits.push(await timed(async () => (await fetch(`${url}/api/health`)).text()));
    await sleep(20);
  }
  await asking;
  const p95 = waits.sort((a, b) => a - b)[Math.ceil(0.95 * waits.length) - 1] ?? NaN;
  console.log(`advice ${advice.toFixed(1)} ms; health p50 ${median(waits).toFixed(1)} ms, p95 ${p95.toFixed(1)} ms`);
  target('a health check among eight advices, p95, in advices', p95 / advice, { atMost: 0.5 });
}

/** The next request over the median of the warm ones that follow it. */
async function firstOverWarm(url: string, { next }: Years, when: string): Promise<number> {
  const [first = 0, ...later] = await inTurn(31, () => post(`${url}/api/v1/compare`, next().upload));
  const warm = median(later.slice(15));
  console.log(`${when}: first ${first.toFixed(0)} ms, warm ${warm.toFixed(0)} ms`);
  return first / warm;
}

const [plant, workshop] = [await yearsOf('plant'), await yearsOf('workshop')];
const firsts: number[] = [];
for (let start = 1; start <= STARTS; start++)
  await withServer(async ({ url }) => {
    firsts.push(await firstOverWarm(url, plant, 'after a start'));
    if (start < STARTS) return;
    target('the first request after a start, in warm ones', median(firsts), { atMost: 2 });
    for (const years of [plant, workshop]) await measureComparing(url, years);
    await measureHealth(url);
    await sleep(QUIET_SECONDS * 1000);
    const quiet = `after ${QUIET_SECONDS} quiet seconds`;
    target(`the first request ${quiet}, in warm ones`, await firstOverWarm(url, plant, quiet), { atMost: 2 });
  });
