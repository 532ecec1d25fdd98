import { Lightbulb } from 'lucide-react';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import type { Remedy } from '@/lib/explain/remedies';
import { worded } from '@/lib/i18n/say';

export function RemedyList({ remedies }: { remedies: Remedy[] }): ReactNode {
  return (
    <ul className="space-y-3 text-sm leading-6">
      {worded(useLocale(), remedies).map(({ sentences: [first, ...rest] }, index) => (
        <li key={index} className="flex gap-3">
          <Lightbulb className="text-accent mt-1 size-4 shrink-0" />
          <p className="max-w-3xl">
            {first} <span className="text-muted">{rest.join(' ')}</span>
          </p>
        </li>
      ))}
    </ul>
  );
}
