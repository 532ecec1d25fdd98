// Until code has run a few times it is loaded, interpreted and slow, so the server does the main job on invented
// readings before it lets anyone in. Nothing of it is stored but a count in the rate limiter.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { duplexPair } from 'node:stream';
import { wallAt, wallText } from '@/lib/readings/clock';
import { QUARTER_HOUR_MS } from '@/lib/readings/profile';
import { sampleProfile } from '@/lib/readings/samples';
import { CLIENT_ADDRESS_HEADER } from '@/lib/server/platform/client-address';
import { WORKERS_AT_ONCE } from '@/lib/server/platform/workers/pool';
import type { RequestHandler } from './http-server';

/** After some minutes with no request, the next one would take four times as long. */
const REPEAT_MS = 45_000;

/** Under shipped decisions, which every installation has. */
const REQUESTS = [
  { decision: '0198/2021/E', point: { voltage: 'VN', mrkKw: 800, rk: { kw: 500, type: '12m' } } },
  { decision: '0107/2018/E', point: { voltage: 'NN', metering: 'A', breaker: '3x1000' } },
];

/** The same year in the usual ways of writing one: a meter's own, a Slovak portal's and a logger's. */
function sampleFiles(): File[] {
  const { start, channels } = sampleProfile('plant');
  const rows = Array.from(channels.offtake, (offtake, index) => {
    const values = [offtake, channels.inductive?.[index] ?? 0].map((milliwatts) => Math.round(milliwatts / 1e4) / 100);
    return `${wallText(wallAt(start + index * QUARTER_HOUR_MS, 'local'))},${values.join()}`;
  }).join('\r\n');
  const DATE = /^(\d+)-(\d+)-(\d+)T(.*)/gm;
  return [
    `start,offtake kW,inductive kVAr\r\n${rows}`,
    `Začiatok;Odber [kW];Jalový odber [kVAr];Stav\r\n${rows.replaceAll(',', ';').replaceAll('.', ',').replace(DATE, '$3.$2.$1 $4;OK')}`,
    `\uFEFFdate,usage kWh,lagging kVArh,number,line\r\n${rows.replace(DATE, '$3/$2/$1 $4,$3,L$2')}`,
  ].map((content) => new File([content], 'sample.csv'));
}

/** Sends requests to `handler` through no port, and throws unless one is answered. */
function callerOf(handler: RequestHandler): (path: string, form?: FormData) => Promise<void> {
  const server = createServer(handler);
  return async (path, form) => {
    const encoded = new Response(form);
    const body = Buffer.from(await encoded.arrayBuffer());
    const [ours, theirs] = duplexPair();
    server.emit('connection', theirs);
    const sending = request({
      path,
      method: form ? 'POST' : 'GET',
      headers: { ...Object.fromEntries(encoded.headers), [CLIENT_ADDRESS_HEADER]: randomUUID() },
      createConnection: () => ours as Socket,
    });
    const [response] = (await once(sending.end(body), 'response')) as [IncomingMessage];
    const answer = Buffer.concat(await response.toArray());
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}: ${answer.toString()}`);
  };
}

export async function rehearse(handler: RequestHandler): Promise<void> {
  const call = callerOf(handler);
  const forms = sampleFiles().map((file, index) => {
    const form = new FormData();
    form.set('request', JSON.stringify(REQUESTS[index % REQUESTS.length]));
    form.set('file', file);
    return form;
  });
  // As many at once as there are workers, so that each gets one.
  const onEveryWorker = (path: string, form?: FormData): Promise<unknown> =>
    Promise.all(Array.from({ length: WORKERS_AT_ONCE }, () => call(path, form)));
  await Promise.all([call('/compare'), call('/api/readings/preview', forms[1])]);
  await onEveryWorker('/api/v1/advice', forms[0]);
  for (const form of forms.slice(1)) await onEveryWorker('/api/v1/compare', form);
  // A lone request always goes to the first worker.
  for (const form of forms) await call('/api/v1/compare', form);
  // A failure here, such as the database being down, shows in the health check.
  setInterval(() => void call('/api/v1/compare', forms.at(-1)).catch(() => undefined), REPEAT_MS).unref();
}
