'use client';

import { GitCompareArrows } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { compareVersionsAction } from '@/app/operator/decisions/actions';
import { Card } from '@/components/ui/card';
import { Switch } from '@/components/ui/choices';
import { EmptyState } from '@/components/ui/empty-state';
import { Problems } from '@/components/ui/form';
import { SelectField } from '@/components/ui/inputs';
import { Skeleton } from '@/components/ui/progress';
import { useActionQuery } from '@/components/ui/use-action';
import type { PublishedVersion } from '@/lib/server/decisions/open-version';
import type { Shape } from '@/lib/tariff/shape';
import { CustomerEffects } from './customer-effects';
import { PriceChanges } from './price-changes';
import { RuleChanges } from './rule-changes';

interface VersionComparisonProps {
  id: string;
  revision: number;
  published: PublishedVersion[];
  against?: string;
  shape: Shape;
}

export function VersionComparison({ id, revision, published, shape, ...first }: VersionComparisonProps): ReactNode {
  const t = useTranslations('decisions.editor.compare');
  const others = published.filter((version) => version.id !== id);
  const [against, setAgainst] = useState(first.against ?? others[0]?.id);
  const [all, setAll] = useState(false);
  const { data, problems } = useActionQuery(
    'versions',
    compareVersionsAction,
    against ? { id, revision, against } : undefined,
  );
  if (!against)
    return (
      <Card>
        <EmptyState icon={<GitCompareArrows />} title={t('none')}>
          {t('noneText')}
        </EmptyState>
      </Card>
    );

  const changed = (data?.prices ?? [])
    .map((group) => ({
      ...group,
      rows: group.rows.filter(({ difference }) => !difference || Number(difference) !== 0),
    }))
    .filter(({ rows }) => rows.length > 0);
  const count = (groups: { rows: unknown[] }[]): number => groups.reduce((total, { rows }) => total + rows.length, 0);
  const options = others.map(({ id: value, number, version }) => ({
    value,
    label: t('version', { number, version: version ?? 1 }),
  }));
  return (
    <div className="space-y-6">
      <SelectField className="max-w-xs" label={t('against')} options={options} value={against} onChange={setAgainst} />
      <CustomerEffects key={against} id={id} revision={revision} against={against} />
      <Problems problems={problems} />
      {!data && problems.length === 0 && <Skeleton className="h-64" />}
      {data && data.rules.length > 0 && (
        <Card flush title={t('rules')}>
          <RuleChanges {...data} shape={shape} />
        </Card>
      )}
      {data && (
        <Card
          flush
          title={t('prices')}
          description={t('summary', { changed: count(changed), all: count(data.prices) })}
          actions={<Switch label={t('showAll')} value={all} onChange={setAll} />}
        >
          {all || changed.length > 0 ? <PriceChanges groups={all ? data.prices : changed} /> : <div />}
        </Card>
      )}
    </div>
  );
}
