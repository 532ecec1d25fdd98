'use server';

import { groupPrices, ownDraftInput, pricesOfDraft, pricesOfForm } from '@/lib/server/own-prices/confirm-prices';
import { publicAction } from '@/lib/server/platform/http/public';
import { checkedForm } from '@/lib/tariff/short-form/schema';

export const confirmForm = publicAction(checkedForm(), pricesOfForm);
export const confirmDraft = publicAction(ownDraftInput, pricesOfDraft);
export const listDraftPrices = publicAction(ownDraftInput, groupPrices);
