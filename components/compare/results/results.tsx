import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { AdvicePanel } from '@/components/advice/advice-panel';
import { Alert } from '@/components/ui/alert';
import { useFormats } from '@/components/ui/use-formats';
import type { ShownAdvice } from '@/lib/advice/shown';
import { openShares } from '@/lib/compare/nt-shares';
import type { PricingRequest } from '@/lib/pricing/request';
import type { MeterData } from '@/lib/readings/reading';
import type { Usage } from '@/lib/readings/usage';
import type { Offer } from '@/lib/server/compare/offer';
import type { Inputs } from '../state/inputs';
import { InputList } from './input-list';
import { SaveButton } from './save-button';
import { ShareActions } from './share-actions';
import { contendersOf, type Opened, type ShownSummary } from './shown';
import { NtShareFields } from './table/nt-share-fields';
import { SideBySide } from './table/side-by-side';
import { useColumns } from './table/use-columns';
import { ResultTabs } from './tabs/result-tabs';
import type { ViewState } from './use-view';
import { Verdict } from './verdict';

const OptionSheet = dynamic(() => import('./option-sheet'), { ssr: false });

interface ResultsProps {
  inputs: Inputs;
  summary: ShownSummary;
  /** The summary is still that of earlier inputs. */
  updating: boolean;
  offer: Offer;
  request: PricingRequest;
  offers: Offer[];
  usage: Usage[];
  data: MeterData | undefined;
  viewState: ViewState;
}

export default function Results(props: ResultsProps): ReactNode {
  const { summary, updating, offer, offers, request, usage, data, inputs, viewState } = props;
  const t = useTranslations('compare');
  const f = useFormats();
  const [opened, setOpened] = useState<Opened>();
  const [advice, setAdvice] = useState<ShownAdvice | null>();
  // While the advice is worked out anew, its column stays.
  const [lastAdvice, setLastAdvice] = useState(advice);
  if (advice !== undefined && advice !== lastAdvice) setLastAdvice(advice);
  const columns = useColumns(summary, request, lastAdvice?.recommended, viewState);
  const [first] = contendersOf(summary);
  const { rebilling, current } = summary;
  const hours = first?.ntHoursPerDay;
  const ntAssumed =
    hours !== undefined && !inputs.ntHours[hours] && !offer.ntHours?.[hours] && data?.profile !== undefined;
  return (
    <div aria-busy={updating} className="space-y-6">
      <div className="hidden print:block [&_dl]:columns-2 [&_dl]:gap-8 [&_dl>div]:grid-cols-2 [&_dl>div]:py-1!">
        <InputList request={summary.request} days={summary} />
      </div>
      <Verdict
        summary={summary}
        offer={offer}
        updating={updating}
        invented={inputs.source === 'sample'}
        ntAssumed={ntAssumed}
        advice={advice}
      >
        <ShareActions request={request} chosen={viewState.view} shown={columns.view}>
          <SaveButton request={request} view={viewState.view} data={data} />
        </ShareActions>
      </Verdict>
      {summary.warnings.map((warning) => (
        <Alert key={warning} tone="warning">
          {warning}
        </Alert>
      ))}
      {rebilling && current && (
        <Alert
          tone="accent"
          title={t(rebilling.difference.startsWith('-') ? 'rebilling.returned' : 'rebilling.owed', {
            amount: f.euros(rebilling.difference.replace('-', '')),
          })}
        >
          {t('rebilling.text', {
            billed: rebilling.rate,
            billedTotal: f.euros(rebilling.total),
            rate: current.rate,
            total: f.euros(current.total),
          })}
        </Alert>
      )}
      <SideBySide {...{ summary, request, offer, offers, columns, updating }} explain={setOpened}>
        <NtShareFields
          options={summary.options}
          shares={openShares(
            usage,
            summary.options.flatMap(({ ntHoursPerDay }) => ntHoursPerDay ?? []),
            viewState.view.ntShares,
          )}
          onChange={(ntShares) => viewState.change({ ntShares })}
        />
      </SideBySide>
      <ResultTabs
        {...{ summary, columns, usage, data, viewState }}
        explain={setOpened}
        advice={first && <AdvicePanel request={summary.request} onAdvice={setAdvice} />}
      />
      {opened && (
        <OptionSheet {...opened} {...{ summary, request }} base={columns.base} onClose={() => setOpened(undefined)} />
      )}
    </div>
  );
}
