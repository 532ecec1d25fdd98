import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { Line } from '@/lib/pricing/result';
import { AmountRow } from './amount-row';
import { Clause } from './clause';

interface LineExplanationProps {
  line: Worded<Line>;
  /** In place of the charge's name. */
  title?: string;
  /** Name the line's own days, where they are not the whole period. */
  withDays?: boolean;
  clauseHref?: string;
  open?: boolean;
  children?: ReactNode;
}

/** One line of a quote or bill: quantity × price, its steps, notes and clause. */
export function LineExplanation({
  line,
  title,
  withDays,
  clauseHref,
  open,
  children,
}: LineExplanationProps): ReactNode {
  const t = useTranslations('tariff');
  const f = useFormats();
  const details = [line.point, line.band, withDays && `${line.rate}, ${f.day(line.from)} – ${f.day(line.to)}`];
  const product =
    line.unit === 'EUR'
      ? `${f.number(line.quantity)} € × ${f.printed(line.unitPrice)}`
      : `${f.number(line.quantity, 8)} ${t(`unit.${line.unit}`)} × ${f.printed(line.unitPrice)} €`;
  return (
    <AmountRow
      title={[title ?? t(`kind.${line.kind}`), ...details].filter(Boolean).join(' · ')}
      product={product}
      amount={f.euros(line.amount)}
      steps={line.steps}
      notes={line.notes}
      open={open}
    >
      <Clause source={line.source} href={clauseHref} />
      {children}
    </AmountRow>
  );
}
