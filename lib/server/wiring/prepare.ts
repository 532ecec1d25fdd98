import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Decision } from '@/lib/tariff/decision';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { db, lock } from '../platform/db';
import { inviteFirstAdministrator } from '../auth/invitations/invite';
import { endAbandonedRuns } from '../billing/bill-batch';
import { seedDecision, seedLevies } from '../decisions/seed';

const DECISIONS_FOLDER = path.join(import.meta.dirname, '../../../prisma/decisions');

async function readShippedDecisions(): Promise<Decision[]> {
  const files = (await readdir(DECISIONS_FOLDER)).filter((name) => name.endsWith('.json')).sort();
  const texts = await Promise.all(files.map((name) => readFile(path.join(DECISIONS_FOLDER, name), 'utf8')));
  return texts.map((text) => decisionSchema.parse(JSON.parse(text)));
}

/** Runs at every start, after the migrations. Instances that start together take turns. */
export async function prepareApplication(): Promise<{ firstAdministratorLink?: string }> {
  await endAbandonedRuns();
  const decisions = await readShippedDecisions();
  return db.$transaction(async (tx) => {
    await lock(tx, 'prepare');
    for (const decision of decisions) await seedDecision(tx, decision);
    for (const { id } of await tx.operator.findMany({ select: { id: true } })) await seedLevies(tx, id);
    return { firstAdministratorLink: await inviteFirstAdministrator(tx) };
  });
}
