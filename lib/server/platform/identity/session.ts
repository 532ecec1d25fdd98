import { db } from '../db';
import { findActor, type Actor } from './actor';
import { auth } from './better-auth';

export interface SignedIn {
  actor: Actor;
  sessionId: string;
}

/** The role and tenant are read anew for each request, so a removal takes effect at once. */
export async function readSession(headers: Headers): Promise<SignedIn | undefined> {
  const found = await auth()
    .api.getSession({ headers })
    .catch(async (error: unknown) => {
      // better-auth hides why it failed; this throws the database's own error if that was the cause.
      await db.$queryRaw`SELECT 1`;
      throw error;
    });
  const actor = found && (await findActor(found.user.id));
  return found && actor ? { actor, sessionId: found.session.id } : undefined;
}
