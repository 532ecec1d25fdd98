import type pg from 'pg';

/** The application's tables, the job queue's and the launcher's. */
export const OUR_SCHEMAS = ['public', 'pgboss', 'launcher'];

/** Fixes how values are written as text, whatever the server's defaults are. */
export const PLAIN_VALUES = `
  SET LOCAL timezone = 'UTC'; SET LOCAL datestyle = 'ISO, YMD'; SET LOCAL intervalstyle = 'postgres';
  SET LOCAL bytea_output = 'hex'; SET LOCAL extra_float_digits = 3; SET LOCAL statement_timeout = 0`;

/** Names are quoted for use in SQL. */
export interface Table {
  name: string;
  columns: string[];
  types: string[];
}

const NOT_OF_AN_EXTENSION = `NOT EXISTS (SELECT FROM pg_depend WHERE objid = class.oid AND deptype = 'e')`;

/** A partition is reached through its parent, and a generated column fills itself. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT format('%I.%I', nspname, relname) AS name,
       array_agg(quote_ident(attname) ORDER BY attnum) AS columns,
       array_agg(format_type(atttypid, atttypmod) ORDER BY attnum) AS types
     FROM pg_class class
       JOIN pg_namespace space ON space.oid = relnamespace
       JOIN pg_attribute ON attrelid = class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     WHERE nspname = ANY($1) AND relkind IN ('r', 'p') AND NOT relispartition AND ${NOT_OF_AN_EXTENSION}
     GROUP BY nspname, relname ORDER BY nspname, relname`,
    [OUR_SCHEMAS],
  );
  return rows;
}
