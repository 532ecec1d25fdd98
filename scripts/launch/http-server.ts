import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Refusal } from '@/lib/core/refusal';
import { negotiateLocale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { CLIENT_ADDRESS_HEADER, proxyMatcher, resolveClientAddress } from '@/lib/server/platform/client-address';
import { problemResponse } from '@/lib/server/platform/http/failure';
import { log } from '@/lib/server/platform/log';
import { securityHeaders } from '@/lib/server/platform/security-headers';
import { settings, SetupError } from '@/lib/server/platform/settings';

/** Longer than the idle time of the usual reverse proxies, which would otherwise reuse a closing connection. */
const KEEP_ALIVE_MS = 75_000;
const LAST_REQUESTS_MS = 5000;

export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Leaves out the query and any segment long enough to be a token or an identifier. */
function loggedPath(url: string): string {
  return url
    .replace(/\?.*/s, '')
    .replace(/[^/]{16,}/g, (segment) => (/^[a-z]+(-[a-z]+)+$/.test(segment) ? segment : '*'));
}

function logWhenDone({ method, url = '' }: IncomingMessage, response: ServerResponse): void {
  const started = performance.now();
  const level = url.startsWith('/_next/') || url === '/api/health' ? 'debug' : 'info';
  response.once('finish', () => {
    const ms = Math.round(performance.now() - started);
    log[level]({ method, path: loggedPath(url), status: response.statusCode, ms }, 'Request');
  });
}

/** Next.js would take it for a fault of ours. */
function hasBrokenEscape(url = ''): boolean {
  try {
    decodeURIComponent(url.replace(/\?.*/s, ''));
    return false;
  } catch {
    return true;
  }
}

async function refusePath({ headers }: IncomingMessage, response: ServerResponse): Promise<void> {
  const refusal = new Refusal([{ message: msg('server.brokenPath') }], 400);
  const problem = problemResponse(refusal, negotiateLocale(headers['accept-language'] ?? null));
  response.writeHead(problem.status, Object.fromEntries(problem.headers)).end(await problem.text());
}

function explain(error: NodeJS.ErrnoException): string {
  const { host, port } = settings();
  if (error.code === 'EADDRINUSE') return `Port ${port} is in use. Stop what uses it, or set PORT to another.`;
  if (error.code === 'EACCES') return `This user may not listen on port ${port}. Set PORT to 1024 or above.`;
  return `Cannot listen on ${host}:${port} (${error.code}). HOST must be an address of this machine.`;
}

/** Takes the port at once, so that a clash shows before any slow step. Requests wait for `handler`. */
export async function listen(handler: Promise<RequestHandler>): Promise<Server> {
  const { host, port, trustedProxies } = settings();
  const isProxy = proxyMatcher(trustedProxies);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    const { headers, socket } = request;
    const client = resolveClientAddress(socket.remoteAddress ?? '', String(headers['x-forwarded-for'] ?? ''), isProxy);
    headers[CLIENT_ADDRESS_HEADER] = headers['x-forwarded-for'] = client;
    response.setHeaders(securityHeaders(settings().publicUrl));
    logWhenDone(request, response);
    if (hasBrokenEscape(request.url)) return refusePath(request, response);
    try {
      await (
        await handler
      )(request, response);
    } catch (err) {
      log.error({ err }, 'A request failed');
      if (!response.headersSent) response.writeHead(500);
      response.end();
    }
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new SetupError(explain(error as NodeJS.ErrnoException));
  }
  process.env.PORT = String((server.address() as AddressInfo).port);
  return server;
}

/** Lets the requests in progress finish, for a while. */
export async function stopListening(server: Server, patienceMs = LAST_REQUESTS_MS): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await once(server.close(), 'close', { signal: AbortSignal.timeout(patienceMs) }).catch(() => undefined);
  clearInterval(sweep);
}
