import { blankRoundSheet, storeRoundSheet } from '@/lib/server/operator/round-sheet';
import { privateRoute } from '@/lib/server/platform/http/private';

export const GET = privateRoute('staff', ({ actor, query, locale }) => blankRoundSheet(actor, query, locale));
export const POST = privateRoute('staff', ({ actor, request }) => storeRoundSheet(actor, request));
