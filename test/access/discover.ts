import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { AREAS } from '@/lib/core/areas';

export interface Entrance {
  /** File and export. */
  key: string;
  kind: 'action' | 'route' | 'page';
  run: (...args: unknown[]) => Promise<unknown>;
}

const ROOT = path.join(import.meta.dirname, '../..');
const DIRECTIVE = /^\s*['"]use server['"]/m;
const METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;

function kindOf(file: string, source: string): Entrance['kind'] | undefined {
  if (DIRECTIVE.test(source)) {
    if (/^ +['"]use server['"]/m.test(source)) throw new Error(`${file} has an inline action, which no test can call`);
    return 'action';
  }
  if (/^app\/.*route\.tsx?$/.test(file)) return 'route';
  const inArea = Object.values(AREAS).some((area) => file.replace(/\/\([^/]*\)/g, '').startsWith(`app${area}/`));
  if (file.endsWith('/page.tsx') && (inArea || source.includes('privatePage'))) return 'page';
  return undefined;
}

/** Every server action, every route and every private page in the sources. */
export async function discoverEntrances(): Promise<Entrance[]> {
  const files = ['app', 'components', 'lib']
    .flatMap((folder) => readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`))
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file));
  const entrances: Entrance[] = [];
  for (const file of files) {
    const kind = kindOf(file, readFileSync(path.join(ROOT, file), 'utf8'));
    if (!kind) continue;
    for (const [name, run] of Object.entries<Entrance['run']>(await import(/* @vite-ignore */ path.join(ROOT, file))))
      if (kind === 'action' || (kind === 'route' ? METHOD.test(name) : name === 'default'))
        entrances.push({ key: kind === 'page' ? file : `${file}#${name}`, kind, run });
  }
  return entrances;
}
