import pg from 'pg';

/**
 * The adapter writes instants with no offset, so a session must run in UTC. And only the database may end a
 * transaction that takes too long: Prisma's own timer rolls back under a nested write, whose rest then commits alone.
 */
const SESSION = { TimeZone: 'UTC', statement_timeout: '50s', idle_in_transaction_session_timeout: '5min' };

/** `options` in an address replace any given beside it, so ours go into it. Only the time zone is ours alone. */
export function withSessionOptions(databaseUrl: string): string {
  const url = new URL(databaseUrl);
  const { TimeZone, ...limits } = SESSION;
  const flags = (values: object): string[] => Object.entries(values).map(([name, value]) => `-c ${name}=${value}`);
  const options = [...flags(limits), url.searchParams.get('options') ?? '', ...flags({ TimeZone })].join(' ');
  const others = url.search.slice(1).split('&');
  url.search = [...others.filter((pair) => !/^(options=|$)/.test(pair)), `options=${encodeURIComponent(options)}`].join(
    '&',
  );
  return url.href;
}

type Query = (...args: unknown[]) => unknown;

/** Prisma asks for the relations of an `include` all at once, also on a transaction's one connection. These take turns. */
export class QueueingClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    const send = this.query.bind(this) as Query;
    let last: Promise<unknown> = Promise.resolve();
    const query: Query = (...args) => {
      // The pool passes a callback, and has the connection to itself.
      if (typeof args.at(-1) === 'function') return send(...args);
      const result = last.then(() => send(...args));
      last = result.catch(() => undefined);
      return result;
    };
    Object.assign(this, { query });
  }
}
