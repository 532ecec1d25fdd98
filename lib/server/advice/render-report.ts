import type { Advice } from '@/lib/advice/result';
import { choicesOf, otherSavingsOf, peakTableOf, stretchesOf, type ShownAdvice } from '@/lib/advice/shown';
import { formats, type Formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { msg, type MessageKey, type MessageValue } from '@/lib/i18n/message';
import { say, worded } from '@/lib/i18n/say';
import { bold, bullets, heading, paragraph, SMALL, table } from '../platform/pdf/blocks';
import { renderPdf } from '../platform/pdf/render';
import type { Pdf } from '../platform/pdf/theme';
import { today } from '../platform/today';
import { drawPlan } from './draw-plan';

type PageKey = MessageKey extends infer Key ? (Key extends `advice.page.${infer Rest}` ? Rest : never) : never;

interface Sheet {
  pdf: Pdf;
  advice: ShownAdvice;
  locale: Locale;
  f: Formats;
  t(key: PageKey, values?: Record<string, MessageValue>): string;
}

function offers({ pdf, advice, f, t }: Sheet): void {
  const { current, marginPercent } = advice;
  const rows = [...choicesOf(advice), ...(current ? [{ ...current, name: 'current' } as const] : [])];
  const nameOf = (name: (typeof rows)[number]['name']): string =>
    t(`offer.${name}`, { percent: f.number(marginPercent) });
  table(
    pdf,
    [
      { header: t('offer.label'), weight: 1.7 },
      { header: t('offer.setUp'), weight: 3 },
      { header: t('offer.cost'), numeric: true },
      { header: t('offer.saving'), numeric: true },
    ],
    rows.map(({ name, summary, total, saving }) => [
      name === 'best' ? bold(nameOf(name)) : nameOf(name),
      summary,
      f.euros(total),
      saving ? f.euros(saving) : '–',
    ]),
  );
  if (advice.payback) paragraph(pdf, advice.payback.text);
  if (advice.best.risk.length === 0) return;
  heading(pdf, t('risk.title'), 100);
  paragraph(pdf, t('risk.text'), SMALL);
  const raises = advice.best.risk.map(({ percent }) => t('risk.higher', { percent: f.number(percent) }));
  table(
    pdf,
    [
      { header: t('offer.label'), weight: 1.7 },
      ...[t('risk.measured'), ...raises].map((header) => ({ header, numeric: true })),
    ],
    rows.map(({ name, total, risk }) => [nameOf(name), f.euros(total), ...risk.map(({ total }) => f.euros(total))]),
  );
}

function plan({ pdf, advice, locale, f, t }: Sheet): void {
  const { best, voltage } = advice;
  if (advice.peaks.every(({ kw }) => kw === null)) return;
  heading(pdf, t(best.rkPlan.length > 0 ? 'plan.title' : 'plan.breakerTitle'), 180);
  paragraph(pdf, t('plan.key'), SMALL);
  drawPlan(pdf, advice, f);
  if (best.rk || voltage === 'NN' || best.rkPlan.length === 0) return;
  table(
    pdf,
    [{ header: t('plan.months'), weight: 2 }, { header: t('plan.type') }, { header: t('plan.rk'), numeric: true }],
    stretchesOf(best.rkPlan).map(({ month, last, type, kw }) => [
      [...new Set([month, last])].map((each) => f.month(each)).join(' – '),
      say(locale, msg(`tariff.rkType.${type}`)),
      `${f.number(kw)} kW`,
    ]),
  );
}

function steps({ pdf, advice: { steps, stepNotes, outlook }, f, t }: Sheet): void {
  heading(pdf, t('steps.title'));
  if (outlook) paragraph(pdf, outlook);
  if (steps.length === 0 && stepNotes.length === 0) return paragraph(pdf, t('steps.none'));
  table(
    pdf,
    [
      { header: t('steps.askBy') },
      { header: t('steps.from') },
      { header: t('steps.what'), weight: 3.4 },
      { header: t('steps.clauses'), weight: 1.3 },
    ],
    steps.map(({ askBy, on, text, clauses }) => [bold(f.day(askBy)), f.day(on), text, clauses.join(', ')]),
  );
  if (steps.length > 0) paragraph(pdf, t('steps.documents'), { bold: true });
  bullets(pdf, [...new Set(steps.flatMap(({ documents }) => documents))]);
  bullets(pdf, [...new Set([...steps.flatMap(({ notes }) => notes), ...stepNotes])], SMALL);
}

function savings({ pdf, advice, f, t }: Sheet): void {
  const found = otherSavingsOf(advice);
  if (found.length > 0) heading(pdf, t('savings.title'));
  table(
    pdf,
    [{ weight: 1.5 }, { weight: 4 }, { numeric: true }],
    found.map(({ name, text, saving }) => [bold(t(`savings.${name}`)), text, saving ? bold(f.euros(saving)) : '–']),
  );
}

function notes({ pdf, advice, t }: Sheet): void {
  if (advice.notes.length > 0) heading(pdf, t('notes'));
  bullets(pdf, [...new Set(advice.notes)], SMALL);
}

function peaks({ pdf, advice, f, t }: Sheet): void {
  const { months, places } = peakTableOf(advice);
  if (months.length === 0) return;
  heading(pdf, t('peaks.title'), 50 + 28 * Math.min(12, months.length));
  paragraph(pdf, t('peaks.text'), SMALL);
  table(
    pdf,
    places.map((place) => ({ header: t('peaks.place', { place }) })),
    months.map(({ quarters }) =>
      quarters.map(({ at, kw }) => ({ text: `${f.number(kw, 2)} kW\n${f.wallTime(at)}`, size: 7.5 })),
    ),
  );
}

/** The advice as a PDF, for the best set-up. */
export async function renderReport(given: Advice, locale: Locale): Promise<{ name: string; bytes: Uint8Array }> {
  const advice = worded(locale, given);
  const f = formats(locale);
  const t: Sheet['t'] = (key, values) => say(locale, msg(`advice.page.${key}`, values));
  const head = {
    locale,
    title: t('title'),
    subtitle: t('report.subtitle', { decision: advice.decision, from: f.day(advice.from), to: f.day(advice.to) }),
    footer: t('report.footer', { day: f.day(today()) }),
  };
  const bytes = await renderPdf(head, (pdf) => {
    paragraph(pdf, advice.headline, { size: 15, bold: true, colour: 'accent' });
    paragraph(pdf, advice.best.summary, { size: 10.5 });
    pdf.moveDown(0.4);
    for (const section of [offers, plan, steps, savings, notes, peaks]) section({ pdf, advice, locale, f, t });
  });
  return { name: `${t('report.name')}-${advice.from}.pdf`, bytes };
}
