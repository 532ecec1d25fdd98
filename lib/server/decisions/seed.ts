import { createHash } from 'node:crypto';
import type { Decision } from '@/lib/tariff/decision';
import { levySchema } from '@/lib/tariff/levy';
import shippedLevies from '@/prisma/levies.json';
import { toJson, type Tx } from '../platform/db';

/** Those of the keys that no earlier start has seen. */
async function markNew(tx: Tx, keys: string[]): Promise<Set<string>> {
  const marks = await tx.seedMark.createManyAndReturn({ data: keys.map((key) => ({ key })), skipDuplicates: true });
  return new Set(marks.map(({ key }) => key));
}

/** Offers each shipped levy to the operator once. One that its staff removed or already have stays that way. */
export async function seedLevies(tx: Tx, operatorId: string): Promise<void> {
  const levies = levySchema.array().parse(shippedLevies);
  const keyOf = ({ kind, from }: { kind: string; from: string }): string => `levy ${operatorId} ${kind} ${from}`;
  const fresh = await markNew(tx, levies.map(keyOf));
  await tx.levy.createMany({
    data: levies.filter((levy) => fresh.has(keyOf(levy))).map((levy) => ({ ...levy, operatorId })),
    skipDuplicates: true,
  });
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
