import { FileUp, History, Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Form from 'next/form';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTerms } from '@/components/points/use-terms';
import { Badge } from '@/components/ui/badge';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { TextField } from '@/components/ui/inputs';
import { Pagination } from '@/components/ui/pagination';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { ListedCustomer, ListedPoint } from '@/lib/server/operator/list-network';
import type { Page } from '@/lib/server/platform/paging';
import { Named } from './named';

export function ImportButton(): ReactNode {
  const t = useTranslations('operator.import');
  return (
    <LinkButton href="/operator/points/import" icon={<FileUp />}>
      {t('open')}
    </LinkButton>
  );
}

export function LogLink({ id }: { id: string }): ReactNode {
  const t = useTranslations('auth.nav');
  return (
    <LinkButton variant="ghost" size="sm" href={`/operator/audit?subject=${id}`} icon={<History />}>
      {t('audit')}
    </LinkButton>
  );
}

export function NoMatch({ base }: { base: string }): ReactNode {
  const t = useTranslations('operator.list');
  return (
    <EmptyState icon={<Search />} title={t('noMatch')} action={<LinkButton href={base}>{t('showAll')}</LinkButton>}>
      {t('noMatchText')}
    </EmptyState>
  );
}

interface SearchedListProps {
  /** The page's own address. */
  base: string;
  label: string;
  q: string | undefined;
  list: Page<unknown>;
  /** For when there is nothing to search in. */
  empty: ReactNode;
  children: ReactNode;
}

export function SearchedList({ base, label, q, list, empty, children }: SearchedListProps): ReactNode {
  const t = useTranslations('common');
  if (list.rows.length === 0 && !q && list.page === 1) return <Card>{empty}</Card>;
  return (
    <>
      <Form action={base} role="search" className="mb-4 flex max-w-md gap-2 print:hidden">
        <TextField
          key={q}
          hideLabel
          type="search"
          name="q"
          defaultValue={q}
          label={label}
          placeholder={label}
          className="flex-1"
        />
        <Button type="submit" icon={<Search />}>
          {t('search')}
        </Button>
      </Form>
      <Card flush>
        {list.rows.length > 0 ? children : <NoMatch base={base} />}
        <Pagination page={list.page} hasNext={list.hasNext} />
      </Card>
    </>
  );
}

export function CustomerTable({
  rows,
  hrefStart = '/operator/customers/',
}: {
  rows: ListedCustomer[];
  hrefStart?: string;
}): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  return (
    <Table
      stack
      caption={t('auth.nav.customers')}
      rows={rows}
      rowKey={({ id }) => id}
      columns={[
        {
          header: t('operator.column.customer'),
          cell: ({ id, name, address }) => <Named href={hrefStart + id} name={name} below={address} />,
        },
        { header: t('operator.field.ico'), cell: ({ ico }) => <span className="tabular-nums">{ico ?? '–'}</span> },
        {
          header: t('operator.field.email'),
          cell: ({ email }) => <span className="wrap-anywhere">{email ?? '–'}</span>,
        },
        { header: t('auth.nav.points'), numeric: true, cell: ({ points }) => f.number(points) },
      ]}
    />
  );
}

export function PointBadges({ linked, endedOn }: Pick<ListedPoint, 'linked' | 'endedOn'>): ReactNode {
  const t = useTranslations('operator.points');
  const f = useFormats();
  return (
    <span className="inline-flex flex-wrap gap-1">
      <Badge tone={linked ? 'success' : 'neutral'}>{t(linked ? 'linked' : 'notLinked')}</Badge>
      {endedOn && <Badge tone="warning">{t('ends', { day: f.day(endedOn) })}</Badge>}
    </span>
  );
}

export function PointTable({ rows, withCustomer }: { rows: ListedPoint[]; withCustomer?: boolean }): ReactNode {
  const t = useTranslations();
  const terms = useTerms();
  const customer = ({ customer: { id, name } }: ListedPoint): ReactNode => (
    <Link href={`/operator/customers/${id}`} prefetch={false} className="hover:underline">
      {name}
    </Link>
  );
  return (
    <Table
      stack
      caption={t('auth.nav.points')}
      rows={rows}
      rowKey={({ id }) => id}
      columns={[
        {
          header: t('operator.column.point'),
          cell: ({ id, name, eic, meter }) => (
            <Named href={`/operator/points/${id}`} name={name} below={[eic, meter].filter(Boolean).join(' · ')} />
          ),
        },
        withCustomer
          ? { header: t('operator.column.customer'), cell: customer }
          : { header: t('operator.field.place'), cell: ({ address }) => address },
        { header: t('operator.points.contract'), cell: ({ contract }) => contract && terms.line(contract) },
        { header: t('operator.points.status'), cell: (point) => <PointBadges {...point} /> },
      ]}
    />
  );
}
