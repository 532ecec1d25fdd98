import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Decision } from '@/lib/tariff/decision';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { isBillable } from '@/lib/tariff/partial';

const folder = join(import.meta.dirname, '../prisma');
const read = (...path: string[]) => JSON.parse(readFileSync(join(folder, ...path), 'utf8'));

export const shippedDecisions: Decision[] = readdirSync(join(folder, 'decisions')).map((file) =>
  decisionSchema.parse(read('decisions', file)),
);

/** Those taken from their own text. */
export const wholeDecisions = shippedDecisions.filter(isBillable);

export { shippedLevies } from '@/lib/tariff/shipped-levies';

export function shippedDecision(number: string): Decision {
  const decision = shippedDecisions.find((candidate) => candidate.number === number);
  if (!decision) throw new Error(`No shipped decision ${number}`);
  return decision;
}
