import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { DecimalField, SelectField } from '@/components/ui/inputs';
import type { InvoiceKind } from '@/lib/explain/check/invoice';
import { LEVY_KINDS, type LevyKind } from '@/lib/tariff/levy';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';

export interface TypedLine {
  kind: InvoiceKind;
  amount: string;
}

const KINDS: InvoiceKind[] = [...LINE_KINDS, ...LEVY_KINDS];

export function useKindName(): (kind: InvoiceKind) => string {
  const t = useTranslations('tariff');
  return (kind) =>
    LINE_KINDS.includes(kind as LineKind) ? t(`kind.${kind as LineKind}`) : t(`levy.${kind as LevyKind}`);
}

/** The lines that the invoice should have, keeping whatever has been typed. */
export function withKinds(lines: TypedLine[], kinds: InvoiceKind[]): TypedLine[] {
  const typed = lines.filter(({ amount }) => amount);
  const blank = kinds.filter((kind) => !typed.some((line) => line.kind === kind)).map((kind) => ({ kind, amount: '' }));
  return [...typed, ...blank].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

interface InvoiceLinesProps {
  lines: TypedLine[];
  onChange: (lines: TypedLine[]) => void;
}

/** A line left empty is not sent, so a problem's path counts only those with an amount. */
export function InvoiceLines({ lines, onChange }: InvoiceLinesProps): ReactNode {
  const t = useTranslations('support.check');
  const nameOf = useKindName();
  const sent = lines.filter(({ amount }) => amount);
  const unused = KINDS.find(
    (kind) => LEVY_KINDS.includes(kind as LevyKind) && !lines.some((line) => line.kind === kind),
  );
  return (
    <div className="space-y-2">
      {lines.map((line, index) => {
        const set = (patch: Partial<TypedLine>): void => onChange(lines.with(index, { ...line, ...patch }));
        const place = sent.length === 0 && index === 0 ? 'invoice' : `invoice.${sent.indexOf(line)}`;
        return (
          <div
            key={index}
            className="grid grid-cols-[minmax(0,1fr)_auto] items-start gap-2 max-sm:pb-3 max-sm:*:first:col-span-2 sm:grid-cols-[minmax(0,3fr)_minmax(6.5rem,2fr)_auto]"
          >
            <SelectField
              hideLabel
              label={t('lineKind', { place: index + 1 })}
              options={KINDS.map((value) => ({ value, label: nameOf(value) }))}
              value={line.kind}
              onChange={(kind) => set({ kind })}
            />
            <DecimalField
              hideLabel
              name={place}
              label={t('lineAmount', { name: nameOf(line.kind) })}
              unit="€"
              value={line.amount}
              onChange={(amount) => set({ amount })}
            />
            <IconButton
              label={t('removeLine', { name: nameOf(line.kind) })}
              icon={<Trash2 />}
              disabled={lines.length === 1}
              onClick={() => onChange(lines.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      <Button
        size="sm"
        variant="ghost"
        icon={<Plus />}
        onClick={() => onChange([...lines, { kind: unused ?? 'energy', amount: '' }])}
      >
        {t('addLine')}
      </Button>
    </div>
  );
}
