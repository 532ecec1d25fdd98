import type { Draft } from './draft';

type Branch = Record<string, unknown>;

const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

function same(a: unknown, b: unknown): boolean {
  if (!isBranch(a) || !isBranch(b)) return a === b;
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) => same(a[key], b[key]));
}

/** What tells one item of a list from another, so that a change is never moved onto its neighbour. */
const IDENTITY = [
  'code',
  'mechanism',
  'kind',
  'method',
  'upToAmps',
  'upToTg',
  'kva',
  'ground',
  'rate',
  'rates',
  'length',
];

function merge(base: unknown, mine: unknown, theirs: unknown, path: string[], clashes: string[]): unknown {
  if (same(mine, base) || same(mine, theirs)) return theirs;
  if (same(theirs, base)) return mine;
  const [from, a, b] = [base, mine, theirs];
  const alike = isBranch(from) && isBranch(a) && isBranch(b);
  if (!alike || (path.length > 1 && IDENTITY.some((key) => !same(a[key], from[key]) || !same(b[key], from[key])))) {
    clashes.push(path.slice(1).join('.'));
    return mine;
  }
  const entries = [...new Set([...Object.keys(a), ...Object.keys(b)])].map(
    (key) => [key, merge(from[key], a[key], b[key], [...path, key], clashes)] as const,
  );
  return Array.isArray(a)
    ? entries.map(([, value]) => value)
    : Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Two people's changes to `base` together. Where both changed the same thing, `clashes` has its path and nothing may be saved. */
export function mergeDrafts(base: Draft, mine: Draft, theirs: Draft): { draft: Draft; clashes: string[] } {
  const clashes: string[] = [];
  const draft = merge(base, mine, theirs, [], clashes) as Draft;
  return { draft, clashes: [...new Set(clashes)] };
}
