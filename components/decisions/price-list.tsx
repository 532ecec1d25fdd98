import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import type { Charge } from '@/lib/tariff/charge';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { definitionOf } from '@/lib/tariff/definitions';
import type { Words } from '@/lib/tariff/entry';
import { chargesOf } from '@/lib/tariff/lookup';
import { isBillable } from '@/lib/tariff/partial';
import { rateAnchor } from './decision-href';
import { describeBilling, describeChangeRules, describeCondition, describeRegimes } from './describe-rules';
import { ClauseTag, EntryList, type ClauseHref } from './entry-list';
import { LookupTables } from './lookup-tables';
import { RateOverview, useWords } from './rate-overview';

interface PriceListProps {
  decision: Decision;
  clauseHref?: ClauseHref;
}

function RateCard({ decision, rate, words, clauseHref }: PriceListProps & { rate: Rate; words: Words }): ReactNode {
  const { t, locale } = words;
  const charges = chargesOf(decision, rate);
  const regular = charges.filter((charge) => definitionOf(charge).onEveryBill);
  const further = charges.filter((charge) => !regular.includes(charge));
  const hrefOf: ClauseHref = (clause) => clauseHref?.(clause, rate.code);
  const list = (chosen: Charge[]): ReactNode => (
    <EntryList
      entries={chosen.map((charge) => definitionOf(charge).describe(words, charge, rate))}
      clauseHref={hrefOf}
    />
  );
  return (
    <Card
      id={rateAnchor(rate.code)}
      className="target:border-accent"
      title={`${rate.code} · ${rate.name[locale]}`}
      actions={<Badge>{rate.voltage}</Badge>}
    >
      {list(regular)}
      {rate.unpriced && rate.unpriced.length > 0 && (
        <p className="text-muted mt-3 border-t pt-3 text-sm leading-6">
          {t('unpriced', { kinds: rate.unpriced.map((kind) => words.tariff(`kind.${kind}`)).join(', ') })}
        </p>
      )}
      {rate.conditions.length > 0 && (
        <div className="bg-canvas mt-4 rounded-xl p-4 text-sm">
          <h3 className="mb-1.5 font-medium">{t('conditions')}</h3>
          <ul className="marker:text-muted list-disc space-y-1 pl-4 leading-6">
            {rate.conditions.map((condition, index) => (
              <li key={index}>
                {describeCondition(words, condition)} <ClauseTag clause={condition.clause} hrefOf={hrefOf} />
                {condition.reading && (
                  <p className="text-muted text-xs leading-5">{t('reading', { text: condition.reading[locale] })}</p>
                )}
              </li>
            ))}
          </ul>
        </div>
      )}
      {further.length > 0 && (
        <Disclosure title={t('further', { count: further.length })} className="mt-3 -mb-2 border-t pt-1">
          {list(further)}
        </Disclosure>
      )}
    </Card>
  );
}

/** Any decision's prices, conditions and rules, each with its clause. */
export function PriceList({ decision, clauseHref }: PriceListProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const rules = [
    { title: t('rule.title'), entries: describeBilling(words, decision) },
    { title: t('change.title'), entries: describeChangeRules(words, decision.changeRules) },
    { title: t('regime.title'), entries: describeRegimes(words, decision.regimes) },
  ];
  return (
    <div className="@container space-y-6">
      {!isBillable(decision) && (
        <Alert tone="warning" title={t(decision.secondHand ? 'secondHand' : 'partial')}>
          {[decision.secondHand?.[words.locale], decision.partial && t('partialText'), t('notBillable')]
            .filter(Boolean)
            .join(' ')}
        </Alert>
      )}
      <RateOverview decision={decision} linked />
      <div className="grid grid-cols-1 gap-6 @4xl:grid-cols-2">
        {decision.rates.map((rate) => (
          <RateCard key={rate.code} decision={decision} rate={rate} words={words} clauseHref={clauseHref} />
        ))}
      </div>
      {rules.map(
        ({ title, entries }) =>
          entries.length > 0 && (
            <Card key={title} title={title}>
              <EntryList entries={entries} clauseHref={clauseHref} />
            </Card>
          ),
      )}
      <LookupTables decision={decision} words={words} />
    </div>
  );
}
