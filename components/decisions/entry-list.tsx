import clsx from 'clsx';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PRICE_LIST } from '@/lib/i18n/message';
import { isStatute, type Entry } from '@/lib/tariff/entry';
import { FAMILIES } from '@/lib/tariff/vocabulary';

const MANY_PRICES = 6;

export type ClauseHref = (clause: string, rate?: string) => string | undefined;

export function ClauseTag({ clause, hrefOf }: { clause: string; hrefOf?: ClauseHref }): ReactNode {
  const t = useTranslations('decisions');
  const tariff = useTranslations('tariff');
  const isRegion = FAMILIES.some((family) => family === clause);
  // These stand in no text of the decision's.
  const name =
    clause === PRICE_LIST ? tariff('priceList') : isRegion ? t('region', { clause }) : isStatute(clause) && clause;
  const href = name ? undefined : hrefOf?.(clause);
  const Tag = href ? 'a' : 'span';
  return (
    <Tag
      href={href}
      className={clsx(
        'text-muted text-xs font-normal',
        href && 'hover:text-accent underline decoration-dotted underline-offset-3',
      )}
    >
      {name || t('clause', { clause })}
    </Tag>
  );
}

export function EntryList({ entries, clauseHref }: { entries: Entry[]; clauseHref?: ClauseHref }): ReactNode {
  const t = useTranslations('decisions');
  const locale = useLocale();
  return (
    <ul className="@container divide-y text-sm">
      {entries.map(({ title, clause, price, prices = [], text = [], reading }, index) => (
        <li key={index} className="break-inside-avoid space-y-1.5 py-3 first:pt-0 last:pb-0">
          <div className="flex flex-wrap items-baseline justify-between gap-x-4">
            <p className="font-medium">
              <span className="mr-1">{title}</span> <ClauseTag clause={clause} hrefOf={clauseHref} />
            </p>
            {price && <p className="ml-auto font-medium tabular-nums">{price}</p>}
          </div>
          {prices.length > 0 && (
            <dl className={clsx('gap-x-10', prices.length > MANY_PRICES && '@lg:columns-2')}>
              {prices.map((row) => (
                <div key={row.label} className="flex break-inside-avoid justify-between gap-3 py-0.5">
                  <dt className="text-muted">{row.label}</dt>
                  <dd className="font-medium whitespace-nowrap">{row.price}</dd>
                </div>
              ))}
            </dl>
          )}
          {text.some(Boolean) && <p className="text-muted max-w-3xl leading-6">{text.filter(Boolean).join(' ')}</p>}
          {reading && (
            <p className="border-accent/50 text-muted max-w-3xl border-l-2 pl-3 text-xs leading-5">
              {t('reading', { text: reading[locale] })}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
