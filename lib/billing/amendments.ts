import { cents, sum } from '@/lib/core/decimal';
import { msg, type Message } from '@/lib/i18n/message';
import { splitPeriod } from '@/lib/pricing/period-terms';
import type { Period } from '@/lib/pricing/request';
import type { Amendment, BillInputs, BillWords } from './frozen';
import { difference } from './totals';

type Charged = Pick<BillWords, 'lines' | 'levies'>;

/** Each kind of charge that either bill has an amount for. */
export function amendmentsOf(before: Charged, after: Charged): Amendment[] {
  const names = new Map(
    [before.lines, after.lines, before.levies, after.levies]
      .flat()
      .filter(({ amount }) => amount !== null)
      .map(({ kind, name }) => [kind, name]),
  );
  return [...names].map(([kind, name]) => {
    const total = ({ lines, levies }: Charged): string =>
      cents(sum([...lines, ...levies].filter((line) => line.kind === kind).map(({ amount }) => amount ?? 0)));
    const amounts = { before: total(before), after: total(after) };
    return { kind, name, ...amounts, difference: difference(amounts.after, amounts.before) };
  });
}

/** The database gives an object's keys back in its own order. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => a.localeCompare(b)))
      : item,
  );
}

const figuresOf = (usage: Period[], agreed: boolean): unknown =>
  usage.map((period) => {
    const [{ from, to, parts, ...measured }, terms] = splitPeriod(period);
    return agreed ? terms : measured;
  });

const ASPECTS = {
  days: ({ request }) => request.usage.map(({ from, to }) => [from, to]),
  readings: ({ request }) => figuresOf(request.usage, false),
  contract: ({ request: { rate, point, changes = [] } }) => [rate, point, changes.filter(({ decision }) => !decision)],
  terms: ({ request }) => figuresOf(request.usage, true),
  decision: ({ request, decisions }) => [
    decisions.map(({ versionId }) => versionId),
    request.changes?.filter(({ decision }) => decision) ?? [],
  ],
  levies: ({ levies }) => levies.map(({ kind, bands }) => [kind, bands]),
  earlier: ({ request }) => [request.earlier, request.levies],
} satisfies Record<string, (inputs: BillInputs) => unknown>;

/** Which inputs a correction has other than the bill before it. */
export function causesOf(before: BillInputs, after: BillInputs): Message[] {
  const changed = (Object.keys(ASPECTS) as (keyof typeof ASPECTS)[]).filter(
    (name) => canonical(ASPECTS[name](before)) !== canonical(ASPECTS[name](after)),
  );
  // The year's consumption moves with the period's own readings.
  const causes = changed.length > 1 ? changed.filter((name) => name !== 'earlier') : changed;
  return causes.length > 0 ? causes.map((name) => msg(`billing.cause.${name}`)) : [msg('billing.cause.recalculated')];
}
