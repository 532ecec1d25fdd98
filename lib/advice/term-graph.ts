import { monthNumber, type Month } from '@/lib/core/calendar';
import { RK_TYPES } from '@/lib/tariff/vocabulary';
import { canLeave, hasEnded, shortened, type Term, type TermRules } from './rk-term';

/** All that the rules remember of a plan at the end of a month, but for the RK's value. */
export interface TermState extends Term {
  changesTo12m: number;
}

/** A lawful way from a state of one month to a state of the next, and what the value may do on it. */
export interface Edge {
  from: number;
  to: number;
  value: 'holds' | 'may-rise' | 'free';
}

export interface Layer {
  states: TermState[];
  /** From the layer before; the first layer's come from a single state, 0. */
  edges: Edge[];
}

export interface GraphMonth {
  month: Month;
  /** Nothing may change in this month. */
  holds: boolean;
  /** A term that is kept begins again in this month, so that the plan is lawful however long it had run. */
  renews?: boolean;
}

type Move = [TermState, Edge['value']];

function movesFrom(rules: TermRules | undefined, state: TermState, { holds, renews }: GraphMonth): Move[] {
  const { type, served, changesTo12m } = state;
  const stay = { ...shortened(rules, { type, served: renews ? 1 : served + 1 }), changesTo12m };
  if (holds) return [[stay, 'holds']];
  const moves: Move[] = [[stay, 'may-rise']];
  if (hasEnded(rules, state)) moves.push([{ type, served: 1, changesTo12m }, 'free']);
  if (!canLeave(rules, state)) return moves;
  for (const other of RK_TYPES) {
    const changes = changesTo12m + Number(Boolean(rules) && other === '12m');
    if (other !== type && (changes === changesTo12m || changes <= (rules?.changesTo12mPerYear ?? 0)))
      moves.push([{ type: other, served: 1, changesTo12m: changes }, 'free']);
  }
  return moves;
}

/** Every lawful sequence of RK types over consecutive months. Without a `start`, the first month is no change. */
export function termGraph(rules: TermRules | undefined, months: GraphMonth[], start?: TermState): Layer[] {
  const layers: Layer[] = [];
  for (const entry of months) {
    const layer: Layer = { states: [], edges: [] };
    const places = new Map<string, number>();
    const add = (from: number, [state, value]: Move): void => {
      const key = `${state.type} ${state.served} ${state.changesTo12m}`;
      const to = places.get(key) ?? layer.states.push(state) - 1;
      places.set(key, to);
      layer.edges.push({ from, to, value });
    };
    const before = layers.at(-1)?.states ?? (start && [start]);
    if (!before) for (const type of RK_TYPES) add(0, [{ type, served: 1, changesTo12m: 0 }, 'free']);
    for (const [from, state] of (before ?? []).entries()) {
      const carried = monthNumber(entry.month) === 1 ? { ...state, changesTo12m: 0 } : state;
      for (const move of movesFrom(rules, carried, entry)) add(from, move);
    }
    layers.push(layer);
  }
  return layers;
}
