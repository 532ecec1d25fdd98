import { CircleCheck, SearchX } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import Link from 'next/link';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { titled } from '@/components/shell/titled';
import { CaseList } from '@/components/support/case-list';
import { HitList } from '@/components/support/hit-list';
import { SearchBox } from '@/components/support/search-box';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { privatePage, type Query } from '@/lib/server/platform/http/private';
import type { Agent } from '@/lib/server/support/audit-view';
import { listCases } from '@/lib/server/support/list-cases';
import { HIT_KINDS, search } from '@/lib/server/support/search';

export const generateMetadata = titled('support.search.title');

const linkTo = (href: string, label: string): ReactNode => (
  <Link href={href} prefetch={false} className="link text-sm">
    {label}
  </Link>
);

async function waitingCases(actor: Agent): Promise<ReactNode> {
  const t = await getTranslations('support.cases');
  const { rows } = await listCases(actor, 'open');
  return rows.length > 0 ? (
    <Card flush title={t('waiting')} actions={linkTo('/support/cases', t('all'))}>
      <CaseList cases={rows} />
    </Card>
  ) : (
    <EmptyState icon={<CircleCheck />} title={t('none.open')}>
      {t('noneHint')}
    </EmptyState>
  );
}

async function results(actor: Agent, q: string, query: Query): Promise<ReactNode> {
  const t = await getTranslations('support.search');
  const only = HIT_KINDS.find((kind) => kind === query.kind);
  const hits = await search(actor, { q, kind: only, page: query.page });
  const [first, second] = HIT_KINDS.flatMap((kind) => hits[kind].rows.map(({ id }) => `/support/${kind}/${id}`));
  if (query.open && first && !second) redirect(first);
  const href = (more: object = {}): string => `/support?${new URLSearchParams({ q, ...more })}`;
  if (!first)
    return (
      <EmptyState icon={<SearchX />} title={t('none', { q })} action={only && linkTo(href(), t('everything'))}>
        {t('noneHint')}
      </EmptyState>
    );
  return HIT_KINDS.map((kind) => {
    const { rows, page, hasNext } = hits[kind];
    const link = only ? linkTo(href(), t('everything')) : hasNext && linkTo(href({ kind }), t('more'));
    return (
      rows.length > 0 && (
        <Card key={kind} flush title={t(kind)} actions={link}>
          <HitList kind={kind} hits={rows} />
          {only && <Pagination page={page} hasNext={hasNext} />}
        </Card>
      )
    );
  });
}

export default privatePage('support', async ({ actor, query }) => {
  const t = await getTranslations('support.search');
  const q = query.q?.trim() ?? '';
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <SearchBox q={q}>{await (q ? results(actor, q, query) : waitingCases(actor))}</SearchBox>
    </>
  );
});
