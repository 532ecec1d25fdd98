import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { sum } from '@/lib/core/decimal';

const GIVE_UP_MS = 120_000;

export interface Upload {
  /** The whole form, encoded once, so that the client takes little of the server's cores. */
  body: Uint8Array<ArrayBuffer>;
  type: string;
}

export async function uploadOf(request: object, file: File): Promise<Upload> {
  const form = new FormData();
  form.set('request', JSON.stringify(request));
  form.set('file', file);
  const encoded = new Response(form);
  return { type: encoded.headers.get('content-type') ?? '', body: new Uint8Array(await encoded.arrayBuffer()) };
}

/** The answer's bytes, once the last has arrived. */
export async function post(url: string, { body, type }: Upload): Promise<Buffer> {
  const sending = request(url, {
    method: 'POST',
    headers: { 'content-type': type },
    signal: AbortSignal.timeout(GIVE_UP_MS),
  });
  const [response] = (await once(sending.end(body), 'response')) as [IncomingMessage];
  const answer = Buffer.concat(await response.toArray());
  if (response.statusCode !== 200) throw new Error(`${response.statusCode} ${answer.toString()}`);
  return answer;
}

/** Throws unless the comparison priced all the energy that was uploaded. */
export function requirePriced(comparison: Buffer, kwh: string): void {
  const { best } = JSON.parse(comparison.toString()) as { best: { periods: { kwh: string }[] } };
  const priced = sum(best.periods.map((period) => period.kwh));
  if (!priced.eq(kwh)) throw new Error(`${priced.toFixed()} kWh were priced, not ${kwh}`);
}
