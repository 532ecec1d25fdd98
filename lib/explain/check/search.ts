import { Decimal, sum } from '@/lib/core/decimal';
import type { Decision } from '@/lib/tariff/decision';
import { agrees } from './figures';
import { PER_KWH, type InvoiceKind } from './invoice';
import type { Claim, Clues, Family, Mistake } from './mistake';
import { priceScenario, type Priced, type Scenario } from './scenario';
import { slips } from './slips';
import { wrongDays } from './wrong-days';
import { wrongPrices } from './wrong-prices';
import { wrongReadings } from './wrong-readings';
import { missedChanges, missedLevyDays, missedTerms } from './missed-terms';
import { wrongTerms } from './wrong-terms';

/** A mistake and the differing lines that it moves. */
export type Found = Mistake & { kinds: InvoiceKind[] };

interface State {
  scenario: Scenario;
  priced: Priced;
  mistakes: Found[];
  /** The lines that it still does not give, those that the invoice lacks among them. */
  open: InvoiceKind[];
}

export interface Search {
  /** Each is a set of mistakes that fits as well as any other, the likelier first. */
  explanations: Found[][];
  /** Mistakes that give some differing lines, but that other lines of the invoice speak against. */
  partial: Found[];
}

interface Case extends Pick<Clues, 'claims' | 'price' | 'known'> {
  right: Priced;
}

const MOST_MISTAKES = 3;
/** How many of the most promising mistakes are followed by a search for another. */
const BEAM = 4;
const MOST_EQUALS = 4;

/** The cheaper first, as a search may run out of pricings. */
const SUSPECTS: ((clues: Clues) => Iterable<Family>)[] = [
  missedChanges,
  missedTerms,
  missedLevyDays,
  slips,
  wrongReadings,
  wrongPrices,
  wrongDays,
  wrongTerms,
];

/** Sellers count capacity in many ways, so there a stated figure only rules out a mistake that would have changed it. */
function isRuledOut({ right }: Case, kind: InvoiceKind, { stated, amount, slack }: Claim, priced: Priced): boolean {
  if (!stated || !(stated.price ?? stated.quantity) || right.amount(kind).minus(amount).abs().lte(slack)) return false;
  const [was, is] = [right.figures(kind), priced.figures(kind)];
  const speaksAgainst = (figure: 'price' | 'quantity'): boolean =>
    Boolean(stated[figure] && is[figure]) &&
    !agrees(stated[figure], is[figure]) &&
    (PER_KWH.includes(kind) || (was.unit === is.unit && agrees(stated[figure], was[figure])));
  return speaksAgainst('price') || speaksAgainst('quantity');
}

function gives(within: Case, kind: InvoiceKind, claim: Claim, scenario: Scenario, priced: Priced): boolean {
  const scaled = scenario.scaled?.[kind];
  if (
    claim.amount
      .minus(priced.amount(kind))
      .abs()
      .gt(claim.slack.times(Decimal.max(1, scaled?.by ?? 1)))
  )
    return false;
  // A slip may be in either figure, or only in the amount.
  const { quantity, price } = claim.stated ?? {};
  const addsUp = !quantity || !price || agrees(quantity.times(price), claim.amount);
  return (scaled !== undefined && !(scaled.of && addsUp)) || !isRuledOut(within, kind, claim, priced);
}

function openIn(within: Case, scenario: Scenario, priced: Priced): InvoiceKind[] {
  return [...within.claims]
    .filter(([kind, claim]) => !gives(within, kind, claim, scenario, priced))
    .map(([kind]) => kind);
}

const onInvoice = ({ claims }: Case, kinds: InvoiceKind[]): InvoiceKind[] =>
  kinds.filter((kind) => claims.get(kind)?.stated);

/** A mistake that gives at least one more of the invoice's lines. */
interface Step extends State {
  mistake: Mistake;
  mended: InvoiceKind[];
  breaks: boolean;
  /** By how much it misses the lines that it mends. */
  miss: Decimal;
}

