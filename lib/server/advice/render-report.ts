import type { Advice } from '@/lib/advice/result';
import { furtherNotesOf, peakTableOf, shownTotalOf, stretchesOf, type ShownAdvice } from '@/lib/advice/shown';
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

function verdict({ pdf, advice: { headline, recommended, current, steps, payback }, t }: Sheet): void {
  paragraph(pdf, headline, { size: 15, bold: true, colour: 'accent' });
  paragraph(pdf, recommended.summary, { size: 10.5, bold: true });
  if (current) paragraph(pdf, t(steps.length > 0 ? 'now' : 'asNow', { setUp: current.summary }), SMALL);
  paragraph(pdf, recommended.odds.join(' '));
  if (payback && steps.length > 0) paragraph(pdf, payback.text);
  bullets(pdf, recommended.notes, SMALL);
}

function plan({ pdf, advice: { recommended, voltage }, locale, f, t }: Sheet): void {
  const { peaks, rk, rkPlan } = recommended;
  if (peaks.every(({ kw }) => kw === null)) return;
  heading(pdf, t(rkPlan.length > 0 ? 'plan.title' : 'plan.breakerTitle'), 180);
  paragraph(pdf, t('plan.key'), SMALL);
  drawPlan(pdf, recommended, f);
  if (rk || rkPlan.length === 0) return;
  const hasTypes = voltage !== 'NN';
  table(
    pdf,
    [
      { header: t('plan.months'), weight: 2 },
      ...(hasTypes ? [{ header: t('plan.type') }] : []),
      { header: t('plan.rk'), numeric: true },
    ],
    stretchesOf(rkPlan).map(({ month, last, type, kw, amps }) => [
      [...new Set([month, last])].map((each) => f.month(each)).join(' – '),
      ...(hasTypes ? [say(locale, msg(`tariff.rkType.${type}`))] : []),
      amps ? `${f.number(amps)} A` : `${f.number(kw, 1)} kW`,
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

function savings({ pdf, advice: { savings: levers }, f, t }: Sheet): void {
  if (levers.length === 0) return;
  heading(pdf, t('savings.title'));
  table(
    pdf,
    [{ weight: 1.5 }, { weight: 4 }, { numeric: true }],
    [
      ...levers.map(({ name, text, amount }) => [bold(t(`savings.${name}`)), text, bold(f.euros(amount, 0))]),
      ...(levers.length > 1 ? [[bold(t('savings.total')), '', bold(f.euros(shownTotalOf(levers), 0))]] : []),
    ],
  );
}

function notes({ pdf, advice, f, t }: Sheet): void {
  const { best, from, to } = advice;
  heading(pdf, t('notes'));
  paragraph(pdf, t('method'), SMALL);
  const hindsight = t('hindsight', {
    least: f.euros(best.total),
    from: f.day(from),
    to: f.day(to),
    setUp: best.summary,
  });
  bullets(pdf, [hindsight, ...new Set(furtherNotesOf(advice))], SMALL);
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

/** The advice as a PDF. */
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
    for (const section of [verdict, savings, plan, steps, notes, peaks]) section({ pdf, advice, locale, f, t });
  });
  return { name: `${t('report.name')}-${advice.from}.pdf`, bytes };
}
