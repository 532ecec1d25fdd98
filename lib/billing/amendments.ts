import { cents, sum } from '@/lib/core/decimal';
import { msg, type Message } from '@/lib/i18n/message';
import { splitPeriod } from '@/lib/pricing/period-terms';
import type { Period } from '@/lib/pricing/request';
import { chargedLines, chargeKey } from './charged';
import type { Amendment, BillInputs, BillWords } from './frozen';
import { joined } from './services';
import { difference } from './totals';

type Charged = Pick<BillWords, 'lines' | 'levies' | 'own'>;

/** Each kind of charge that either bill has an amount for. The operator's own go by their names too. */
export function amendmentsOf(before: Charged, after: Charged): Amendment[] {
  const all = [before.lines, after.lines, before.levies, after.levies, before.own ?? [], after.own ?? []].flat();
  const charges = new Map(all.filter(({ amount }) => amount !== null).map((line) => [chargeKey(line), line]));
  return [...charges].map(([key, { kind, name }]) => {
    const total = (words: Charged): string =>
      cents(sum(chargedLines(words).map((line) => (chargeKey(line) === key && line.amount) || 0)));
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
    const [{ from, to, parts, ...measured }, { group, ...terms }] = splitPeriod(period);
    return agreed ? terms : measured;
  });

const ASPECTS = {
  days: ({ request }) => request.usage.map(({ from, to }) => [from, to]),
  readings: ({ request }) => figuresOf(request.usage, false),
  contract: ({ request: { rate, point, changes = [] } }) => [rate, point, changes.filter(({ decision }) => !decision)],
  terms: ({ request }) => figuresOf(request.usage, true),
  group: ({ request }) => request.usage.flatMap(({ group }) => group ?? []),
  decision: ({ request, decisions }) => [
    decisions.map(({ versionId }) => versionId),
    request.changes?.filter(({ decision }) => decision) ?? [],
  ],
  levies: ({ levies }) => levies.map(({ kind, bands }) => [kind, bands]),
  imbalance: ({ services = [] }) =>
    joined(services.flatMap(({ from, to, imbalance }) => (imbalance ? [] : { from, to }))),
  own: ({ services = [] }) => joined(services.flatMap(({ from, to, own }) => (own ? { from, to, own } : []))),
  earlier: ({ request }) => [request.earlier, request.levies],
} satisfies Record<string, (inputs: BillInputs) => unknown>;

const isService = (name: keyof typeof ASPECTS): name is 'imbalance' | 'own' => name === 'imbalance' || name === 'own';

/** Which inputs a correction has other than the bill before it. */
export function causesOf(before: BillInputs, after: BillInputs): Message[] {
  const changed = (Object.keys(ASPECTS) as (keyof typeof ASPECTS)[]).filter(
    (name) => canonical(ASPECTS[name](before)) !== canonical(ASPECTS[name](after)),
  );
  // The year's consumption moves with the period's own readings.
  const own = changed.length > 1 ? changed.filter((name) => name !== 'earlier') : changed;
  // And which levies are owed moves with what the operator does for the point.
  const causes = own.filter((name) => name !== 'levies' || !own.some(isService));
  if (causes.length === 0) return [msg('billing.cause.recalculated')];
  return causes.map((name) => msg(isService(name) ? `billing.invoice.cause.${name}` : `billing.cause.${name}`));
}
