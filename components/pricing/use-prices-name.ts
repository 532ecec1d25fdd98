import { useTranslations } from 'next-intl';
import { isOwn, nameOf, ownLabel } from '@/lib/i18n/own-name';

/** A decision's number as it is, and the user's own prices as such. */
export function usePricesName(): (prices: Parameters<typeof nameOf>[0]) => string {
  const t = useTranslations('common');
  return (prices) => {
    const name = nameOf(prices);
    return isOwn(name) ? t('ownPrices', { label: ownLabel(name) }) : name;
  };
}
