import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Comparer } from '@/components/compare/comparer';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { offerOf } from '@/lib/server/compare/offer';
import { listPublished } from '@/lib/server/tariffs/published';
import { today } from '@/lib/server/today';

export const generateMetadata = titled('compare.title');

export default async function ComparePage(): Promise<ReactNode> {
  const locale = await getLocale();
  const offers = (await listPublished()).map((published) => offerOf(published, locale));
  return (
    <Messages namespaces={['compare', 'tariff', 'upload', 'advicePage', 'account']}>
      <Comparer offers={offers} today={today()} />
    </Messages>
  );
}
