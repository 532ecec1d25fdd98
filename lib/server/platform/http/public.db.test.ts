import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { nonNegativeDecimal, parseInput } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import { CLIENT_ADDRESS_HEADER } from '../client-address';
import { db } from '../db';
import { filesOf, jsonField, readForm, readJson } from './body';
import { publicRoute } from './public';
import { fileResponse } from './respond';

const post = (body, headers = {}) =>
  new Request('http://localhost/api', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { 'accept-language': 'en', ...headers },
  } as RequestInit);

const schema = z.object({ usage: z.array(z.object({ kwh: nonNegativeDecimal })) });
const echo = publicRoute(async ({ request }) => ({
  ...parseInput(schema, await readJson(request)),
  note: msg('input.required'),
}));
const upload = publicRoute(async ({ request }) => {
  const form = await readForm(request, 1);
  return { names: filesOf(form).map(({ name }) => name), options: await jsonField(form, 'options') };
});

afterEach(() => vi.unstubAllEnvs());

describe('a public route', () => {
  it('answers in the language asked for', async () => {
    const response = await echo(post('{"usage":[{"kwh":1.5}]}', { 'accept-language': 'sk' }));
    expect(await response.json()).toEqual({ usage: [{ kwh: '1.5' }], note: 'Zadajte hodnotu.' });
  });

  it('names the field and the cause of a refusal', async () => {
    const response = await echo(post('{"usage":[{"kwh":-1}]}'));
    expect(response.status).toBe(422);
    expect(response.headers.get('content-type')).toBe('application/problem+json');
    expect((await response.json()).detail).toBe('usage.0.kwh: Cannot be negative, but is -1.');
  });

  it('asks for a decimal point only where a comma is the fault', async () => {
    const said = async (kwh) =>
      (await (await echo(post(JSON.stringify({ usage: [{ kwh }] }), { 'accept-language': 'sk' }))).json()).detail;
    expect(await said('1 234,5')).toContain('1234.5');
    expect(await said('12,5 kWh')).toBe(
      'usage.0.kwh: „12,5 kWh“ nie je číslo. Zadajte ho číslicami, bez jednotky a medzier.',
    );
  });

  it('refuses broken JSON, and an endless body without reading it all', async () => {
    expect((await echo(post('{"usage":'))).status).toBe(400);
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
    expect((await echo(post(endless))).status).toBe(413);
  });

  it('reads files and a JSON field from a form, within its limit', async () => {
    const form = new FormData();
    form.set('options', '{"unit":"kW"}');
    expect((await (await upload(post(form))).json()).detail).toBe('file: No file was sent.');
    form.append('file', new File(['1'], 'január.csv'));
    expect(await (await upload(post(form))).json()).toEqual({ names: ['január.csv'], options: { unit: 'kW' } });
    expect((await upload(post(form, { 'content-length': '4000000' }))).status).toBe(413);
    expect((await upload(post('{}'))).status).toBe(415);
    expect((await upload(post('x', { 'content-type': 'multipart/form-data; boundary=b' }))).status).toBe(400);
  });

  it('limits each client, whatever it claims to forward, until the window ends', async () => {
    vi.stubEnv('RATE_LIMIT_PER_MINUTE', '3');
    const call = (client, forwarded = '') =>
      echo(post('{"usage":[]}', { [CLIENT_ADDRESS_HEADER]: client, 'x-forwarded-for': forwarded }));
    const responses = await Promise.all([1, 2, 3, 4, 5].map((n) => call('192.0.2.1', `198.51.100.${n}`)));
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 200, 200, 429, 429]);
    expect(Number(responses.find(({ status }) => status === 429).headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await call('192.0.2.2')).status).toBe(200);
    await db.rateLimit.updateMany({ data: { resetAt: new Date(Date.now() - 1000) } });
    expect((await call('192.0.2.1')).status).toBe(200);
  });

  it('keeps its own faults to itself, and tells a lost database from them', async () => {
    const faulty = await publicRoute(() => Promise.reject(new Error('a private detail')))(post(''));
    expect(faulty.status).toBe(500);
    expect(await faulty.text()).not.toContain('private detail');
    const cut = publicRoute(() => db.$queryRaw`SELECT pg_terminate_backend(pg_backend_pid())`);
    expect((await cut(post(''))).status).toBe(503);
  });
});

it('keeps a file name from breaking out of its header', () => {
  expect(fileResponse('Dielňa "A"\r\n.csv', 'text/csv', '').headers.get('content-disposition')).toBe(
    `attachment; filename="Dielna-A-.csv"; filename*=UTF-8''Diel%C5%88a%20%22A%22--.csv`,
  );
});
