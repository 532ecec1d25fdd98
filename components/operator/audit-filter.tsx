import { useTranslations } from 'next-intl';
import Form from 'next/form';
import type { ReactNode } from 'react';
import { Button, LinkButton } from '@/components/ui/button';
import { DateField, SelectField } from '@/components/ui/inputs';
import type { Query } from '@/lib/server/platform/http/private';
import type { Person } from '@/lib/server/auth/invitations/list-people';
import { AUDIT_ROLES, AUDIT_TOPICS } from '@/lib/server/operator/search-audit';

const BASE = '/operator/audit';
const TOPICS = Object.keys(AUDIT_TOPICS) as (keyof typeof AUDIT_TOPICS)[];

export const isFiltered = ({ topic, person, subject, from, to }: Query): boolean =>
  [topic, person, subject, from, to].some(Boolean);

export function AuditFilter({ query, people }: { query: Query; people: Person[] }): ReactNode {
  const t = useTranslations('operator.audit');
  return (
    <Form action={BASE} role="search" className="mb-4 print:hidden">
      <div className="grid grid-cols-2 items-end gap-3 xl:grid-cols-[1fr_1fr_10rem_10rem_auto]">
        <SelectField
          name="topic"
          label={t('topic')}
          placeholder={t('anyTopic')}
          defaultValue={query.topic}
          options={TOPICS.map((value) => ({ value, label: t(`topics.${value}`) }))}
        />
        <SelectField
          name="person"
          label={t('person')}
          placeholder={t('anyone')}
          defaultValue={query.person}
          options={[
            ...AUDIT_ROLES.map((value) => ({ value, label: t(`roles.${value}`) })),
            ...people.map(({ id, name }) => ({ value: id, label: name })),
          ]}
        />
        <DateField name="from" label={t('from')} defaultValue={query.from} />
        <DateField name="to" label={t('to')} defaultValue={query.to} />
        <div className="flex gap-2 max-xl:col-span-full">
          <Button type="submit">{t('filter')}</Button>
          {isFiltered(query) && (
            <LinkButton variant="ghost" href={BASE}>
              {t('clear')}
            </LinkButton>
          )}
        </div>
      </div>
      {query.subject && (
        <p className="text-muted mt-3 text-sm">
          <input type="hidden" name="subject" value={query.subject} />
          {t('oneRecord')}
        </p>
      )}
    </Form>
  );
}
