import { CircleDashed } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { SampleCards } from './sample-cards';
import type { Need } from './state/to-request';
import { StepTitle } from './step-title';

/** In place of the result: what is still to be entered. */
export function Needs({ needed, withSamples }: { needed: Need[]; withSamples: boolean }): ReactNode {
  const t = useTranslations('compare.needs');
  return (
    <Card title={<StepTitle step={3}>{t('title')}</StepTitle>}>
      <ul className="space-y-2 text-sm">
        {needed.map((need) => (
          <li key={need} className="flex gap-2.5">
            <CircleDashed className="text-muted mx-1 mt-0.5 size-4 shrink-0" />
            {t(need)}
          </li>
        ))}
      </ul>
      {withSamples && (
        <div className="mt-5 border-t pt-4">
          <p className="text-muted mb-3 text-sm">{t('samples')}</p>
          <SampleCards />
        </div>
      )}
    </Card>
  );
}
