'use client';

import { clsx } from 'clsx';
import { Copy, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { openFlags, spliceList, type Draft } from '@/lib/tariff/draft';
import { blank, fieldsOf } from '@/lib/tariff/shape';
import { useEditor } from '../form/context';
import { Notes } from '../form/notes';
import { Fields, GRID, Part } from '../form/part';

const GENERAL = 'general';
const OWN_SECTIONS = ['sharedCharges', 'powerFactorTable', 'regimes', 'changeRules'];

/** Each rate has a section, and so has each of the large parts; the rest is general. */
function sectionOf(path: string): string {
  const [first = '', second] = path.split('.');
  if (first === 'rates' && second) return `rates.${second}`;
  return OWN_SECTIONS.includes(first) ? first : GENERAL;
}

/** The rate leaves the shared charges too. */
function withoutRate(draft: Draft, index: number): Draft {
  const code = draft.decision.rates?.[index]?.code;
  let next = spliceList(draft, 'rates', index, 1);
  if (next.decision.rates?.some((rate) => rate.code === code)) return next;
  for (const [at, { rates = [] }] of [...(next.decision.sharedCharges ?? []).entries()].reverse()) {
    const position = rates.indexOf(code ?? '');
    if (position >= 0)
      next =
        rates.length > 1
          ? spliceList(next, `sharedCharges.${at}.rates`, position, 1)
          : spliceList(next, 'sharedCharges', at, 1);
  }
  return next;
}

/** Brings the field of a path into view, or the nearest part that holds it. */
function reveal(root: HTMLElement, path: string): void {
  for (let steps = path.split('.'); steps.length > 0; steps = steps.slice(0, -1)) {
    const at = CSS.escape(steps.join('.'));
    const element = root.querySelector(`[data-field="${at}"], [data-path="${at}"]`);
    if (!element) continue;
    element.closest('details')?.setAttribute('open', '');
    element.scrollIntoView({ block: element.hasAttribute('data-field') ? 'center' : 'nearest' });
    element.querySelector<HTMLElement>('input, select, textarea')?.focus({ preventScroll: true });
    return;
  }
}

/** `target` is the path last asked for; a new object asks for it again. */
export function EditStep({ target, locked }: { target: { path: string }; locked: boolean }): ReactNode {
  const t = useTranslations('decisions.editor.edit');
  const { draft, shape, labels, change, errors, goTo, showLine } = useEditor();
  const root = useRef<HTMLFieldSetElement>(null);
  const fields = fieldsOf(shape, draft.decision);
  const rates = draft.decision.rates ?? [];
  const asked = sectionOf(target.path);
  const index = Number(asked.split('.')[1]);
  const rate = rates[index];
  const section = asked.startsWith('rates.') && !rate ? GENERAL : asked;
  const rateList = fields.rates?.type === 'list' ? fields.rates : undefined;
  const line = draft.marks[`${section}.code`]?.line;

  useEffect(() => {
    if (line) showLine(line);
    if (root.current && target.path !== sectionOf(target.path)) reveal(root.current, target.path);
  }, [target, line, showLine]);

  const flags = openFlags(draft.marks);
  const tab = (name: string, label: string): ReactNode => {
    const wrong = errors.some(({ field = '' }) => sectionOf(field) === name);
    const attention = wrong || flags.some(({ path }) => sectionOf(path) === name);
    return (
      <button
        key={name}
        type="button"
        aria-current={name === section || undefined}
        className="bg-surface hover:bg-sunken aria-[current]:border-accent aria-[current]:bg-accent-soft aria-[current]:text-accent flex min-h-8 items-center gap-1.5 rounded-lg border px-2.5 text-sm font-medium"
        onClick={() => goTo(name)}
      >
        {label}
        {attention && (
          <span
            role="img"
            aria-label={t(wrong ? 'hasErrors' : 'hasFlags')}
            className={clsx('size-1.5 rounded-full', wrong ? 'bg-danger' : 'bg-warning')}
          />
        )}
      </button>
    );
  };
  const addRate = (added: unknown): void => {
    change((current) => spliceList(current, 'rates', rates.length, 0, added));
    goTo(`rates.${rates.length}.code`);
  };
  const full = locked || rates.length >= (rateList?.most ?? 0);
  const keys =
    section === GENERAL
      ? Object.keys(fields).filter((key) => key !== 'rates' && !OWN_SECTIONS.includes(key))
      : [section];

  return (
    <div className="space-y-4">
      <nav aria-label={t('sections')} className="space-y-2">
        <div className="flex flex-wrap gap-1.5">
          {tab(GENERAL, t('general'))}
          {OWN_SECTIONS.map((name) => tab(name, labels.field(name)))}
        </div>
        <div className="flex flex-wrap gap-1.5">
          {rates.map(({ code }, at) => tab(`rates.${at}`, code ?? t('newRate')))}
          <Button
            size="sm"
            variant="ghost"
            icon={<Plus />}
            disabled={full}
            onClick={() => rateList && addRate(blank(rateList.item))}
          >
            {t('addRate')}
          </Button>
        </div>
      </nav>
      <fieldset key={section} ref={root} disabled={locked} className="min-w-0">
        {rate && rateList ? (
          <Card
            title={t('rate', { code: rate.code ?? '' })}
            actions={
              <>
                <Button size="sm" icon={<Copy />} disabled={full} onClick={() => addRate({ ...rate, code: undefined })}>
                  {t('duplicate')}
                </Button>
                <Button
                  size="sm"
                  variant="danger"
                  icon={<Trash2 />}
                  onClick={() => change((current) => withoutRate(current, index))}
                >
                  {t('removeRate')}
                </Button>
              </>
            }
          >
            <div className="@container space-y-3">
              <Notes path={section} withErrors />
              <Fields path={section} name="rates" shape={rateList.item} />
            </div>
          </Card>
        ) : (
          <div
            className={clsx(
              '@container',
              section === GENERAL && 'bg-surface shadow-card rounded-2xl border p-4 sm:p-6',
            )}
          >
            <div className={GRID}>
              {keys.map((key) => fields[key] && <Part key={key} path={key} name={key} shape={fields[key]} />)}
            </div>
          </div>
        )}
      </fieldset>
    </div>
  );
}
