import type { WordedProblem } from '@/lib/core/action-result';

const FIELDS = { decision: 'decision', rate: 'rate', kwh: 'usage.0.kwh', invoice: 'invoice' } as const;
export type Missing = keyof typeof FIELDS;

interface Sent {
  decision: unknown;
  rate: string;
  usage: { kwh?: string }[];
  invoice: unknown[];
}

export function missingIn({ decision, rate, usage, invoice }: Sent): Missing[] {
  const given = { decision, rate, kwh: usage[0]?.kwh, invoice: invoice.length };
  return (Object.keys(FIELDS) as Missing[]).filter((name) => !given[name]);
}

/** The problems of empty fields, by what to enter. Without an operator the form has no rate to choose yet. */
export function nameMissing(
  problems: WordedProblem[],
  missing: Missing[],
  textOf: (name: Missing) => string,
): WordedProblem[] {
  return problems.flatMap((problem) => {
    const name = missing.find((each) => FIELDS[each] === problem.field);
    if (name === 'rate' && missing.includes('decision')) return [];
    return name ? { ...problem, text: textOf(name) } : problem;
  });
}