function bestOf(within: Case, state: State, family: Family): Step | undefined {
  let best: Step | undefined;
  for (const mistake of family) {
    const { scenario } = mistake;
    const priced = within.price(scenario);
    const missOf = (kind: InvoiceKind): Decimal =>
      priced
        ?.amount(kind)
        .minus(within.claims.get(kind)?.amount ?? 0)
        .abs() ?? sum([]);
    const isMended = (kind: InvoiceKind): boolean => {
      const claim = within.claims.get(kind);
      return Boolean(priced && claim?.stated && gives(within, kind, claim, scenario, priced));
    };
    const mended = state.open.filter(isMended);
    if (!priced || mended.length === 0) continue;
    const open = openIn(within, scenario, priced);
    const kinds = state.open.filter((kind) => !priced.amount(kind).eq(state.priced.amount(kind)));
    const step = {
      ...{ scenario, priced, open, mistake, mended, miss: sum(mended.map(missOf)) },
      mistakes: [...state.mistakes, { ...mistake, kinds }],
      breaks: open.some((kind) => !state.open.includes(kind)),
    };
    if (!best || (open.length - best.open.length || step.miss.cmp(best.miss)) < 0) best = step;
    if (open.length === 0 && step.miss.isZero()) break;
  }
  return best;
}

function stepsFrom(within: Case, state: State): Step[] {
  const { scenario, priced, open } = state;
  const clues = { ...within, scenario, priced, wrong: onInvoice(within, open) };
  const steps = SUSPECTS.flatMap((suspect) =>
    [...suspect(clues)].flatMap((family) => bestOf(within, state, family) ?? []),
  );
  // A wrong term of the contract says more than a multiple or a reading that gives the same amounts.
  const rank = ({ mistake: { loose, cause } }: Step): number =>
    loose ? 2 : Number(cause === 'unit-slip' || cause === 'quantity');
  return steps.sort((a, b) => rank(a) - rank(b));
}

/** Beside a line that nothing explains, a mistake is believed only if it cannot fit by chance and leaves that line alone. */
function isCredible(within: Case, { open, mistakes, priced }: State): boolean {
  const left = onInvoice(within, open);
  return (
    left.length === 0 ||
    (!mistakes.some(({ loose }) => loose) && left.every((kind) => priced.amount(kind).eq(within.right.amount(kind))))
  );
}

const keyOf = ({ mistakes }: State): string =>
  mistakes
    .map(({ cause, billed, text }) => `${cause} ${billed ?? JSON.stringify(text)}`)
    .sort()
    .join();

/**
 * The fewest mistakes that give the most of an invoice. `pricings` limits the work, and a search that runs out of them
 * answers with what it has found.
 */
export function searchMistakes(
  scenario: Scenario,
  right: Priced,
  claims: Map<InvoiceKind, Claim>,
  known: Decision[],
  pricings: number,
): Search {
  let left = pricings;
  const within: Case = { claims, known, right, price: (each) => (left-- > 0 ? priceScenario(each) : undefined) };
  const start: State = { scenario, priced: right, mistakes: [], open: openIn(within, scenario, right) };
  const unexplained = (state: State): number => onInvoice(within, state.open).length;
  if (unexplained(start) === 0) return { explanations: [], partial: [] };

  const first = stepsFrom(within, start);
  const credible: State[] = [];
  for (let level = first, count = 1; level.length > 0; count++) {
    const sound = [...new Map(level.filter(({ breaks }) => !breaks).map((step) => [keyOf(step), step])).values()];
    credible.push(...sound.filter((state) => isCredible(within, state)));
    if (count === MOST_MISTAKES || sound.some((state) => unexplained(state) === 0)) break;
    level = sound
      .sort((a, b) => a.open.length - b.open.length)
      .slice(0, BEAM)
      .flatMap((state) => stepsFrom(within, state));
  }

  const compare = (a: State, b: State): number =>
    unexplained(a) - unexplained(b) || a.mistakes.length - b.mistakes.length || a.open.length - b.open.length;
  const [best] = credible.sort(compare);
  return {
    explanations: credible
      .filter((state) => best && compare(state, best) === 0)
      .slice(0, MOST_EQUALS)
      .map(({ mistakes, open }) =>
        mistakes.map((found) => ({ ...found, kinds: found.kinds.filter((kind) => !open.includes(kind)) })),
      ),
    partial: first
      .filter(
        ({ mistake: { cause, loose }, miss }) =>
          !loose && miss.isZero() && cause !== 'quantity' && cause !== 'vat-included',
      )
      .map(({ mistake, mended }) => ({ ...mistake, kinds: mended })),
  };
}
