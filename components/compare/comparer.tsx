'use client';

import { RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { compareRates } from '@/app/compare/actions';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ActionContext, focusInvalid, Problems, useUnplaced } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Skeleton, Spinner } from '@/components/ui/progress';
import { useActionQuery } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';
import type { Day } from '@/lib/core/calendar';
import type { Offer } from '@/lib/server/compare/offer';
import { PointCard } from './form/point-card';
import { UsageCard } from './form/usage-card';
import { Needs } from './needs';
import type { Inputs } from './state/inputs';
import { useInputs } from './state/use-inputs';
import { useRequest } from './state/use-request';

function Waiting(): ReactNode {
  return (
    <div className="relative space-y-6">
      <Skeleton className="h-44" />
      <Skeleton className="h-72" />
      <div className="absolute inset-x-0 top-20 text-center">
        <Spinner />
      </div>
    </div>
  );
}

const Results = dynamic(() => import('./results/results'), { loading: Waiting });
const WhatWasRead = dynamic(() => import('./results/what-was-read'));

export function Comparer({ offers, today }: { offers: Offer[]; today: Day }): ReactNode {
  const t = useTranslations('compare');
  const common = useTranslations('common');
  const { inputs, setInputs, generation, link, clear } = useInputs(offers, today);
  const update = (patch: Partial<Inputs>): void => setInputs((current) => ({ ...current, ...patch }));
  const { offer, level, data, usage, request, needed } = useRequest(inputs, offers, generation > 0);

  const complete = needed.length === 0 ? request : undefined;
  const settled = useDebounced(complete);
  const comparison = useActionQuery('comparison', compareRates, complete && settled);
  const { problems } = comparison;
  const updating = comparison.pending || settled !== complete;

  const root = useRef<HTMLDivElement>(null);
  const unplaced = useUnplaced(root, problems);
  const fieldState = useMemo(() => ({ pending: false, problems }), [problems]);

  // On a phone the form comes first, so a comparison that arrives whole is scrolled to.
  const outcome = useRef<HTMLDivElement>(null);
  const shownGeneration = useRef(0);
  const answered = Boolean(comparison.data);
  useEffect(() => {
    if (shownGeneration.current === generation || (complete && !answered)) return;
    shownGeneration.current = generation;
    if (complete && matchMedia('(width < 64rem)').matches) outcome.current?.scrollIntoView();
  }, [generation, complete, answered]);

  const result = (): ReactNode => {
    if (generation === 0 || link.pending) return <Waiting />;
    if (!complete || !offer)
      return <Needs needed={needed} withSamples={usage.length === 0 && inputs.source !== 'sample'} />;
    if (unplaced.length > 0)
      return (
        <Problems
          problems={unplaced}
          action={
            <Button size="sm" onClick={() => comparison.refetch()}>
              {common('retry')}
            </Button>
          }
        />
      );
    if (problems.length > 0)
      return (
        <Alert
          tone="danger"
          title={t('invalid.title')}
          action={
            <Button size="sm" onClick={() => focusInvalid(document)}>
              {t('invalid.show')}
            </Button>
          }
        >
          {t('invalid.text')}
        </Alert>
      );
    if (!comparison.data) return <Waiting />;
    return (
      <Results
        summary={comparison.data}
        updating={updating}
        offer={offer}
        request={complete}
        data={data}
        inputs={inputs}
        update={update}
      />
    );
  };

  return (
    <ActionContext value={fieldState}>
      <PageHeader
        title={t('title')}
        description={<p className="print:hidden">{t('intro')}</p>}
        actions={
          (inputs.decision || usage.length > 0) && (
            <Button variant="ghost" icon={<RotateCcw />} onClick={clear}>
              {t('clear')}
            </Button>
          )
        }
      />
      <div ref={root} className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[21rem_minmax(0,1fr)] print:block">
        {/* Disabled until the stored inputs are in, which would overwrite anything typed before. */}
        <fieldset
          disabled={generation === 0}
          className="min-w-0 rounded-2xl lg:sticky lg:top-4 lg:max-h-[calc(100dvh-2rem)] lg:overflow-y-auto print:hidden"
        >
          <PointCard
            inputs={inputs}
            update={update}
            offers={offers}
            usage={usage}
            request={request}
            hasProfile={Boolean(data?.profile)}
          />
        </fieldset>
        <div className="space-y-6">
          <Problems problems={link.problems} />
          {generation > 0 && (
            <UsageCard key={generation} inputs={inputs} update={update} level={level} usage={usage} today={today} />
          )}
          <div ref={outcome}>{result()}</div>
          {data && usage.length > 0 && (
            <WhatWasRead usage={usage} profile={data.profile} limits={comparison.data?.limits} />
          )}
        </div>
      </div>
    </ActionContext>
  );
}
