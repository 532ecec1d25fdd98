import clsx from 'clsx';
import { Lightbulb } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Spinner } from '@/components/ui/progress';
import { useFormats } from '@/components/ui/use-formats';
import type { ShownAdvice } from '@/lib/advice/shown';
import type { Offer } from '@/lib/server/compare/offer';
import { contendersOf, eligibleOf, isOneYear, type ShownSummary } from './shown';

/** The answer in one sentence, and the figures behind it in another. */
function useAnswer(summary: ShownSummary): [string, string] {
  const t = useTranslations('compare.verdict');
  const f = useFormats();
  const [best, next] = eligibleOf(summary);
  if (!best?.total) return [t('none'), t('noneText')];
  const span = isOneYear(summary) ? t('aYear') : t('forDays', { days: summary.days });
  const facts = { rate: best.label, total: f.euros(best.total), span };
  const lead = next?.aboveBest ? t('next', { rate: next.label, more: f.euros(next.aboveBest) }) : t('only');
  const { current } = summary;
  if (!current || best.saving === null) return [t('cheapest', facts), next ? `${lead} ${t('chooseCurrent')}` : lead];
  const now = f.euros(current.total);
  if (Number(best.saving) > 0)
    return [t('saves', { ...facts, saving: f.euros(best.saving) }), t('instead', { ...facts, now })];
  if (best.current) return [t('already', facts), `${t('costs', facts)} ${lead}`];
  const allowed = summary.options.some(({ rate, eligibility }) => rate === current.rate && eligibility === 'eligible');
  return [t('cheapest', facts), t(allowed ? 'noSaving' : 'notAllowed', { rate: current.rate, now })];
}

/** Where the advice beats every rate as it stands. While it is worked out anew it keeps its room, so nothing jumps. */
function BetterSetUp({ summary, advice }: Pick<VerdictProps, 'summary' | 'advice'>): ReactNode {
  const t = useTranslations('compare.verdict');
  const f = useFormats();
  const [last, setLast] = useState<{ advice?: ShownAdvice; beats?: boolean }>({});
  if (advice && advice !== last.advice) {
    const open = contendersOf(summary).filter(({ eligibility }) => eligibility === 'eligible');
    setLast({ advice, beats: open.every(({ total }) => Number(advice.best.total) < Number(total)) });
  }
  if (!last.advice || !last.beats) return null;
  const { total, summary: setUp } = last.advice.best;
  return (
    <p className={clsx('border-accent/20 mt-4 flex gap-2.5 border-t pt-4 leading-6', !advice && 'invisible')}>
      <Lightbulb className="text-accent mt-0.5 size-5 shrink-0" />
      <span>
        {t('better', { total: f.euros(total), setUp })}{' '}
        <a href="#advice" className="link whitespace-nowrap print:hidden">
          {t('toAdvice')}
        </a>
      </span>
    </p>
  );
}

interface VerdictProps {
  summary: ShownSummary;
  offer: Offer;
  updating: boolean;
  invented: boolean;
  /** Neither the user nor the operator has given the NT hours. */
  ntAssumed: boolean;
  advice: ShownAdvice | undefined;
  /** What can be done with the comparison. */
  children: ReactNode;
}

export function Verdict({ summary, offer, updating, invented, ntAssumed, advice, children }: VerdictProps): ReactNode {
  const t = useTranslations('compare.verdict');
  const f = useFormats();
  const [answer, detail] = useAnswer(summary);
  const section = useRef<HTMLElement>(null);
  // The first answer may land below the form or the upload's preview. Someone who is typing is left where they are.
  useEffect(() => {
    if (!document.activeElement?.matches('.control')) section.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const caveats = [
    summary.whatIf && [
      t('whatIf'),
      t('whatIfText', { number: offer.number, from: f.day(offer.validFrom), to: f.day(offer.validTo) }),
    ],
    summary.partialYear && [t('partial'), t('partialText')],
    ntAssumed && [t('ntAssumed'), t('ntAssumedText')],
    summary.estimated && [t('estimated'), t('estimatedText')],
    summary.request.usage.some(({ quality }) => quality?.missing) && [t('gaps'), t('gapsText')],
  ].filter((caveat) => caveat !== false);
  return (
    <section
      ref={section}
      className="border-accent/30 bg-surface shadow-card relative scroll-mb-24 overflow-clip rounded-2xl border"
    >
      <div role="status" className="bg-accent-soft p-4 sm:p-6">
        <p className="text-accent mb-1.5 pr-8 text-sm font-medium">
          {t(invented ? 'sampleResult' : 'result', { operator: offer.operator })}
        </p>
        <h2 className="text-2xl leading-tight font-semibold tracking-tight text-balance sm:text-3xl">{answer}</h2>
        <p className="mt-2 leading-7">{detail}</p>
        {eligibleOf(summary).length > 0 && <BetterSetUp summary={summary} advice={advice} />}
      </div>
      {updating && (
        <div className="absolute top-5 right-5">
          <Spinner />
        </div>
      )}
      <div className="space-y-4 p-4 sm:px-6">
        {caveats.length > 0 && (
          <ul className="text-muted space-y-2 text-sm leading-6">
            {caveats.map(([label, text]) => (
              <li key={label}>
                <Badge tone="warning">{label}</Badge> <span className="ml-1">{text}</span>
              </li>
            ))}
          </ul>
        )}
        {children}
      </div>
    </section>
  );
}
