import { useTranslations } from 'next-intl';
import { useFormats } from '@/components/ui/use-formats';
import type { Contract, ContractChange } from '@/lib/points/contracts';

export interface Term {
  label: string;
  value: string;
}

interface Wording {
  /** Each part that a change or a contract names. */
  ofChange(change: ContractChange): Term[];
  ofContract(contract: Contract): Term[];
  /** The same in one line, such as "C2 · 3×25 A". */
  line(terms: ContractChange | Contract): string;
}

const breakerText = (breaker: string | undefined): string => (breaker ? `${breaker.replace('x', '×')}\u00a0A` : '');

/** A contract or a change of one, in words. For server components too. */
export function useTerms(): Wording {
  const t = useTranslations('points.terms');
  const tariff = useTranslations('tariff');
  const f = useFormats();
  const rkText = ({ kw, amps, type }: NonNullable<ContractChange['rk']>): string =>
    [kw ? `${f.number(kw)}\u00a0kW` : `${f.number(amps ?? 0)}\u00a0A`, type && tariff(`rkType.${type}`)]
      .filter(Boolean)
      .join(', ');
  const ofChange = ({ rate, breaker, feederBreaker, mrkKw, rk }: ContractChange): Term[] =>
    [
      { label: t('rate'), value: rate ?? '' },
      { label: t('breaker'), value: breakerText(breaker) },
      { label: t('feederBreaker'), value: breakerText(feederBreaker) },
      { label: 'MRK', value: mrkKw ? `${f.number(mrkKw)}\u00a0kW` : '' },
      { label: 'RK', value: rk ? rkText(rk) : rk === null ? t('noRk') : '' },
    ].filter(({ value }) => value);
  return {
    ofChange,
    ofContract: ({ rate, point }) => {
      const flags = [
        'unknownBreaker',
        'unmetered',
        'vulnerable',
        'transformer',
        'secondFeeder',
        'producer',
        'tractionGroup',
      ] as const;
      const special = [
        ...(point.uses ?? []).map((use) => tariff(`use.${use}`)),
        ...flags.filter((flag) => point[flag]).map((flag) => t(flag)),
      ];
      return [
        ...ofChange({ rate, ...point }),
        { label: t('metering'), value: [point.voltage, point.metering].filter(Boolean).join(', ') },
        { label: t('billing'), value: point.billing ? t(`billings.${point.billing}`) : '' },
        { label: t('special'), value: special.join(', ') },
      ].filter(({ value }) => value);
    },
    line: (terms) =>
      'point' in terms
        ? ofChange({ rate: terms.rate, breaker: terms.point.breaker, rk: terms.point.rk })
            .map(({ label, value }) => (label === 'RK' ? `RK ${value}` : value))
            .join(' · ')
        : ofChange(terms)
            .map(({ label, value }) => `${label} ${value}`)
            .join(' · '),
  };
}
