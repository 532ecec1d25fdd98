import pg from 'pg';

/**
 * The adapter writes instants with no offset, so a session must run in UTC. And only the database may end a
 * transaction that takes too long: Prisma's own timer rolls back under a nested write, whose rest then commits alone.
 * The address's `options` may change the limits, but not the zone.
 */
const SET_UP = `
  SELECT set_config(name, value, false)
  FROM (VALUES ('TimeZone', 'UTC'), ('statement_timeout', '50s'), ('idle_in_transaction_session_timeout', '5min'))
    AS ours (name, value) JOIN pg_settings USING (name)
  WHERE name = 'TimeZone' OR source <> 'client'`;

/** Not as options of the connection: those of the address would replace them, and a pooler refuses most. */
export async function setUpSession(client: pg.ClientBase): Promise<void> {
  await client.query(SET_UP);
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
