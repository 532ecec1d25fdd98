import fs from 'node:fs';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import pg from 'pg';
import { SetupError } from '@/lib/server/platform/settings';
import { ROOT } from '../launch/bootstrap.mjs';
import { withConnection } from './connection';
import { openScratchDatabase } from './embedded';
import { migrate } from './migrations';

const SCHEMA_FOLDER = path.join(ROOT, 'prisma/schema');
const { CHAR, TEXT } = pg.types.builtins;

/** Indexes that a migration may add by hand, since the Prisma schema cannot say all that they do. */
const HAND_WRITTEN_INDEXES = `
  SELECT class.relname AS name
  FROM pg_index JOIN pg_class class ON class.oid = indexrelid JOIN pg_am method ON method.oid = class.relam
  WHERE indpred IS NOT NULL OR indexprs IS NOT NULL OR indisexclusion OR indnullsnotdistinct
    OR indnatts > indnkeyatts OR method.amname <> 'btree' OR pg_get_indexdef(indexrelid) ~ '_ops|COLLATE'`;

/** The package expects a bundler to link its WebAssembly, which Node 20 does not do. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const bindingsUrl = import.meta.resolve('@prisma/schema-engine-wasm/schema_engine_bg');
  const bindings = await import(bindingsUrl);
  const code = fs.readFileSync(new URL('schema_engine_bg.wasm', bindingsUrl));
  const { instance } = await WebAssembly.instantiate(code, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings.SchemaEngine;
}

const Engine = await loadEngine();

/** The engine reads catalog columns of PostgreSQL's one-byte "char" type, which Prisma's adapter refuses. */
function catalogAdapter(pool: pg.Pool): PrismaPg {
  const charColumns = new WeakMap<object, number[]>();
  const query = pool.query.bind(pool);
  pool.query = (async (config: pg.QueryConfig) => {
    const result = await query(config);
    const columns = result.fields?.flatMap(({ dataTypeID }, column) => (dataTypeID === CHAR ? [column] : [])) ?? [];
    for (const column of columns) Object.assign(result.fields[column] ?? {}, { dataTypeID: TEXT });
    if (result.rows) charColumns.set(result.rows, columns);
    return result;
  }) as typeof pool.query;

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      for (const column of charColumns.get(result.rows) ?? []) result.columnTypes[column] = ColumnTypeEnum.Character;
      return result;
    };
    return adapter;
  };
  return factory;
}

export interface SchemaFile {
  path: string;
  content: string;
}

function readSchema(): SchemaFile[] {
  return fs
    .readdirSync(SCHEMA_FOLDER)
    .filter((name) => name.endsWith('.prisma'))
    .sort()
    .map((name) => ({ path: name, content: fs.readFileSync(path.join(SCHEMA_FOLDER, name), 'utf8') }));
}

/** The SQL that would bring the database at `url` to the Prisma schema; empty when they agree. */
export async function diffSchema(url: string, files: SchemaFile[]): Promise<string> {
  const pool = new pg.Pool({ connectionString: url });
  try {
    const engine = await Engine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(catalogAdapter(pool)),
    );
    const { stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: SCHEMA_FOLDER },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: null,
      filters: { externalTables: [], externalEnums: [] },
    });
    const { rows: handWritten } = await pool.query<{ name: string }>({ text: HAND_WRITTEN_INDEXES });
    return (stdout ?? '')
      .replace(/-- DropIndex\nDROP INDEX (?:"public"\.)?"(.+)";\n*/g, (statement, index) =>
        handWritten.some(({ name }) => name === index) ? '' : statement,
      )
      .replace('-- This is an empty migration.', '')
      .trim();
  } catch (cause) {
    throw new SetupError(`The schema could not be compared: ${(cause as Error).message}`, { cause });
  } finally {
    await pool.end();
  }
}

/** What the Prisma schema has that the migrations lack, as SQL. */
export async function unmigratedChanges(): Promise<string> {
  const database = await openScratchDatabase();
  try {
    await withConnection(database.url, migrate);
    return await diffSchema(database.url, readSchema());
  } finally {
    await database.close();
  }
}
