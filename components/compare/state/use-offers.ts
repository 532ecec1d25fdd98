import { useLocale, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import type { Locale } from '@/lib/i18n/locale';
import { offerOf, type Offer } from '@/lib/server/compare/offer';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import { asDecision } from '@/lib/tariff/own-decision';

/** Stands where a published decision has its operator's id. */
export const OWN_OPERATOR = 'own';

export function ownOffer(prices: OwnPrices, locale: Locale): Offer {
  return offerOf({ decision: asDecision(prices), operatorId: OWN_OPERATOR, ntHours: undefined }, locale);
}

export function useOwnOffer(): (prices: OwnPrices) => Offer {
  const locale = useLocale();
  return (prices) => ownOffer(prices, locale);
}

/** The published offers, after the user's own prices where there are any. */
export function useOffers(published: Offer[], own: OwnPrices | undefined): Offer[] {
  const locale = useLocale();
  const title = useTranslations('common')('myPrices');
  return useMemo(() => {
    if (!own) return published;
    const offer = ownOffer(own, locale);
    return [{ ...offer, operator: [title, offer.operator].filter(Boolean).join(' · ') }, ...published];
  }, [published, own, locale, title]);
}
