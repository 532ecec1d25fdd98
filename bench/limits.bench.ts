// The largest requests that the public API takes, and some beyond its limits. Each is sent alone, and the figure is
// the time for which it keeps the server's event loop from everyone else: the longest wait of a health check meanwhile.
import { addDays, addMonths, monthRange } from '@/lib/core/calendar';
import { MOST_CHECKED } from '@/lib/explain/check-invoice';
import { INVOICE_KINDS } from '@/lib/explain/check/invoice';
import * as limits from '@/lib/pricing/request';
import { withServer } from './server';
import { target } from './target';

const MOST_SECONDS = 1.5;
const ADVICE_MONTHS = 60;

const list = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => item(index));
const month = (index: number) => monthRange(addMonths('2000-01-01', index));
const period = (index: number) => ({
  ...month(index),
  ...{ kwh: 90_000 + index, ntKwh: 3000, peakKw: 400 + ((Math.abs(index) * 37) % 300) },
  ...{ inductiveKvarh: 70_000, capacitiveKvarh: 50 },
});
const midMonth = (index: number): string => addDays(month(index).from, 14);

/** The decision with the most rates, with overruns and surcharges in every month. */
function lowVoltage(months: number, changes: number, earlier = limits.MOST_EARLIER): object {
  const contract = { decision: '0276/2016/E', rate: 'C2', point: { voltage: 'NN', metering: 'A', breaker: '3x63' } };
  return {
    ...contract,
    usage: list(months, period),
    changes: list(changes, (index) => ({ from: midMonth(index), breaker: `3x${40 + index}` })),
    earlier: list(earlier, (index) => ({
      ...contract,
      usage: [period(-1 - index)],
      changes: list(limits.MOST_EARLIER_CHANGES, (day) => ({
        from: addDays(midMonth(-1 - index), day),
        breaker: '3x50',
      })),
    })),
  };
}

function highVoltage(months: number, changes: number): object {
  return {
    ...{ decision: '0198/2021/E', rate: 'X2', point: { voltage: 'VN', mrkKw: 800, rk: { kw: 450, type: '12m' } } },
    usage: list(months, period),
    changes: list(changes, (index) => ({ from: midMonth(index), rate: 'X2', rk: { kw: 450 + index } })),
  };
}

function traction(months: number, changes: number): object {
  const points = list(limits.MOST_TRACTION_POINTS, (at) => ({
    name: `${at}`,
    mrkKw: 800,
    usage: list(months, period),
  }));
  const peaks = list(months, (index) => ({ month: month(index).from.slice(0, 7), kw: 9000 }));
  return { ...highVoltage(months, changes), traction: { points, peaks } };
}

const { MOST_PERIODS, MOST_CHANGES } = limits;
const GROUP_MONTHS = limits.MOST_TRACTION_PERIODS / limits.MOST_TRACTION_POINTS;
const largest = (months: number): Record<string, object> => ({
  NN: lowVoltage(months, MOST_CHANGES),
  VN: highVoltage(months, MOST_CHANGES),
  traction: traction(GROUP_MONTHS, GROUP_MONTHS),
});
const invoice = INVOICE_KINDS.map((kind) => ({ kind, amount: '1234.56' }));
const oneDay = (index: number) => ({ from: addDays('1990-01-01', index), to: addDays('1990-01-01', index) });

type Case = [route: string, name: string, body: object, status?: number];
const CASES: Case[] = [
  ...Object.entries(largest(MOST_PERIODS)).flatMap(([name, body]): Case[] => [
    ['quote', name, body],
    ['compare', name, body],
    ['explain', name, { before: { ...body, changes: [] }, after: body }],
  ]),
  ...Object.entries(largest(ADVICE_MONTHS)).map(([name, body]): Case => ['advice', name, body]),
  ['check', 'NN', { ...lowVoltage(MOST_CHECKED - MOST_CHANGES, MOST_CHANGES, 0), invoice }],
  ['check', 'traction', { ...traction(2, 2), invoice }],
  ['compare', 'refusing 20,000 periods', { ...highVoltage(0, 0), usage: list(20_000, oneDay) }, 422],
  ['compare', 'refusing 600,000 empty periods', { ...highVoltage(0, 0), usage: list(600_000, () => ({})) }, 422],
];

async function longestHold(url: string, [route, name, body, status = 200]: Case): Promise<number> {
  let [answered, longest] = [false, 0];
  const sending = fetch(`${url}/api/v1/${route}`, { method: 'POST', body: JSON.stringify(body) });
  void sending.finally(() => (answered = true));
  while (!answered) {
    const sent = performance.now();
    await (await fetch(`${url}/api/health`)).text();
    longest = Math.max(longest, performance.now() - sent);
  }
  const response = await sending;
  const text = await response.text();
  if (response.status !== status) throw new Error(`${route}, ${name}: ${response.status} ${text.slice(0, 500)}`);
  return longest / 1000;
}

await withServer(async ({ url }) => {
  // The first of two runs also loads and compiles the route.
  for (const entry of CASES) {
    const seconds = Math.min(await longestHold(url, entry), await longestHold(url, entry));
    target(`${entry[0]}, ${entry[1]}: seconds`, seconds, { atMost: MOST_SECONDS });
  }
});
