import { useTranslations } from 'next-intl';
import { use, useState, type ReactNode } from 'react';
import { listDraftPrices } from '@/app/compare/own-price-actions';
import { Problems } from '@/components/ui/form';
import { Spinner } from '@/components/ui/progress';
import { useActionQuery } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import { setValue, valueAt } from '@/lib/tariff/draft';
import type { OwnDraft } from '@/lib/tariff/own-prices';
import { slipOf, type PrintedPer } from '@/lib/tariff/plausible';
import { More } from './form-parts';
import { PriceField, SourceContext } from './price-field';
import { ValidityFields } from './validity-fields';

/** Every price of a whole decision, by rate. Its rules are taken as they were read. */
export function DraftFields({ draft, onChange }: { draft: OwnDraft; onChange: (draft: OwnDraft) => void }): ReactNode {
  const t = useTranslations('ownPrices');
  const tariff = useTranslations('tariff');
  const f = useFormats();
  const { marks } = use(SourceContext);
  const [{ levies, ...opened }] = useState(draft);
  const { data: groups, problems } = useActionQuery('draft prices', listDraftPrices, { draft: opened });
  if (!groups) return problems.length > 0 ? <Problems problems={problems} /> : <Spinner />;
  const field = (path: string, label: string, per: PrintedPer | undefined): ReactNode => {
    const value = String(valueAt(draft, path) ?? '');
    const way = per && slipOf(value, per);
    const set = (next: string): void =>
      onChange(setValue({ decision: draft, marks: {} }, path, next || undefined).decision);
    return <PriceField key={path} {...{ name: path, label, per, value }} slip={way && { way }} onChange={set} />;
  };
  return (
    <>
      <ValidityFields days={draft} onChange={(days) => onChange({ ...draft, ...days })} />
      <div className="divide-y border-y">
        {groups.map(({ rates, prices }, index) => (
          <More
            key={rates.join()}
            title={t('draft.rates', { count: rates.length, rates: f.list(rates) })}
            aside={t('draft.count', { count: prices.filter(({ path }) => valueAt(draft, path)).length })}
            filled={index === 0 || prices.some(({ path }) => marks[path]?.flag)}
          >
            {prices.map(({ path, label, per }) => field(path, label, per ?? 'month'))}
          </More>
        ))}
        {levies && (
          <More title={t('form.levies')} filled>
            {levies.flatMap(({ kind, bands }, index) =>
              bands.map((_, band) =>
                field(
                  `levies.${index}.bands.${band}.value`,
                  tariff(`levy.${kind}`) + (bands.length > 1 ? ` ${band + 1}` : ''),
                  kind === 'vat' ? undefined : 'levyMwh',
                ),
              ),
            )}
          </More>
        )}
      </div>
      <p className="text-muted text-xs leading-4.5">{t('draft.rules')}</p>
    </>
  );
}
