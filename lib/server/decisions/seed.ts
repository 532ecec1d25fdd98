import { createHash } from 'node:crypto';
import { addDays, joinAdjacent, overlap, splitAt, type DayRange } from '@/lib/core/calendar';
import type { Decision } from '@/lib/tariff/decision';
import { levySchema, type Levy } from '@/lib/tariff/levy';
import { isForComparisonOnly, shippedLevies } from '@/lib/tariff/shipped-levies';
import retired from '@/prisma/levies-retired.json';
import { lock, toJson, type Tx } from '../platform/db';

/** Those of the keys that no earlier start has seen. */
async function markNew(tx: Tx, keys: string[]): Promise<Set<string>> {
  const marks = await tx.seedMark.createManyAndReturn({ data: keys.map((key) => ({ key })), skipDuplicates: true });
  return new Set(marks.map(({ key }) => key));
}

const retiredLevies = levySchema.array().parse(retired);

/** A value that replaces a retired one with the same first day is told from it by a count. */
function levyKey(operatorId: string, levy: Levy): string {
  const alike = retiredLevies.filter(({ kind, from }) => kind === levy.kind && from === levy.from);
  const generation = alike.includes(levy) ? alike.indexOf(levy) : alike.length;
  return `levy ${operatorId} ${levy.kind} ${levy.from}${generation > 0 ? ` ${generation}` : ''}`;
}

/** `days` without those of `taken`, which may overlap each other. */
function outside(days: DayRange, taken: DayRange[]): DayRange[] {
  const cuts = taken.flatMap(({ from, to }) => [from, addDays(to, 1)]);
  return joinAdjacent(splitAt(days, cuts).filter((piece) => !taken.some((range) => overlap(range, piece))));
}

/**
 * Offers each shipped levy to the operator once, for the days that are free. Days are not free where its staff entered,
 * changed or removed a value, or where it has issued bills, which a new value would put up for correction.
 * A value of an earlier release (`levies-retired.json`) that staff left as it was gives way to those that replace it.
 */
export async function seedLevies(tx: Tx, operatorId: string): Promise<void> {
  const keyOf = (levy: Levy): string => levyKey(operatorId, levy);
  const offered = shippedLevies.filter((levy) => !isForComparisonOnly(levy));
  const marks = await markNew(tx, offered.map(keyOf));
  const fresh = offered.filter((levy) => marks.has(keyOf(levy)));
  if (fresh.length === 0) return;

  await lock(tx, `levies ${operatorId}`);
  const freed: Levy[] = [];
  const overruled: Levy[] = [];
  for (const old of retiredLevies) {
    const key = keyOf(old);
    if (!(await tx.seedMark.count({ where: { key } }))) continue;
    const { count } = await tx.levy.deleteMany({ where: { operatorId, ...old, bands: { equals: toJson(old.bands) } } });
    (count > 0 ? freed : overruled).push(old);
    if (count > 0) await tx.seedMark.delete({ where: { key } });
  }
  const own = await tx.levy.findMany({ where: { operatorId } });
  const billed = await tx.bill.groupBy({ by: ['from', 'to'], where: { operatorId } });
  const data = fresh.flatMap((levy) => {
    const ofKind = ({ kind }: { kind: string }): boolean => kind === levy.kind;
    // A bill leaves excise out unless it is asked for, so a value for it changes none.
    const closed = levy.kind === 'excise' ? [] : billed.flatMap((days) => outside(days, freed.filter(ofKind)));
    const taken = [...own.filter(ofKind), ...overruled.filter(ofKind), ...closed];
    return outside(levy, taken).map((days) => ({ ...levy, ...days, operatorId }));
  });
  await tx.levy.createMany({ data });
}

/**
 * Publishes a shipped decision once. A release that mends the file publishes it as the next version,
 * unless staff have published a version of their own or another decision for those days.
 */
export async function seedDecision(tx: Tx, decision: Decision): Promise<void> {
  const { number, validFrom: from, validTo: to } = decision;
  const digest = createHash('sha256').update(JSON.stringify(decision)).digest('hex');
  if ((await markNew(tx, [`decision ${number} ${digest}`])).size === 0) return;

  const { id: operatorId } = await tx.operator.upsert({
    where: { ico: decision.operator.ico },
    create: decision.operator,
    update: {},
  });
  const current = await tx.publication.findUnique({ where: { number }, include: { version: true } });
  const taken = current
    ? current.version.publishedById !== null || current.operatorId !== operatorId
    : await tx.publication.count({ where: { operatorId, withdrawnAt: null, from: { lte: to }, to: { gte: from } } });
  if (taken) return;

  const { id: versionId } = await tx.decisionVersion.create({
    data: {
      operatorId,
      number,
      version: (current?.version.version ?? 0) + 1,
      status: 'published',
      document: toJson(decision),
      publishedAt: new Date(),
    },
  });
  await tx.publication.upsert({
    where: { number },
    create: { number, operatorId, versionId, from, to },
    update: { versionId },
  });
}
