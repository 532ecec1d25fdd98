import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { formats } from '@/lib/i18n/format';
import { worded } from '@/lib/i18n/say';
import { findDeadlines } from '@/lib/server/billing/find-deadlines';
import { lacksStart } from '@/lib/server/billing/lacks-start';
import { loadReadiness } from '@/lib/server/billing/load-readiness';
import type { Staff } from '@/lib/server/platform/identity/actor';
import { SUPPLY_PAGE } from './staff-links';
import { PreviewButton } from './start-run';

const URGENT_DAYS = 5;
const MOST_DEADLINES = 4;

/** What staff must settle once before their bills are lawful and right. */
export async function Readiness({ actor }: { actor: Staff }): Promise<ReactNode> {
  const [t, locale, { lacks, undivided, unanswered }] = await Promise.all([
    getTranslations('billing.invoice.ready'),
    getLocale(),
    loadReadiness(actor),
  ]);
  const details = worded(locale, lacks);
  const steps = [
    { name: 'seller', count: details.length, href: '/operator/settings' },
    { name: 'addresses', count: undivided, href: '/operator/runs/addresses' },
    { name: 'imbalance', count: unanswered, href: SUPPLY_PAGE },
  ] as const;
  return steps.map(
    ({ name, count, href }) =>
      count > 0 && (
        <Alert
          key={name}
          tone="warning"
          title={t(`${name}.title`)}
          action={
            <LinkButton size="sm" href={href}>
              {t(`${name}.action`)}
            </LinkButton>
          }
        >
          {t(`${name}.text`, { count, details: formats(locale).list(details) })}
        </Alert>
      ),
  );
}

/** The periods whose fifteen days are running, or have run out. */
export async function Deadlines({ actor }: { actor: Staff }): Promise<ReactNode> {
  // Until then, the months that look unbilled were most likely billed elsewhere.
  if (await lacksStart(actor)) return null;
  const [t, locale, deadlines] = await Promise.all([
    getTranslations('billing.invoice.deadline'),
    getLocale(),
    findDeadlines(actor.operatorId),
  ]);
  const f = formats(locale);
  return deadlines.slice(-MOST_DEADLINES).map(({ period, suppliedOn, deadline, daysLeft, points }) => (
    <Alert
      key={`${suppliedOn} ${period}`}
      tone={daysLeft <= URGENT_DAYS ? 'warning' : 'neutral'}
      title={t(daysLeft < 0 ? 'missed' : 'running', { deadline: f.day(deadline), days: daysLeft })}
      action={
        <PreviewButton period={period} size="sm">
          {t('preview')}
        </PreviewButton>
      }
    >
      {t('text', { count: points, day: f.day(suppliedOn) })}
    </Alert>
  ));
}
