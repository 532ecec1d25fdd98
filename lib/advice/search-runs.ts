import { isRefusal, type Refusal } from '@/lib/core/refusal';
import { LINE_KINDS } from '@/lib/tariff/vocabulary';
import { rkKwOf } from './history';
import { centsOf, isOverLimit, requireExact, type Pricer } from './pricer';
import { requestFor, type SetUp, type Situation } from './set-up';

/** Set-ups in order of rising capacity, along which no bill line first falls and then rises. */
export interface Run {
  length: number;
  at(index: number): SetUp;
  /** Of equal totals the lower rank wins: it asks less of the customer. */
  rank: number;
}

export interface Found {
  setUp: SetUp;
  cents: number;
  rank: number;
}

interface Priced {
  /** Cents for each kind of line in each slice. */
  lines: number[];
  cents: number;
}

export interface RunSearch {
  /** The cheapest set-up of all these runs, if any can be priced. */
  cheapest(runs: Run[]): Found | undefined;
  /** Why the first set-up that could not be priced was refused. */
  refusal?: Refusal;
}

interface Stretch {
  run: Run;
  from: number;
  to: number;
  /** No set-up inside costs less. */
  bound: number;
}

/** More capacity for the same money is the better buy. */
const roomOf = ({ point }: SetUp): number => rkKwOf(point).toNumber();

/** Branch and bound: inside a stretch each line costs at least the lesser of what it costs at the two ends. */
export function createRunSearch(pricer: Pricer, situation: Situation): RunSearch {
  const known = new Map<string, Priced | undefined>();

  function price(setUp: SetUp): Priced | undefined {
    try {
      const slices = pricer.price(requestFor(situation, setUp)).flatMap((period) => period.slices);
      const lines = new Array<number>(slices.length * LINE_KINDS.length).fill(0);
      for (const [index, { items }] of slices.entries())
        for (const { kind, amount } of items) {
          const line = index * LINE_KINDS.length + LINE_KINDS.indexOf(kind);
          lines[line] = (lines[line] as number) + centsOf(amount);
        }
      lines.forEach(requireExact);
      return { lines, cents: lines.reduce((total, cents) => total + cents, 0) };
    } catch (error) {
      if (!isRefusal(error) || isOverLimit(error)) throw error;
      search.refusal ??= error;
      return undefined;
    }
  }

  function cheapest(runs: Run[]): Found | undefined {
    let best: Found | undefined;
    const open: Stretch[] = [];
    const visit = (run: Run, index: number): Priced | undefined => {
      const setUp = run.at(index);
      const { breaker, mrkKw, rk, secondFeeder } = setUp.point;
      const key = JSON.stringify([setUp.rate, breaker, mrkKw, rk, secondFeeder]);
      if (!known.has(key)) known.set(key, price(setUp));
      const priced = known.get(key);
      if (!priced) return undefined;
      const order = best ? priced.cents - best.cents || run.rank - best.rank || roomOf(best.setUp) - roomOf(setUp) : -1;
      if (order < 0) best = { setUp, cents: priced.cents, rank: run.rank };
      return priced;
    };
    const consider = (run: Run, from: number, to: number): void => {
      const [a, b] = [visit(run, from), visit(run, to)];
      if (to - from < 2 || !(a ?? b)) return;
      const bound =
        a && b ? a.lines.reduce((total, cents, line) => total + Math.min(cents, b.lines[line] ?? 0), 0) : -Infinity;
      if (bound !== b?.cents) open.push({ run, from, to, bound });
    };

    for (const run of runs) if (run.length > 0) consider(run, 0, run.length - 1);
    for (;;) {
      const stretch = open.sort((a, b) => (a.bound < b.bound ? 1 : -1)).pop();
      if (!stretch || (best && stretch.bound > best.cents)) return best;
      const { run, from, to } = stretch;
      const middle = Math.floor((from + to) / 2);
      consider(run, from, middle);
      consider(run, middle, to);
    }
  }

  const search: RunSearch = { cheapest };
  return search;
}
