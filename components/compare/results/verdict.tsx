import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Spinner } from '@/components/ui/progress';
import { useFormats } from '@/components/ui/use-formats';
import type { ShownAdvice } from '@/lib/advice/shown';
import { isOwn } from '@/lib/i18n/own-name';
import type { Offer } from '@/lib/server/compare/offer';
import { eligibleOf, isOneYear, type ShownSummary } from './shown';

/** What the rates cost on the readings in one sentence, and the figures behind it in another. */
function useAnswer(summary: ShownSummary): [string, string] {
  const t = useTranslations('compare.verdict');
  const f = useFormats();
  const [best, next] = eligibleOf(summary);
  if (!best?.total) return [t('none'), t('noneText')];
  const span = isOneYear(summary) ? t('aYear') : t('forDays', { days: summary.days });
  const facts = { rate: best.label, total: f.euros(best.total), span };
  const sole = summary.partial && !next;
  // A rate that waits for its NT part might be cheaper, so none is called the cheapest of all.
  const waiting = summary.options.filter(({ ntNeeded }) => ntNeeded?.winsFromPercent).map(({ rate }) => rate);
  const rival = next?.aboveBest && t('next', { rate: next.label, more: f.euros(next.aboveBest) });
  const unranked = waiting.length > 0 && t('unranked', { rates: f.list(waiting) });
  const lead = [rival, unranked].filter(Boolean).join(' ') || t(sole ? 'onlyKnown' : 'only');
  const { current } = summary;
  if (sole && (!current || best.current)) return [t('soleCosts', facts), lead];
  if (!current || best.saving === null) return [t('cheapest', facts), next ? `${lead} ${t('chooseCurrent')}` : lead];
  const now = f.euros(current.total);
  if (Number(best.saving) > 0)
    return [t('saves', { ...facts, saving: f.euros(best.saving) }), t('instead', { ...facts, now })];
  if (best.current) return [t(unranked ? 'alreadyOfRanked' : 'already', facts), `${t('costs', facts)} ${lead}`];
  const allowed = summary.options.some(({ rate, eligibility }) => rate === current.rate && eligibility === 'eligible');
  return [t('cheapest', facts), t(allowed ? 'noSaving' : 'notAllowed', { rate: current.rate, now })];
}

interface RecommendedProps {
  advice: ShownAdvice;
  /** Its headline does not stand above it. */
  withHeadline?: boolean | null;
}

/** The savings under the headline, largest first, and how sure they are. */
function Recommended({ advice: { headline, savings, recommended, steps }, withHeadline }: RecommendedProps): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const setUp = recommended.summary.replace(/^./, (first) => first.toLowerCase());
  const isOnlySetUp = savings.every(({ name }) => name === 'setUp');
  return (
    <div className="mt-3 space-y-2 leading-6">
      {!isOnlySetUp && (
        <ol aria-label={t('advice.page.savings.title')} className="max-w-xl space-y-1">
          {savings.map(({ name, amount }) => (
            <li key={name} className="flex items-baseline justify-between gap-4">
              {t(`advice.page.savings.${name}`)}
              <span className="font-semibold whitespace-nowrap">{f.euros(amount, 0)}</span>
            </li>
          ))}
        </ol>
      )}
      {steps.length > 0 && <p className="font-medium">{t('compare.verdict.recommended', { setUp })}</p>}
      <p>
        {withHeadline && `${headline}. `}
        {Number(recommended.expectedSaving) > 0 && `${recommended.odds[0]} `}
        <a href="#advice" className="link whitespace-nowrap print:hidden">
          {t(steps.length > 0 || savings.length > 0 ? 'compare.verdict.toAdvice' : 'compare.verdict.toReasons')}
        </a>
      </p>
    </div>
  );
}

interface VerdictProps {
  summary: ShownSummary;
  offer: Offer;
  updating: boolean;
  invented: boolean;
  /** Neither the user nor the operator has given the NT hours. */
  ntAssumed: boolean;
  /** Absent while it is worked out, and `null` where there is none. */
  advice: ShownAdvice | null | undefined;
  /** What can be done with the comparison. */
  children: ReactNode;
}

export function Verdict({ summary, offer, updating, invented, ntAssumed, advice, children }: VerdictProps): ReactNode {
  const t = useTranslations('compare.verdict');
  const f = useFormats();
  const [answer, detail] = useAnswer(summary);
  // While the advice is worked out anew the last one keeps its room, so nothing jumps.
  const [last, setLast] = useState(advice);
  if (advice !== undefined && advice !== last) setLast(advice);
  const shown = eligibleOf(summary).length > 0 ? last : undefined;
  // Without a present rate there is no saving to lead with, and the cheapest rate is the answer.
  const hasNews = shown && (shown.current !== null || shown.savings.length > 0);
  // With one known rate and nothing to change, what it costs says more than "keep it".
  const onlyKeeps =
    hasNews && summary.partial && eligibleOf(summary).length === 1 && shown.steps.length + shown.savings.length === 0;
  const leads = hasNews && !onlyKeeps;
  const section = useRef<HTMLElement>(null);
  // The first answer may land below the form or the upload's preview. Someone who is typing is left where they are.
  useEffect(() => {
    if (!document.activeElement?.matches('.control')) section.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const validity = { number: offer.number, from: f.day(offer.validFrom), to: f.day(offer.validTo) };
  const caveats = [
    summary.whatIf && [t('whatIf'), t(isOwn(offer.number) ? 'whatIfOwn' : 'whatIfText', validity)],
    summary.secondHand && [t('secondHand'), t('secondHandText')],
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
      <div role="status" className="bg-accent-soft p-4 sm:p-6 print:py-4">
        <p className="text-accent mb-1.5 pr-8 text-sm font-medium">
          {t(invented ? 'sampleResult' : 'result', { operator: offer.operator })}
        </p>
        <div className={clsx(shown && !advice && 'opacity-60')}>
          <h2 className="text-2xl leading-tight font-semibold tracking-tight text-balance sm:text-3xl print:text-xl">
            {leads ? shown.headline : answer}
          </h2>
          {!leads && <p className="mt-2 leading-7">{detail}</p>}
          {shown && <Recommended advice={shown} withHeadline={onlyKeeps} />}
        </div>
        {leads && (
          <p className="border-accent/20 text-muted mt-4 border-t pt-3 text-sm leading-6">
            {t('onReadings', { answer, detail })}
          </p>
        )}
      </div>
      {updating && (
        <div className="absolute top-5 right-5">
          <Spinner />
        </div>
      )}
      <div className={clsx('space-y-4 p-4 sm:px-6 print:space-y-0', caveats.length === 0 && 'print:hidden')}>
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
