import { useTranslations } from 'next-intl';
import { useMemo, useState } from 'react';
import { checkAsGuestAction } from '@/app/check/actions';
import { checkInvoiceAction, findInvoicePointAction, prefillCheckAction } from '@/app/support/actions';
import { fromRequest } from '@/components/compare/state/from-request';
import {
  emptyInputs,
  FIGURES,
  levelOf,
  underOffer,
  withSoleRate,
  type Figure,
  type Figures,
  type Inputs,
} from '@/components/compare/state/inputs';
import { figuresAsked, toRequest } from '@/components/compare/state/to-request';
import { useOffers } from '@/components/compare/state/use-offers';
import { useAction, useActionQuery, type ActionQuery, type ActionState } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';
import { addMonths, monthRange, type Day, type DayRange } from '@/lib/core/calendar';
import { billedUsage } from '@/lib/explain/ubl/implied';
import type { Worded } from '@/lib/i18n/message';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import type { Offer } from '@/lib/server/compare/offer';
import type { CheckedInvoice } from '@/lib/server/support/check-typed-invoice';
import type { Prefill } from '@/lib/server/support/prefill-check';
import { lacksOriginal, linesOfFiles, withFile, type DroppedFile } from './dropped-files';
import { filledLines, withKinds, type TypedLine } from './invoice-lines';
import { missingIn, nameMissing, type Missing } from './name-missing';

const USUAL_LINES = withKinds([], ['capacity', 'energy', 'losses']);

export interface CheckState {
  pointId: string;
  setPointId: (id: string) => void;
  days: DayRange;
  setDays: (days: DayRange) => void;
  prefill: ActionQuery<Worded<Prefill>>;
  /** The record is not yet that of the days in the form. */
  isFilling: boolean;
  inputs: Inputs;
  update: (patch: Partial<Inputs>) => void;
  request: PricingRequest | undefined;
  usage: Usage[];
  /** Consumption from readings, until the user types their own. */
  measured: Usage[] | undefined;
  typeOwn: () => void;
  asked: Figure[];
  figures: Figures;
  setFigures: (figures: Figures) => void;
  lines: TypedLine[];
  setLines: (lines: TypedLine[]) => void;
  /** An e-invoice, with any corrections of it. */
  files: DroppedFile[];
  addFile: (file: DroppedFile) => void;
  clearFiles: () => void;
  /** The file's EIC, where it is none of the user's points. */
  unknownEic: string | undefined;
  /** The consumption is the file's own, so it cannot show a wrong reading. */
  isAsBilled: boolean;
  check: ActionState;
  submit: () => void;
  /** Only beside the figures that gave it. */
  result: Worded<CheckedInvoice> | undefined;
}

/** Only the operator is taken from an invoice: its rate and breaker are among the things to check. */
function underBilled(inputs: Inputs, offer: Offer | undefined): Inputs {
  return offer ? withSoleRate(underOffer(inputs, offer), offer) : inputs;
}

/** The form's state. A point's record fills it anew whenever the point or the days change; the typed amounts stay. */
export function useInvoiceCheck(offers: Offer[], today: Day, firstPointId: string, guest: boolean): CheckState {
  const [pointId, setPointId] = useState(firstPointId);
  /** Absent until the user has touched them. */
  const [chosenDays, setDays] = useState<DayRange>();
  const [inputs, setInputs] = useState(() => emptyInputs(today));
  const [figures, setFigures] = useState<Figures>({});
  const [measured, setMeasured] = useState<Usage[]>();
  const [lines, setLines] = useState<TypedLine[]>(USUAL_LINES);
  const [files, setFiles] = useState<DroppedFile[]>([]);
  const finding = useAction(findInvoicePointAction);

  const settledDays = useDebounced(chosenDays, 400);
  const prefill = useActionQuery(
    'prefillCheck',
    prefillCheckAction,
    pointId ? { pointId, days: settledDays } : undefined,
    { staleTime: Infinity },
  );
  const [applied, setApplied] = useState<typeof prefill.data>();
  if (prefill.data !== applied) {
    setApplied(prefill.data);
    const filled = prefill.data && fromRequest(prefill.data.request, emptyInputs(today), undefined);
    const { usage = [] } = prefill.data?.request ?? {};
    setMeasured(usage.length > 0 ? usage : undefined);
    if (filled) setInputs(filled);
    if (prefill.data?.kinds.length && files.length === 0) setLines(withKinds(lines, prefill.data.kinds));
  }

  const { from, to } = chosenDays ?? prefill.data ?? monthRange(addMonths(today, -1));
  const level = levelOf(
    useOffers(offers, inputs.own).find(({ number }) => number === inputs.decision),
    inputs,
  );
  const asked = inputs.point.unmetered ? [] : figuresAsked(level, 'month');
  const typed = Object.fromEntries(asked.flatMap((figure) => (figures[figure] ? [[figure, figures[figure]]] : [])));
  const usage = measured ?? [{ from, to, ...typed }];
  const request = level && toRequest(inputs, level, usage);
  const input = {
    ...(request ?? { decision: '', point: inputs.point, usage }),
    rate: request?.rate ?? '',
    invoice: filledLines(lines),
    levyDays: prefill.data?.levyDays,
  };

  const check = useAction(guest ? checkAsGuestAction : checkInvoiceAction);
  const [checked, setChecked] = useState<string>();
  const t = useTranslations('support.check.missing');
  const [missing, setMissing] = useState<Missing[]>([]);
  const problems = useMemo(() => nameMissing(check.problems, missing, t), [check.problems, missing, t]);
  return {
    ...{ pointId, setPointId, days: { from, to }, setDays, prefill, inputs, request, usage },
    ...{ asked, figures, setFigures, measured, lines, setLines, files, check: { ...check, problems } },
    update: (patch: Partial<Inputs>): void => setInputs({ ...inputs, ...patch }),
    isFilling: finding.pending || (Boolean(pointId) && (prefill.pending || settledDays !== chosenDays)),
    unknownEic: (finding.data === null && files[0]?.eic) || undefined,
    isAsBilled: files.length > 0 && Boolean(figures.kwh) && figures.kwh === billedUsage(linesOfFiles(files)).kwh,
    addFile(file): void {
      const next = withFile(files, file);
      const [first = file] = next;
      setFiles(next);
      setLines(linesOfFiles(next));
      // A correction that joins an invoice leaves what the user has entered for it.
      if (next.length > 1 && first !== file) return;
      setFigures(lacksOriginal(next) ? {} : billedUsage(linesOfFiles(next)));
      setDays({ from: first.from ?? '', to: first.to ?? '' });
      if (!pointId)
        setInputs(
          underBilled(
            inputs,
            offers.find(({ number }) => number === first.decision),
          ),
        );
      finding.reset();
      const { eic, number, seller } = first;
      if (!guest) finding.run({ eic, day: first.from ?? today, number, ico: seller.ico }, (id) => id && setPointId(id));
    },
    clearFiles(): void {
      setFiles([]);
      setLines(USUAL_LINES);
      setFigures({});
    },
    result: checked === JSON.stringify(input) ? check.data : undefined,
    typeOwn(): void {
      const [only, second] = measured ?? [];
      setFigures(only && !second ? Object.fromEntries(FIGURES.map((figure) => [figure, only[figure]])) : {});
      setMeasured(undefined);
    },
    submit(): void {
      setChecked(JSON.stringify(input));
      setMissing(missingIn(input));
      check.run(input);
    },
  };
}
