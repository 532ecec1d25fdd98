import { ChevronRight, Factory, Store, Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SAMPLE_NAMES } from '@/lib/readings/samples';

const ICONS = { shop: <Store />, workshop: <Wrench />, plant: <Factory /> };

/** Plain links, because the router does not tell a page that only its fragment changed. */
export function SampleCards(): ReactNode {
  const t = useTranslations('common.sample');
  return (
    <div className="@container">
      <ul className="grid gap-3 @2xl:grid-cols-3">
        {SAMPLE_NAMES.map((name) => (
          <li key={name}>
            <a
              href={`/compare#sample=${name}`}
              className="bg-surface shadow-card hover:border-accent flex h-full items-center gap-4 rounded-xl border p-4 text-left transition-colors @2xl:flex-col @2xl:items-start @2xl:gap-3"
            >
              <span className="bg-accent-soft text-accent rounded-lg p-2.5 [&>svg]:size-5">{ICONS[name]}</span>
              <span className="flex-1">
                <span className="block font-semibold">{t(`${name}.title`)}</span>
                <span className="text-muted mt-0.5 block text-sm">{t(`${name}.text`)}</span>
              </span>
              <ChevronRight className="text-muted size-4 shrink-0 @2xl:hidden" />
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}
