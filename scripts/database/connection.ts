import pg from 'pg';
import { SetupError } from '@/lib/server/platform/settings';

export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 15_000 });
  // A lost connection also fails the query in progress, which is where it is handled.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return client;
  } catch (cause) {
    const reason = cause instanceof AggregateError ? cause.errors[0] : cause;
    const place = `${client.host}:${client.port}/${client.database}`;
    throw new SetupError(`Cannot connect to the database at ${place}: ${(reason as Error).message}`, { cause });
  }
}

export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export function databaseAt(serverUrl: string, name: string): string {
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}

/** Makes a database beside the one at `serverUrl` unless it exists, and gives its address. */
export async function createDatabase(serverUrl: string, name: string, template = 'template1'): Promise<string> {
  await withConnection(serverUrl, async (client) => {
    const { rowCount } = await client.query('SELECT FROM pg_database WHERE datname = $1', [name]);
    if (!rowCount)
      await client.query(`CREATE DATABASE ${pg.escapeIdentifier(name)} TEMPLATE ${pg.escapeIdentifier(template)}`);
  });
  return databaseAt(serverUrl, name);
}
