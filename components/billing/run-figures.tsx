import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Progress } from '@/components/ui/progress';
import { Stat, StatGroup } from '@/components/ui/stat';
import { useFormats } from '@/components/ui/use-formats';
import type { RunSummary } from '@/lib/server/billing/load-run';

/** What a run has come to, and how far it is. */
export function RunFigures({ run }: { run: RunSummary }): ReactNode {
  const t = useTranslations('billing');
  const f = useFormats();
  const { all, waiting, blocked } = run.points;
  return (
    <Card className="space-y-6">
      <StatGroup>
        <Stat
          label={t(run.preview ? 'run.toIssue' : 'run.issued')}
          value={f.number(run.bills)}
          hint={run.corrections > 0 && t('run.ofThem', { count: run.corrections })}
        />
        <Stat
          label={t('run.blocked')}
          value={f.number(blocked)}
          hint={t('run.ofPoints', { count: all })}
          tone={blocked > 0 ? 'warning' : 'neutral'}
        />
        <Stat label={t('column.net')} value={f.euros(run.net)} />
        <Stat label={t('column.vat')} value={f.euros(run.vat)} />
        <Stat label={t('column.gross')} value={f.euros(run.gross)} tone="accent" />
      </StatGroup>
      {!run.finishedAt && (
        <div>
          <Progress label={t('run.progress', { done: all - waiting, all })} value={all - waiting} max={all} />
          <p className="text-muted mt-2 text-xs">{t('run.mayLeave')}</p>
          <KeepFresh />
        </div>
      )}
    </Card>
  );
}
