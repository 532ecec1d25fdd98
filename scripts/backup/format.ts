// A backup is gzipped JSON lines: a header, then each table's heading and its rows as arrays of text, then an end mark.
import fs from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { SetupError } from '@/lib/server/platform/settings';

export const FORMAT = 'sadzobnik-backup-1';

const header = z.object({
  format: z.literal(FORMAT),
  takenAt: z.string(),
  migrations: z.array(z.string()),
  queues: z.array(z.string()),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});
const heading = z.object({ table: z.string(), columns: z.array(z.string()) });
const end = z.object({ totalRows: z.number() });
const mark = z.union([header, heading, end]);

export type Header = z.infer<typeof header>;
export type Heading = z.infer<typeof heading>;
export type Mark = z.infer<typeof mark>;

/** Node's own line reader also breaks at U+2028 and U+2029, which JSON leaves as they are. */
async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of chunks) {
    const lines = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines;
  }
  if (rest) yield rest;
}

/** Rows come as the JSON text that they are, for the database to parse. */
export async function* readBackup(file: string): AsyncGenerator<Mark | string> {
  const input = pipeline(fs.createReadStream(file), createGunzip(), () => undefined);
  try {
    for await (const line of linesOf(input.setEncoding('utf8')))
      yield line.startsWith('[') ? line : mark.parse(JSON.parse(line));
  } catch (cause) {
    const missing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
    throw new SetupError(missing ? `There is no file ${file}.` : `${file} is damaged or is not a backup.`, { cause });
  } finally {
    input.destroy();
  }
}

/** Reads the whole file, so that a damaged one is refused before anything changes. */
export async function verifyBackup(file: string): Promise<Header> {
  let found: Header | undefined;
  let rows = 0;
  let whole = false;
  for await (const entry of readBackup(file)) {
    if (typeof entry === 'string') rows++;
    else if ('format' in entry) found = entry;
    whole = typeof entry !== 'string' && 'totalRows' in entry && entry.totalRows === rows;
  }
  if (!found || !whole) throw new SetupError(`${file} is damaged or is not a backup.`);
  return found;
}
