import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Checkbox } from '@/components/ui/choices';
import { DecimalField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import type { Doubt } from '@/lib/points/doubts';
import { outcomeOf, type Basis } from '@/lib/points/entry';
import type { State } from '@/lib/points/meters';

export type TypedState = Required<State>;

export const typedState = (state?: State): TypedState => ({ vtKwh: state?.vtKwh ?? '', ntKwh: state?.ntKwh ?? '' });

/** What to send. A missing register is the server's to name. */
export const sentState = ({ vtKwh, ntKwh }: TypedState, two: boolean): State => (two ? { vtKwh, ntKwh } : { vtKwh });

interface MeterWords {
  state(state: State): string;
  doubts(doubts: Doubt[]): string;
}

export function useMeterWords(): MeterWords {
  const t = useTranslations('points.meters');
  const f = useFormats();
  return {
    state: ({ vtKwh, ntKwh }) =>
      ntKwh ? t('fact.registers', { vt: f.number(vtKwh), nt: f.number(ntKwh) }) : f.number(vtKwh),
    doubts: (doubts) => doubts.map(({ kind, kwh }) => t(`doubt.${kind}`, { kwh: f.number(kwh) })).join(' '),
  };
}

interface StateFieldsProps {
  /** The path of the state's problems, with its dot. */
  path?: string;
  label: string;
  two: boolean;
  /** The reading before it. */
  before?: State & { day: string };
  value: TypedState;
  onChange: (value: TypedState) => void;
}

export function StateFields({ path = '', label, two, before, value, onChange }: StateFieldsProps): ReactNode {
  const t = useTranslations('points.meters');
  const f = useFormats();
  return (two ? (['vtKwh', 'ntKwh'] as const) : (['vtKwh'] as const)).map((register) => (
    <DecimalField
      key={register}
      name={path + register}
      label={two ? `${label}, ${register === 'vtKwh' ? 'VT' : 'NT'}` : label}
      hint={before?.[register] && t('entry.last', { state: f.number(before[register]), day: f.day(before.day) })}
      value={value[register]}
      onChange={(text) => onChange({ ...value, [register]: text })}
    />
  ));
}

interface StateOutcomeProps {
  basis: Basis;
  state: State;
  /** The consumption that the user has vouched for. */
  vouched: string | undefined;
  onVouch: (kwh: string | undefined) => void;
}

/** A tick holds for one figure, so it lapses when the state is typed anew. */
export const isVouched = ({ basis, state, vouched }: Omit<StateOutcomeProps, 'onVouch'>): boolean =>
  vouched !== undefined && outcomeOf(basis, state)?.used?.kwh === vouched;

/** The consumption that a state gives, as it is typed, and what is doubtful about it. */
export function StateOutcome({ onVouch, ...typed }: StateOutcomeProps): ReactNode {
  const t = useTranslations('points.meters.entry');
  const f = useFormats();
  const words = useMeterWords();
  const { used, doubts = [] } = outcomeOf(typed.basis, typed.state) ?? {};
  const title = used && t('used', { kwh: f.number(used.kwh), day: f.day(used.from) });
  return (
    <div role="status" className="col-span-full empty:hidden">
      {used && (
        <Alert tone={doubts.length > 0 ? 'warning' : 'neutral'} title={title}>
          {doubts.length > 0 && (
            <>
              <p className="mb-2">{words.doubts(doubts)}</p>
              <Checkbox
                label={t('vouch')}
                hint={t('vouchHint')}
                value={isVouched(typed)}
                onChange={(ticked) => onVouch(ticked ? used.kwh : undefined)}
              />
            </>
          )}
        </Alert>
      )}
    </div>
  );
}
