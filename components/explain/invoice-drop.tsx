import { ArrowRight, FileCheck, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button, IconButton, LinkButton } from '@/components/ui/button';
import { FileDrop } from '@/components/ui/file-drop';
import { Problems } from '@/components/ui/form';
import { Progress } from '@/components/ui/progress';
import { useFormats } from '@/components/ui/use-formats';
import { useUpload } from '@/components/decisions/editor/use-upload';
import type { Day } from '@/lib/core/calendar';
import { billedPrices, impliedAmpere, pricesLeftOut } from '@/lib/explain/ubl/implied';
import { INVOICE_MEGABYTES } from '@/lib/explain/ubl/limits';
import { ownPricesHref, prefilled } from '@/lib/tariff/short-form/link';
import { lacksOriginal, skipsVat, type DroppedFile } from './dropped-files';
import { useKindName } from './invoice-lines';
import type { CheckState } from './use-invoice-check';

/** The invoice's unit prices as own prices: to compare rates by, or to check by where no decision is on file. */
function PriceOffers({ state, today }: { state: CheckState; today: Day }): ReactNode {
  const t = useTranslations('support.check.file');
  const f = useFormats();
  const nameOf = useKindName();
  const { files, lines, days, request, inputs, update } = state;
  const prices = billedPrices(lines, {
    to: days.to || today,
    operator: files[0]?.seller.name,
    vat: files[0]?.vat?.percent,
    voltage: request?.point.voltage,
  });
  if (!prices) return null;
  const leftOut = pricesLeftOut(lines);
  const ampere = leftOut.includes('capacity') && impliedAmpere(lines);
  return (
    <div className="flex flex-wrap gap-2">
      <LinkButton size="sm" href={ownPricesHref(prices)}>
        {t('compare')}
        <ArrowRight />
      </LinkButton>
      {!inputs.decision && (
        <Button size="sm" onClick={() => update({ prefill: prefilled(prices, today) })}>
          {t('asOwn')}
        </Button>
      )}
      {leftOut.length > 0 && (
        <p className="text-warning w-full text-sm">
          {t('leftOut', { names: leftOut.map(nameOf).join(', ') })}{' '}
          {ampere && t('ampere', { breaker: ampere.breaker, price: f.printed(ampere.price) })}
        </p>
      )}
    </div>
  );
}

export function InvoiceDrop({ state, today }: { state: CheckState; today: Day }): ReactNode {
  const t = useTranslations('support.check.file');
  const f = useFormats();
  const check = useTranslations('support.check');
  const { files, lines, addFile, clearFiles, unknownEic } = state;
  const upload = useUpload<DroppedFile>('/api/v1/invoice', { onSuccess: addFile });
  const warnings = [
    ...new Set(files.flatMap(({ notes }) => notes)),
    ...(lacksOriginal(files) ? [t('needsOriginal')] : []),
    ...(skipsVat(files, lines) ? [check('vatSkipped')] : []),
    ...(unknownEic ? [t('unknownEic', { eic: unknownEic })] : []),
  ];
  return (
    <div className={files.length > 0 ? 'grid items-start gap-4 lg:grid-cols-2' : 'space-y-3'}>
      {files.length > 0 && (
        <div className="min-w-0 space-y-3">
          <div className="bg-sunken flex items-start gap-2 rounded-xl p-3 text-sm">
            <ul aria-label={t('read')} className="min-w-0 flex-1 space-y-2">
              {files.map(({ type, number, seller, eic, from, to }) => (
                <li key={`${type} ${number}`} className="flex gap-2.5">
                  <FileCheck className="text-success mt-0.5 size-4 shrink-0" />
                  <div className="min-w-0 wrap-anywhere">
                    <p className="font-medium">{[t(`type.${type}`), number].filter(Boolean).join(' ')}</p>
                    <p className="text-muted">
                      {[seller.name, eic, from && to && `${f.day(from)} – ${f.day(to)}`].filter(Boolean).join(' · ')}
                    </p>
                  </div>
                </li>
              ))}
            </ul>
            <IconButton label={t('clear')} icon={<X />} onClick={clearFiles} />
          </div>
          {warnings.map((warning) => (
            <Alert key={warning} tone="warning">
              {warning}
            </Alert>
          ))}
          <PriceOffers state={state} today={today} />
        </div>
      )}
      <div className="space-y-3">
        <FileDrop
          label={t(files.length > 0 ? 'another' : 'label')}
          hint={t('hint', { megabytes: INVOICE_MEGABYTES })}
          accept=".xml,.ubl,application/xml,text/xml"
          disabled={upload.pending}
          onFiles={([file]) => file && upload.run(file)}
        />
        {upload.pending && <Progress label={t('reading')} />}
        <Problems problems={upload.problems} />
      </div>
    </div>
  );
}
