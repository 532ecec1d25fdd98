import { BookOpenText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PRICE_LIST } from '@/lib/i18n/message';
import { isOwn } from '@/lib/i18n/own-name';
import type { Source } from '@/lib/pricing/result';

/** Where a line comes from. A link opens in a new tab, so that the amount being read stays in place. */
export function Clause({ source, href }: { source: Source; href?: string }): ReactNode {
  const t = useTranslations('common.quote');
  const tariff = useTranslations('tariff');
  const isPriceList = source.clause === PRICE_LIST;
  const own = isOwn(source.decision);
  const text = own
    ? t(isPriceList ? 'ownPrice' : 'ownSource', { clause: source.clause })
    : isPriceList
      ? tariff('fromPriceList')
      : t('source', { ...source });
  return (
    <p className="text-muted flex items-start gap-2 text-xs leading-5">
      <BookOpenText className="mt-0.5 size-4 shrink-0" />
      {href && !isPriceList ? (
        <a href={href} target="_blank" className="link">
          {text}
        </a>
      ) : (
        text
      )}
    </p>
  );
}
