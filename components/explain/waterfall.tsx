import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import { signedEuros } from '@/lib/billing/presentation';
import type { Waterfall as Causes } from '@/lib/explain/difference';
import type { Worded } from '@/lib/i18n/message';

interface WaterfallProps {
  waterfall: Worded<Causes>;
  before: ReactNode;
  after: ReactNode;
}

/** How much of the width the two totals keep where the scale is cut to make small causes visible. */
const STUB = 0.25;
const ROW = 'grid grid-cols-[1fr_auto] gap-x-6 gap-y-1.5 py-2.5 @2xl:grid-cols-[minmax(0,11fr)_minmax(0,9fr)_7.5rem]';
const TRACK = 'relative col-span-2 h-3 self-center @max-2xl:order-last @2xl:col-span-1 @2xl:h-5';
const BAR = 'absolute inset-y-0 min-w-0.5 rounded-sm [print-color-adjust:exact]';

/** From one bill's total to the other's, cause by cause. Floats only place the bars. */
export function Waterfall({ waterfall, before, after }: WaterfallProps): ReactNode {
  const t = useTranslations('explain.name');
  const f = useFormats();
  const levels = waterfall.causes.reduce(
    (reached, { amount }) => [...reached, (reached.at(-1) ?? 0) + Number(amount)],
    [Number(waterfall.before)],
  );
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const origin = high === low ? 0 : Math.max(Math.min(0, low), low - ((high - low) * STUB) / (1 - STUB));
  const span = (a: number, b: number): { left: string; width: string } => {
    const percent = (euros: number): string => `${(100 * euros) / (high - origin || 1)}%`;
    return { left: percent(Math.min(a, b) - origin), width: percent(Math.abs(a - b)) };
  };
  const row = (key: string, label: ReactNode, bar: ReactNode, amount: string): ReactNode => (
    <li key={key} className={ROW}>
      <div className="min-w-0">{label}</div>
      <div aria-hidden className={TRACK}>
        {bar}
      </div>
      <p className="text-right font-semibold whitespace-nowrap tabular-nums @2xl:self-center">{amount}</p>
    </li>
  );
  const total = (key: 'before' | 'after', label: ReactNode, colour: string): ReactNode =>
    row(
      key,
      <p className="font-semibold">{label}</p>,
      <div
        className={clsx(BAR, colour, origin > 0 && 'mask-l-from-[calc(100%-3rem)]')}
        style={span(origin, Number(waterfall[key]))}
      />,
      f.euros(waterfall[key]),
    );
  return (
    <ol className="@container divide-y text-sm">
      {total('before', before, 'bg-chart-6')}
      {waterfall.causes.map(({ cause, amount, text }, index) =>
        row(
          cause,
          <>
            <p className="font-medium">{t(cause)}</p>
            <p className="text-muted mt-0.5 text-xs leading-5">{text}</p>
          </>,
          <div
            className={clsx(BAR, amount.startsWith('-') ? 'bg-success' : 'bg-chart-5')}
            style={span(levels[index] ?? 0, levels[index + 1] ?? 0)}
          />,
          signedEuros(f, amount),
        ),
      )}
      {total('after', after, 'bg-chart-1')}
    </ol>
  );
}
