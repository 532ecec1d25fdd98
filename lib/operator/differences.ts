export interface Difference {
  /** Field names, and places in lists of more than one, from 1. */
  path: string[];
  before?: string;
  after?: string;
}

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;
const textOf = (value: unknown): string | undefined =>
  value === null || value === undefined ? undefined : String(value);

function compare(before: unknown, after: unknown, path: string[]): Difference[] {
  if (!isTree(before) && !isTree(after))
    return textOf(before) === textOf(after) ? [] : [{ path, before: textOf(before), after: textOf(after) }];
  const [was, is] = [isTree(before) ? before : {}, isTree(after) ? after : {}];
  const keys = [...new Set([...Object.keys(is), ...Object.keys(was)])];
  const stepsTo = (key: string): string[] => {
    if (!Array.isArray(before ?? after)) return [key];
    return keys.length > 1 ? [String(Number(key) + 1)] : [];
  };
  return keys.flatMap((key) => compare(was[key], is[key], [...path, ...stepsTo(key)]));
}

/** The values that differ between the `before` and `after` of an audit entry's details. */
export function differencesIn(details: unknown): Difference[] {
  return isTree(details) ? compare(details.before, details.after, []) : [];
}
