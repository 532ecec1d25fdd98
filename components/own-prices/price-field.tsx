import { TriangleAlert } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { createContext, use, useState, type ReactNode } from 'react';
import { DecimalField } from '@/components/ui/inputs';
import { showDecimal } from '@/components/ui/typed-decimal';
import type { Marks } from '@/lib/tariff/draft';
import type { PrintedPer } from '@/lib/tariff/plausible';

/** Where the figures of an uploaded file stand in it. */
export const SourceContext = createContext<{ marks: Marks; lines: Record<number, string> }>({ marks: {}, lines: {} });

const FIGURES = /(\d{1,3}(?:\s\d{3})+[,.]\d+|\d[\d,.]*\d|\d)/;
const digitsOf = (figure: string): string => figure.replace(/\D/g, '').replace(/^0+|0+$/g, '');

const AROUND = 110;

/** A paragraph is cut down to the words around the figure, or around a day's year. */
function excerpt(text: string, value: string): string {
  const figure = /^\d{4}-/.test(value) ? value.slice(0, 4) : value.replace('.', ',');
  const at = Math.max(0, figure ? text.lastIndexOf(figure) : 0);
  const [from, to] = [Math.max(0, at - AROUND), at + AROUND / 2];
  if (text.length <= 2 * AROUND) return text;
  const part = text.slice(from, from === 0 ? 2 * AROUND : to);
  return (from > 0 ? part.replace(/^\S*/, '…') : part).replace(/\S*$/, (word) => (to < text.length ? '…' : word));
}

/** A line of the uploaded file, with the figure that was taken from it marked. */
export function SourceLine({ line, value = '' }: { line: number; value?: string }): ReactNode {
  const t = useTranslations('ownPrices.upload');
  const text = use(SourceContext)
    .lines[line]?.replace(/(?: ?\.){3,}|[#*]+/g, '\t')
    .trim()
    .replace(/\s*\t\s*|\s{2,}/g, ' · ');
  if (!text) return null;
  return (
    <p className="bg-canvas rounded-md border-l-2 px-2 py-1 wrap-anywhere">
      <span className="font-medium">{t('line', { line })}</span>{' '}
      <span lang="sk">
        {excerpt(text, value)
          .split(FIGURES)
          .map((piece, index) =>
            index % 2 === 1 && value && digitsOf(piece) === digitsOf(value) ? (
              <mark key={index} className="bg-accent-soft text-accent rounded-sm px-0.5 font-semibold">
                {piece}
              </mark>
            ) : (
              piece
            ),
          )}
      </span>
    </p>
  );
}

export function Caution({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="text-warning flex gap-1.5 font-medium">
      <TriangleAlert className="mt-0.5 size-3.5 shrink-0" />
      <span>{children}</span>
    </p>
  );
}

/** What the file says of the field at `path`, and why it needs a second look. Nothing for a field that was typed. */
export function useSource(): (path: string, value?: string) => ReactNode {
  const t = useTranslations('extraction.flag');
  const { marks } = use(SourceContext);
  return function source(path, value) {
    const { line, flag } = marks[path] ?? {};
    if (!line && !flag) return undefined;
    return (
      <div className="space-y-1">
        {line && <SourceLine line={line} value={value} />}
        {flag && !(flag === 'missing' && value) && <Caution>{t(flag)}</Caution>}
      </div>
    );
  };
}

interface PriceFieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
  /** Absent for a percentage. */
  per: PrintedPer | undefined;
  value: string;
  onChange: (value: string) => void;
  slip?: { way: 'high' | 'low'; mend?: { per: PrintedPer; run: () => void } };
}

/** A price with its unit, its line of the uploaded file, and a warning where it is unlikely in that unit. */
export function PriceField({ per, slip, hint, ...field }: PriceFieldProps): ReactNode {
  const t = useTranslations('ownPrices');
  const locale = useLocale();
  const source = useSource()(field.name, field.value);
  // On the way to 0.02 or to 25.9, a figure passes through unlikely ones.
  const [typing, setTyping] = useState(false);
  const unit = per ? t(`per.${per}`) : '%';
  const warning = slip && !typing && (
    <Caution>
      {t(per === 'A' && slip.way === 'high' ? 'slip.monthly' : `slip.${slip.way}`, {
        price: showDecimal(field.value, locale),
        unit,
      })}{' '}
      {slip.mend && (
        <button type="button" className="link" onClick={slip.mend.run}>
          {t('slip.mend', { unit: t(`per.${slip.mend.per}`) })}
        </button>
      )}
    </Caution>
  );
  const notes = (warning || source || hint) && (
    <div className="space-y-1">
      <div aria-live="polite" className="empty:hidden">
        {warning}
      </div>
      {source}
      {hint && <div>{hint}</div>}
    </div>
  );
  return (
    <DecimalField
      {...field}
      unit={unit}
      hint={notes}
      onChange={(value) => {
        // A figure that is pasted or filled in at once is not being typed.
        setTyping(Math.abs(value.length - field.value.length) <= 2 && value.length < 5);
        field.onChange(value);
      }}
      onBlur={() => setTyping(false)}
    />
  );
}
