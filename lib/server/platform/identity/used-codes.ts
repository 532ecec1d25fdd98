import { APIError, createAuthMiddleware, getSessionFromCtx } from 'better-auth/api';
import { isRefusal } from '@/lib/core/refusal';
import { spend } from '../http/rate-limit';

/** A code is valid in its own half minute and in the two beside it. */
const CODE_SECONDS = 120;

/** Refuses an authenticator's code that its user has entered before (RFC 6238, 5.2), and leaves the sign-in open. */
export const takeCodeOnce = createAuthMiddleware(async (ctx) => {
  if (ctx.path !== '/two-factor/verify-totp') return;
  const { createAuthCookie, secret, internalAdapter } = ctx.context;
  const challenge = await ctx.getSignedCookie(createAuthCookie('two_factor').name, secret);
  const userId =
    (await getSessionFromCtx(ctx))?.user.id ??
    (challenge && (await internalAdapter.findVerificationValue(challenge))?.value);
  if (!userId) return;
  const { code } = ctx.body as { code: string };
  await spend({ key: `code ${userId} ${code}`, most: 1, seconds: CODE_SECONDS }).catch((error: unknown) => {
    throw isRefusal(error) ? new APIError('UNAUTHORIZED', { code: 'CODE_USED' }) : error;
  });
});
