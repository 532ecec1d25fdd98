import { ChevronRight, FilePenLine } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

/** The way in for nearly every visitor, so it is more than a link. */
export function NotListed({ onClick }: { onClick: () => void }): ReactNode {
  const t = useTranslations('ownPrices.entry');
  return (
    <button
      type="button"
      onClick={onClick}
      className="bg-accent-soft hover:border-accent flex w-full items-center gap-3 rounded-xl border border-transparent px-3 py-2.5 text-left"
    >
      <FilePenLine className="text-accent size-5 shrink-0" />
      <span className="min-w-0 flex-1">
        <span className="text-accent block text-sm font-semibold">{t('notListed')}</span>{' '}
        <span className="block text-xs leading-4.5">{t('notListedText')}</span>
      </span>
      <ChevronRight className="text-accent size-4 shrink-0" />
    </button>
  );
}
