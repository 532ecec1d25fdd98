import { Receipt } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { AdvicePanel } from '@/components/advice/advice-panel';
import { CostChart } from '@/components/charts/cost-chart';
import { Notes } from '@/components/pricing/notes';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { useFormats } from '@/components/ui/use-formats';
import type { ShownAdvice } from '@/lib/advice/shown';
import type { PricingRequest } from '@/lib/pricing/request';
import type { MeterData } from '@/lib/readings/reading';
import type { Offer } from '@/lib/server/compare/offer';
import type { Inputs } from '../state/inputs';
import { BreakEvens } from './break-evens';
import type { Opened } from './option-sheet';
import { PeriodTable } from './period-table';
import { PrintedInputs } from './printed-inputs';
import { Ranking, RatesApart } from './ranking';
import { SaveButton } from './save-button';
import { SectionNav } from './section-nav';
import { ShareActions } from './share-actions';
import { contendersOf, type Explain, type ShownSummary } from './shown';
import { Verdict } from './verdict';

const OptionSheet = dynamic(() => import('./option-sheet'), { ssr: false });

interface ResultsProps {
  inputs: Inputs;
  summary: ShownSummary;
  /** The summary is still that of earlier inputs. */
  updating: boolean;
  offer: Offer;
  request: PricingRequest;
  data: MeterData | undefined;
}

export default function Results({ summary, updating, offer, request, data, inputs }: ResultsProps): ReactNode {
  const t = useTranslations('compare');
  const f = useFormats();
  const [opened, setOpened] = useState<Opened>();
  const [advice, setAdvice] = useState<ShownAdvice>();
  const explain: Explain = (option, period) => setOpened({ option, period });
  const contenders = contendersOf(summary);
  const [first] = contenders;
  const { rebilling, current } = summary;
  const hours = first?.ntHoursPerDay;
  const ntAssumed =
    hours !== undefined && !inputs.ntHours[hours] && !offer.ntHours?.[hours] && data?.profile !== undefined;
  return (
    <div aria-busy={updating} className="space-y-6">
      <PrintedInputs summary={summary} />
      <Verdict
        summary={summary}
        offer={offer}
        updating={updating}
        invented={inputs.source === 'sample'}
        ntAssumed={ntAssumed}
        advice={advice}
      >
        <ShareActions request={request}>
          {first && (
            <Button size="sm" icon={<Receipt />} onClick={() => setOpened({ option: first, tab: 'levies' })}>
              {t('detail.levies')}
            </Button>
          )}
          <SaveButton request={request} data={data} />
        </ShareActions>
      </Verdict>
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
      <SectionNav summary={summary} updating={updating} hasReadings={Boolean(data)} />
      <Ranking summary={summary} explain={explain} />
      {first && (
        <Card>
          <CostChart horizontal title={t('rates.makeUp')} category={t('rates.rate')} rows={contenders} />
        </Card>
      )}
      <RatesApart summary={summary} explain={explain} />
      {first && (
        <div id="advice">
          <AdvicePanel request={summary.request} onAdvice={setAdvice} />
        </div>
      )}
      <PeriodTable summary={summary} explain={explain} />
      <BreakEvens summary={summary} />
      {summary.notes.length > 0 && (
        <Card title={t('notes')}>
          <Notes notes={summary.notes} />
        </Card>
      )}
      {opened && <OptionSheet {...opened} summary={summary} onClose={() => setOpened(undefined)} />}
    </div>
  );
}
