import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Comparer } from '@/components/compare/comparer';
import { OWN_PRICES } from '@/components/own-prices/namespaces';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { offerOf } from '@/lib/server/compare/offer';
import { listPublished } from '@/lib/server/decisions/published';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('compare.title');

export default async function ComparePage(): Promise<ReactNode> {
  const locale = await getLocale();
  const offers = (await listPublished()).map((published) => offerOf(published, locale));
  return (
    <Messages namespaces={['compare', 'tariff', 'readings.upload', 'advice.page', 'account', 'points', ...OWN_PRICES]}>
      <Comparer offers={offers} today={today()} />
    </Messages>
  );
}
