import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Notes } from '@/components/pricing/notes';
import { Card } from '@/components/ui/card';
import { Skeleton } from '@/components/ui/progress';
import { Tabs } from '@/components/ui/tabs';
import type { MeterData } from '@/lib/readings/reading';
import type { Usage } from '@/lib/readings/usage';
import type { Explain, ShownSummary } from '../shown';
import type { Columns } from '../table/use-columns';
import type { ViewState } from '../use-view';
import { BreakEvens } from './break-evens';
import { OtherRates } from './other-rates';
import { PeriodTable } from './period-table';

const WhatWasRead = dynamic(() => import('./what-was-read'), { loading: () => <Skeleton className="h-96" /> });

interface ResultTabsProps {
  summary: ShownSummary;
  columns: Columns;
  explain: Explain;
  /** The advice's panel, where there is a rate to advise. */
  advice: ReactNode;
  usage: Usage[];
  data: MeterData | undefined;
  viewState: ViewState;
}

/** All that is not the verdict or the table. Paper gets every tab, but the readings only while theirs is open. */
export function ResultTabs({ summary, columns, explain, advice, usage, data, viewState }: ResultTabsProps): ReactNode {
  const t = useTranslations('compare');
  const root = useRef<HTMLDivElement>(null);
  const apart = summary.options.filter(({ eligibility }) => eligibility !== 'eligible');
  const { periods, notes } = summary;
  const contents = {
    advice: advice && <div id="advice">{advice}</div>,
    apart: apart.length > 0 && <OtherRates options={apart} columns={columns} explain={explain} />,
    periods: periods.length > 1 && <PeriodTable periods={periods} columns={columns.shown} explain={explain} />,
    'break-evens': summary.breakEvens.length > 0 && <BreakEvens summary={summary} />,
    read: data && usage.length > 0 && <WhatWasRead usage={usage} profile={data.profile} limits={summary.limits} />,
    notes: notes.length > 0 && (
      <Card id="notes" title={t('notes')}>
        <Notes notes={notes} />
      </Card>
    ),
  };
  const tabs = (Object.keys(contents) as (keyof typeof contents)[])
    .filter((value) => contents[value])
    .map((value) => ({ value, label: t(`table.tabs.${value}`), content: contents[value], kept: value !== 'read' }));
  const open = (tab: string): void => viewState.change({ tab });

  // A link to something inside a tab opens that tab.
  const follow = useEffectEvent((event: MouseEvent) => {
    const id = event.target instanceof Element && event.target.closest('a[href^="#"]')?.getAttribute('href')?.slice(1);
    const target = id ? document.getElementById(id) : null;
    const panel = target?.closest<HTMLElement>('[data-tab]');
    if (!panel?.dataset.tab || !root.current?.contains(panel)) return;
    event.preventDefault();
    flushSync(() => open(panel.dataset.tab ?? ''));
    target?.scrollIntoView();
    panel.focus({ preventScroll: true });
  });
  useEffect(() => {
    const listener = (event: MouseEvent): void => follow(event);
    document.addEventListener('click', listener);
    return () => document.removeEventListener('click', listener);
  }, []);

  const chosen = tabs.find(({ value }) => value === viewState.view.tab) ?? tabs[0];
  return (
    chosen && (
      // Tall enough that a short tab does not pull the page from under the reader.
      <div
        ref={root}
        className="min-h-[60dvh] print:min-h-0 print:[&_details:not([open])]:hidden [&_section]:break-inside-avoid"
      >
        <Tabs label={t('table.tabs.label')} tabs={tabs} value={chosen.value} onChange={open} />
      </div>
    )
  );
}
