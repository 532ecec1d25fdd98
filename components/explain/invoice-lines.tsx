import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { DecimalField, SelectField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { INVOICE_KINDS, isLineKind, type Invoice, type InvoiceKind } from '@/lib/explain/check/invoice';

export type TypedLine = Invoice[number];

const SET_ASIDE = 'aside';

export function useKindName(): (kind: InvoiceKind) => string {
  const t = useTranslations('tariff');
  return (kind) => (isLineKind(kind) ? t(`kind.${kind}`) : t(`levy.${kind}`));
}

/** The lines that the invoice should have, keeping whatever has been typed. */
export function withKinds(lines: TypedLine[], kinds: InvoiceKind[]): TypedLine[] {
  const typed = lines.filter(({ amount }) => amount);
  const blank = kinds.filter((kind) => !typed.some((line) => line.kind === kind)).map((kind) => ({ kind, amount: '' }));
  const place = ({ kind }: TypedLine): number => (kind ? INVOICE_KINDS.indexOf(kind) : INVOICE_KINDS.length);
  return [...typed, ...blank].sort((a, b) => place(a) - place(b));
}

/** What the check is sent: no empty line, and no empty figure. */
export const filledLines = (lines: TypedLine[]): TypedLine[] =>
  lines
    .filter(({ amount }) => amount)
    .map((line) => ({ ...line, quantity: line.quantity || undefined, unitPrice: line.unitPrice || undefined }));

/** A line as its file has it, and why it was set aside. */
function AsPrinted({ line: { name, quantity, unit, unitPrice, kind, aside } }: { line: TypedLine }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const unitName =
    unit === 'month'
      ? t('tariff.unit.month')
      : unit === 'day'
        ? t('support.check.file.days')
        : unit === 'C62'
          ? ''
          : (unit ?? '');
  return (
    <p className="col-span-full text-sm wrap-anywhere">
      <span className={kind ? 'font-medium' : 'text-muted'}>{name}</span>{' '}
      {quantity && unitPrice && (
        <span className="text-muted text-xs tabular-nums">
          {`${f.number(quantity, 3)} ${unitName}`.trim()} × {f.printed(unitPrice)} €
        </span>
      )}
      {!kind && (
        <span className={`block text-xs ${aside ? 'text-muted' : 'text-warning'}`}>
          {t(`support.check.file.aside.${aside ?? 'unknown'}`)}
        </span>
      )}
    </p>
  );
}

interface InvoiceLinesProps {
  lines: TypedLine[];
  onChange: (lines: TypedLine[]) => void;
}

/** A line left empty is not sent, so a problem's path counts only those with an amount. */
export function InvoiceLines({ lines, onChange }: InvoiceLinesProps): ReactNode {
  const t = useTranslations('support.check');
  const nameOf = useKindName();
  const [detailed, setDetailed] = useState(false);
  const sent = lines.filter(({ amount }) => amount);
  const unused = INVOICE_KINDS.find((kind) => !isLineKind(kind) && !lines.some((line) => line.kind === kind));
  const options = [
    ...INVOICE_KINDS.map((value) => ({ value, label: nameOf(value) })),
    { value: SET_ASIDE, label: t('setAside') } as const,
  ];
  return (
    <div className="space-y-2">
      {lines.map((line, index) => {
        const set = (patch: Partial<TypedLine>): void => onChange(lines.with(index, { ...line, ...patch }));
        const place = sent.length === 0 && index === 0 ? 'invoice' : `invoice.${sent.indexOf(line)}`;
        const name = line.kind ? nameOf(line.kind) : line.name || t('setAside');
        const hasFigures = detailed && line.kind && line.kind !== 'vat';
        return (
          <div
            key={index}
            className={`grid grid-cols-[minmax(0,1fr)_auto] items-start gap-x-2 gap-y-1.5 max-sm:pb-3 sm:grid-cols-[minmax(0,3fr)_minmax(6.5rem,2fr)_auto] ${line.name || hasFigures ? 'pb-2' : ''}`}
          >
            {line.name && <AsPrinted line={line} />}
            <div className="max-sm:col-span-2">
              <SelectField<InvoiceKind | typeof SET_ASIDE>
                hideLabel
                label={t('lineKind', { place: index + 1 })}
                options={options}
                value={line.kind ?? SET_ASIDE}
                onChange={(kind) => set({ kind: kind === SET_ASIDE ? null : kind })}
              />
            </div>
            <DecimalField
              hideLabel
              name={place === 'invoice' ? place : `${place}.amount`}
              label={t('lineAmount', { name })}
              unit="€"
              value={line.amount}
              onChange={(amount) => set({ amount })}
            />
            <IconButton
              label={t('removeLine', { name })}
              icon={<Trash2 />}
              disabled={lines.length === 1}
              onClick={() => onChange(lines.toSpliced(index, 1))}
            />
            {hasFigures && (
              <div className="col-span-full grid grid-cols-2 gap-2">
                {(['quantity', 'unitPrice'] as const).map((figure) => (
                  <DecimalField
                    key={figure}
                    hideLabel
                    optional
                    name={`${place}.${figure}`}
                    label={`${name}: ${t(figure)}`}
                    placeholder={t(figure)}
                    value={line[figure] ?? ''}
                    onChange={(value) => set({ [figure]: value })}
                  />
                ))}
              </div>
            )}
          </div>
        );
      })}
      <div className="flex flex-wrap gap-x-2">
        <Button
          size="sm"
          variant="ghost"
          icon={<Plus />}
          onClick={() => onChange([...lines, { kind: unused ?? 'energy', amount: '' }])}
        >
          {t('addLine')}
        </Button>
        {!detailed && (
          <Button size="sm" variant="ghost" icon={<Plus />} onClick={() => setDetailed(true)}>
            {t('addFigures')}
          </Button>
        )}
      </div>
    </div>
  );
}
