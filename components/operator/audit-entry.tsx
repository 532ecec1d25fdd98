import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Disclosure } from '@/components/ui/disclosure';
import { differencesIn } from '@/lib/operator/differences';
import type { SubjectType } from '@/lib/server/platform/audit';
import type { AuditLine } from '@/lib/server/platform/audit-log';
import { Change } from './change';

const PAGES: Partial<Record<string, string>> = {
  customer: 'customers',
  networkPoint: 'points',
  claim: 'inbox/claims',
  changeRequest: 'inbox/requests',
  billRun: 'runs',
  bill: 'bills',
} satisfies Partial<Record<SubjectType, string>>;

/** An entry's words, linked to its subject, with the values that it changed one click below. */
export function AuditEntry({ line: { text, subjectType, subjectId, details } }: { line: AuditLine }): ReactNode {
  const t = useTranslations('operator');
  const page = PAGES[subjectType];
  const differences = differencesIn(details);
  const nameOf = (step: string): string => {
    const key = `field.${step}` as Parameters<typeof t>[0];
    return t.has(key) ? t(key) : step;
  };
  return (
    <div className="wrap-anywhere">
      {page ? (
        <Link
          href={`/operator/${page}/${subjectId}`}
          prefetch={false}
          className="hover:text-accent decoration-line-strong underline underline-offset-4"
        >
          {text}
        </Link>
      ) : (
        text
      )}
      {differences.length > 0 && (
        <Disclosure
          className="-mb-2"
          title={<span className="text-muted text-xs font-normal">{t('audit.values')}</span>}
        >
          {differences.map(({ path, ...values }) => (
            <Change key={path.join()} label={path.map(nameOf).join(' › ')} {...values} />
          ))}
        </Disclosure>
      )}
    </div>
  );
}
