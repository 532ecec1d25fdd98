'use client';

import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useMemo, useRef, type ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { ActionContext, focusInvalid, Problems, useUnplaced } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Skeleton, Spinner } from '@/components/ui/progress';
import { withTypedShares } from '@/lib/compare/nt-shares';
import type { Day } from '@/lib/core/calendar';
import type { Offer } from '@/lib/server/compare/offer';
import { PointCard } from './form/point-card';
import { UsageCard } from './form/usage-card';
import { Needs } from './needs';
import { useView } from './results/use-view';
import type { Inputs } from './state/inputs';
import { useComparison } from './state/use-comparison';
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
// Without `loading` there is no boundary, and the whole form would wait for this script.
const WhatWasRead = dynamic(() => import('./results/tabs/what-was-read'), { loading: () => null });

export function Comparer({ offers, today }: { offers: Offer[]; today: Day }): ReactNode {
  const t = useTranslations('compare');
  const common = useTranslations('common');
  const viewState = useView();
  const { inputs, setInputs, generation, link, clear } = useInputs(offers, today);
  const restoring = generation === 0 || link.pending;
  const update = (patch: Partial<Inputs>): void => setInputs((current) => ({ ...current, ...patch }));
  const { offer, level, data, usage, request, needed } = useRequest(inputs, offers, generation > 0);

  const { ntShares } = viewState.view;
  const complete = useMemo(
    () => (request && needed.length === 0 ? withTypedShares(request, level?.ntLengths ?? [], ntShares) : undefined),
    [request, needed, level, ntShares],
  );
  const { answer, updating, problems, retry } = useComparison(complete, generation);

  const startOver = (): void => {
    viewState.reset();
    clear();
  };

  const root = useRef<HTMLDivElement>(null);
  const unplaced = useUnplaced(root, problems);
  const fieldState = useMemo(() => ({ pending: false, problems }), [problems]);

  const result = (): ReactNode => {
    if (restoring) return <Waiting />;
    if (answer && offer)
      return (
        <Results
          key={`results ${generation}`}
          {...answer}
          updating={updating}
          offer={offer}
          offers={offers}
          usage={usage}
          data={data}
          viewState={viewState}
          inputs={inputs}
        />
      );
    if (!complete) return <Needs needed={needed} withSamples={usage.length === 0 && inputs.source !== 'sample'} />;
    if (unplaced.length > 0)
      return (
        <Problems
          problems={unplaced}
          action={
            unplaced.every(({ field }) => !field) && (
              <Button size="sm" onClick={() => retry()}>
                {common('retry')}
              </Button>
            )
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
    return <Waiting />;
  };

  return (
    <ActionContext value={fieldState}>
      <PageHeader title={t('title')} description={<p className="print:hidden">{t('intro')}</p>} />
      <div ref={root} className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[21rem_minmax(0,1fr)] print:block">
        <div data-restoring={restoring || undefined} className="min-w-0 lg:sticky lg:top-4 print:hidden">
          <PointCard
            inputs={inputs}
            update={update}
            onClear={inputs.decision || usage.length > 0 ? startOver : undefined}
            offers={offers}
            usage={usage}
            request={request}
            hasProfile={Boolean(data?.profile)}
          />
        </div>
        <div className="space-y-6">
          <Problems problems={link.problems.length > 0 ? link.problems : viewState.problems} />
          {!restoring && (
            <UsageCard key={generation} inputs={inputs} update={update} level={level} usage={usage} today={today} />
          )}
          {result()}
          {data && usage.length > 0 && !answer && (!complete || problems.length > 0) && (
            <WhatWasRead usage={usage} profile={data.profile} />
          )}
        </div>
      </div>
    </ActionContext>
  );
}
