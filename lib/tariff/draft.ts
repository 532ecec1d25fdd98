import type { Decision } from './decision';

/** Why a person must look at a value before the decision is published. */
export const FLAGS = [
  /** Not found in the text. */
  'missing',
  /** A rule in prose: its form is the template's, its figures are the text's. */
  'prose',
  /** Not found in the text, so the template's value stands in. Never a price. */
  'assumed',
  /** Taken from the reasons, not from the operative part. */
  'reasons',
  /** A garbled limit, mended from the next row. */
  'repaired',
  /** Its label is illegible, so its place tells what it is. */
  'position',
  /** Printed per MW and kept per kW. */
  'converted',
  /** Printed in another unit than the prices beside it, and kept in theirs. */
  'rescaled',
  /** Printed without a unit, which its size then tells. */
  'unit',
  /** A name from a scan that lost its accents. */
  'scan',
  /** Carried over from another decision. */
  'copied',
  /** What a copy cannot know of the new decision. */
  'unknown',
] as const;
export type Flag = (typeof FLAGS)[number];

export interface Mark {
  /** The line of the source text, from 1. */
  line?: number;
  /** Gone once a person has confirmed or changed the value. */
  flag?: Flag;
}

/** By dotted path, such as `rates.0.charges.1.price`. */
export type Marks = Record<string, Mark>;

export type Incomplete<T> = T extends (infer Item)[]
  ? Incomplete<Item>[]
  : T extends object
    ? { [K in keyof T]?: Incomplete<T[K]> }
    : T;

export type DraftDecision = Incomplete<Decision>;

export interface Draft {
  decision: DraftDecision;
  marks: Marks;
}

export const isUnder = (path: string, parent: string): boolean => path === parent || path.startsWith(`${parent}.`);

export function valueAt(root: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}

/** A copy of `root` that shares every branch but the changed one. `undefined` removes the field. */
function withValue(root: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(root)) return root.with(Number(key), withValue(root[Number(key)], rest, value));
  const { [key]: old, ...others } = (root ?? {}) as Record<string, unknown>;
  const next = withValue(old, rest, value);
  return next === undefined ? others : { ...(root as object), [key]: next };
}

function remarked(marks: Marks, change: (path: string, mark: Mark) => [string, Mark] | undefined): Marks {
  return Object.fromEntries(
    Object.entries(marks).flatMap(([path, mark]) => {
      const changed = change(path, mark);
      return changed && (changed[1].line || changed[1].flag) ? [changed] : [];
    }),
  );
}

/** Typing a value settles its flag and keeps its line; replacing a whole part drops the marks inside it. */
export function setValue({ decision, marks }: Draft, path: string, value: unknown): Draft {
  return {
    decision: withValue(decision, path.split('.'), value) as DraftDecision,
    marks: remarked(marks, (at, mark) => {
      if (at === path) return [at, { line: mark.line }];
      return isUnder(at, path) ? undefined : [at, mark];
    }),
  };
}

/** Removes `removed` items of the list at `path` and adds `added` there; marks follow their items. */
export function spliceList(draft: Draft, path: string, index: number, removed: number, ...added: unknown[]): Draft {
  const list = (valueAt(draft.decision, path) ?? []) as unknown[];
  return {
    decision: withValue(draft.decision, path.split('.'), list.toSpliced(index, removed, ...added)) as DraftDecision,
    marks: remarked(draft.marks, (at, mark) => {
      if (at === path) return undefined;
      if (!isUnder(at, path)) return [at, mark];
      const [position, ...rest] = at.slice(path.length + 1).split('.');
      if (Number(position) < index) return [at, mark];
      if (Number(position) < index + removed) return undefined;
      return [[path, Number(position) - removed + added.length, ...rest].join('.'), mark];
    }),
  };
}

export function confirm({ decision, marks }: Draft, paths: string[]): Draft {
  return { decision, marks: remarked(marks, (at, mark) => [at, paths.includes(at) ? { line: mark.line } : mark]) };
}

export function openFlags(marks: Marks): (Mark & { path: string; flag: Flag })[] {
  return Object.entries(marks).flatMap(([path, { line, flag }]) => (flag ? [{ path, line, flag }] : []));
}
