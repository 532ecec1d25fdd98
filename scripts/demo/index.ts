import { db } from '@/lib/server/platform/db';
import { seedBase } from './base';
import { seedBilling } from './billing';
import { demoPassword, loadCast, PEOPLE, type Cast } from './cast';
import { seedDecisions } from './decisions';
import { seedOperator } from './operator';
import { seedAccount } from './account';
import { seedSupport } from './support';
import { seedTenants } from './tenants';
import { seedWatch } from './watch';

/** One file per area, in the order that they build on each other. The names are stored in a demo's database. */
const PARTS: Record<string, (cast: Cast) => Promise<void>> = {
  // The operator's decisions and network come first.
  decisions: seedDecisions,
  network: seedOperator,
  tenants: seedTenants,

  // Then what the customer did.
  portal: seedAccount,

  // Then bills, and the questions about them.
  billing: seedBilling,
  support: seedSupport,

  // Last, so that the alerts are worked out once, from all that is on file.
  watch: seedWatch,
};

async function once(name: string, seed: () => Promise<void>): Promise<void> {
  const key = `demo ${name}`;
  if (await db.seedMark.count({ where: { key } })) return;
  await seed();
  await db.seedMark.create({ data: { key } });
}

/** Fills the demo's database at its first start, and gives the sign-ins at every one. */
export async function seedDemo(): Promise<{ role: string; email: string; password: string }[]> {
  await once('base', seedBase);
  for (const [name, seed] of Object.entries(PARTS)) await once(name, async () => seed(await loadCast()));
  return Object.values(PEOPLE).map(({ role, email }) => ({ role, email, password: demoPassword(email) }));
}
