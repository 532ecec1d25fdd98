import { RK_TYPES, type RkType } from '@/lib/tariff/vocabulary';
import type { Edge, Layer, TermState } from './term-graph';

/** One figure for each RK value of a rising grid; `Infinity` where there is no lawful plan. */
export type Row = number[];

export interface PathProblem {
  layers: Layer[];
  /** For each layer. */
  costs: Record<RkType, Row>[];
  /** Zero at the values that a plan may come from. */
  start: Row;
  mayEnd(state: TermState): boolean;
  /** What each change must save, in cents, to be made. */
  changeCost?: number;
}

/** Of two plans that cost the same, the one with fewer changes wins. All changes together stay under a cent. */
const CHANGE = 1 / 128;

const unreached = (length: number): Row => new Array<number>(length).fill(Infinity);

/** Carries the least costs in `source` over an edge into `target`; backwards in time if `direction` is -1. */
function carry(value: Edge['value'], source: Row, target: Row, direction: 1 | -1, change = CHANGE): void {
  const { length } = source;
  let changed = Infinity;
  if (value === 'free')
    for (let at = 0; at < length; at++) changed = Math.min(changed, (source[at] as number) + change);
  for (let step = 0, at = direction > 0 ? 0 : length - 1; step < length; step++, at += direction) {
    const kept = value === 'free' ? Infinity : (source[at] as number);
    target[at] = Math.min(target[at] as number, kept, changed);
    if (value === 'may-rise') changed = Math.min(changed, kept + change);
  }
}

const plus = (row: Row, other: Row): Row => row.map((cost, at) => cost + (other[at] as number));

/** For each month, state and value: the least cost of a plan up to and including that month. */
function forwards({ layers, costs, start, changeCost }: PathProblem): Row[][] {
  const reached: Row[][] = [];
  for (const [index, { states, edges }] of layers.entries()) {
    const before = reached.at(-1) ?? [start];
    const rows = states.map(() => unreached(start.length));
    for (const { from, to, value } of edges) carry(value, before[from] as Row, rows[to] as Row, 1, changeCost);
    reached.push(states.map(({ type }, state) => plus(rows[state] as Row, costs[index]?.[type] as Row)));
  }
  return reached;
}

/** For each month, type and value: the cost of the cheapest whole plan that goes through it. */
export function costsThrough(problem: PathProblem): Record<RkType, Row>[] {
  const { layers, costs, start, mayEnd } = problem;
  const reached = forwards(problem);
  const through: Record<RkType, Row>[] = [];
  let ahead = layers.at(-1)?.states.map((state) => start.map(() => (mayEnd(state) ? 0 : Infinity))) ?? [];
  for (let index = layers.length - 1; index >= 0; index--) {
    const { states, edges } = layers[index] as Layer;
    const best = Object.fromEntries(RK_TYPES.map((type) => [type, unreached(start.length)])) as Record<RkType, Row>;
    for (const [state, { type }] of states.entries())
      carry('holds', plus(reached[index]?.[state] as Row, ahead[state] as Row), best[type], 1);
    through.unshift(best);
    const onwards = states.map(({ type }, state) => plus(ahead[state] as Row, costs[index]?.[type] as Row));
    ahead = (layers[index - 1]?.states ?? [0]).map(() => unreached(start.length));
    for (const { from, to, value } of edges)
      carry(value, onwards[to] as Row, ahead[from] as Row, -1, problem.changeCost);
  }
  return through;
}

interface Stop {
  state: number;
  at: number;
  cost: number;
}

/** Of equals, the higher RK, which is the safer. */
function cheapestStop(rows: [state: number, row: Row][]): Stop {
  let best = { state: 0, at: 0, cost: Infinity };
  for (const [state, row] of rows)
    row.forEach((cost, at) => {
      if (cost < best.cost || (cost === best.cost && at > best.at)) best = { state, at, cost };
    });
  return best;
}

/** Each month's type and place on the grid in the cheapest plan, and its cost in whole cents. */
export function cheapestPath(
  problem: PathProblem,
): { path: { type: RkType; at: number }[]; cents: number } | undefined {
  const { layers, start, mayEnd } = problem;
  const reached = forwards(problem);
  const ends = layers.at(-1)?.states ?? [];
  let stop = cheapestStop([...(reached.at(-1) ?? []).entries()].filter(([state]) => mayEnd(ends[state] as TermState)));
  if (stop.cost === Infinity) return undefined;
  const cents = Math.floor(stop.cost);
  const path = [];
  for (let index = layers.length - 1; index >= 0; index--) {
    const { states, edges } = layers[index] as Layer;
    const { state, at } = stop;
    path.unshift({ type: (states[state] as TermState).type, at });
    const here = start.map((_, place) => (place === at ? 0 : Infinity));
    const ways = edges.filter(({ to }) => to === state);
    stop = cheapestStop(
      ways.map(({ from, value }) => {
        const toHere = unreached(start.length);
        carry(value, here, toHere, -1, problem.changeCost);
        return [from, plus(toHere, reached[index - 1]?.[from] ?? start)];
      }),
    );
  }
  return { path, cents };
}
