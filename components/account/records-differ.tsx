import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { adoptContractsAction } from '@/app/account/points/actions';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { useTerms } from '@/components/points/use-terms';
import { Alert } from '@/components/ui/alert';
import { useFormats } from '@/components/ui/use-formats';
import type { Day } from '@/lib/core/calendar';
import { contractOn, type Contract } from '@/lib/points/contracts';

interface RecordsDifferProps {
  id: string;
  own: Contract[];
  operators: Contract[];
  today: Day;
}

/** Points out where today's terms at the operator are not those that the customer believes to have. */
export function RecordsDiffer({ id, own, operators, today }: RecordsDifferProps): ReactNode {
  const t = useTranslations('points.contract');
  const f = useFormats();
  const { ofContract } = useTerms();
  const [theirs, yours] = [operators, own].map((history) => {
    const contract = contractOn(history, today);
    return contract && ofContract(contract).map(({ label, value }) => `${label} ${value}`);
  });
  const [first] = operators;
  if (!theirs || !yours || !first || String(theirs) === String(yours)) return null;
  const only = (terms: string[], others: string[]): string =>
    terms.filter((term) => !others.includes(term)).join(' · ') || '–';
  const adopt = (
    <ConfirmButton
      label={t('adopt')}
      question={`${t('adopt')}?`}
      description={t('adoptText', { day: f.day(first.from) })}
      action={adoptContractsAction}
      input={{ id }}
    />
  );
  return (
    <Alert tone="warning" title={t('differs')} action={adopt}>
      <p>{t('theirs', { terms: only(theirs, yours) })}</p>
      <p>{t('yours', { terms: only(yours, theirs) })}</p>
    </Alert>
  );
}
