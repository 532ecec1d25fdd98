'use client';

import { clsx } from 'clsx';
import { Check, CheckCheck, CircleCheck, CircleDashed, CircleHelp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Progress } from '@/components/ui/progress';
import { confirm, FLAGS, isUnder, openFlags, valueAt, type Flag } from '@/lib/tariff/draft';
import { listPrices } from '@/lib/tariff/prices';
import { variantOf, walk } from '@/lib/tariff/shape';
import { useEditor } from '../form/context';
import { LineLink } from '../form/notes';
import { Fields, GRID, Part } from '../form/part';

/** These only need a look; the others need a decision each. */
const isRoutine = (flag: Flag): boolean => flag === 'prose' || flag === 'copied';
const urgency = (flag: Flag): number =>
  isRoutine(flag) ? FLAGS.length : flag === 'unknown' ? -1 : FLAGS.indexOf(flag);

function ItemForm({ path }: { path: string }): ReactNode {
  const { draft, shape } = useEditor();
  const steps = walk(shape, draft.decision, path);
  const [own, parent] = [steps.at(-1), steps.at(-2)];
  if (!own?.shape) return null;
  const inList = parent?.shape?.type === 'list';
  const part = { path, name: inList ? parent.key : own.key, shape: own.shape };
  const isForm =
    own.value !== undefined &&
    (own.shape.type === 'group' || (own.shape.type === 'variants' && own.shape.by !== 'method'));
  if (isForm) return <Fields {...part} />;
  return (
    // The item's own button confirms it, so the form does not offer that a second time.
    <div className={clsx(GRID, '[&_[data-flag]]:hidden')}>
      <Part {...part} owner={parent && (variantOf(parent.shape, parent.value) ?? parent.key)} />
    </div>
  );
}

/** Takes a person through everything that the import could not settle, each item beside its line. */
export function ReviewStep({ onDone }: { onDone: () => void }): ReactNode {
  const t = useTranslations('decisions.editor.review');
  const flagText = useTranslations('extraction.flag');
  const { draft, labels, change, showLine, errors } = useEditor();
  // An item stays in the list once it is settled, so that the list does not move under the pointer.
  const [items] = useState(() =>
    openFlags(draft.marks).sort((a, b) => urgency(a.flag) - urgency(b.flag) || (a.line ?? 0) - (b.line ?? 0)),
  );
  const [current, setCurrent] = useState(items[0]);
  const button = useRef<HTMLButtonElement>(null);
  const moved = useRef(false);
  const open = items.filter(({ path }) => draft.marks[path]?.flag);
  const routine = open.filter(({ flag }) => isRoutine(flag));
  const prices = new Set(listPrices(draft.decision).map(({ path }) => path));
  const figure = current && valueAt(draft.decision, current.path);

  useEffect(() => {
    if (current?.line) showLine(current.line, figure);
  }, [current, figure, showLine]);
  useEffect(() => {
    if (moved.current) button.current?.focus();
  }, [current]);

  function settle(paths: string[]): void {
    change((now) => confirm(now, paths));
    const left = open.filter(({ path }) => !paths.includes(path));
    moved.current = true;
    setCurrent(left.find((item) => current && items.indexOf(item) > items.indexOf(current)) ?? left[0]);
  }

  return (
    <div className="space-y-4">
      <Card
        title={t('summary', { rates: draft.decision.rates?.length ?? 0, prices: prices.size })}
        description={t(items.length > 0 ? 'intro' : 'nothing')}
        actions={
          routine.length > 1 && (
            <Button size="sm" icon={<CheckCheck />} onClick={() => settle(routine.map(({ path }) => path))}>
              {t('confirmAll', { count: routine.length })}
            </Button>
          )
        }
      >
        {open.length > 0 ? (
          <Progress
            label={t('progress', { done: items.length - open.length, all: items.length })}
            value={items.length - open.length}
            max={items.length}
          />
        ) : (
          <Alert
            tone="success"
            action={
              <Button variant="primary" onClick={onDone}>
                {t('toCheck')}
              </Button>
            }
          >
            {t('done')}
          </Alert>
        )}
      </Card>
      {items.length > 0 && (
        <Card flush>
          <ul className="divide-y">
            {items.map((item) => {
              const { path, flag, line } = item;
              const settled = !open.includes(item);
              const Icon = settled ? CircleCheck : isRoutine(flag) ? CircleDashed : CircleHelp;
              const absent = valueAt(draft.decision, path) === undefined;
              const needed = absent && errors.some(({ field = '' }) => isUnder(field, path));
              return (
                <li key={path} className={clsx('px-4', item === current && 'bg-canvas')}>
                  <div className="flex items-center gap-3">
                    <button
                      type="button"
                      aria-expanded={item === current}
                      className="flex min-w-0 flex-1 items-start gap-2.5 py-2.5 text-left text-sm"
                      onClick={() => setCurrent(item === current ? undefined : item)}
                    >
                      <Icon
                        className={clsx(
                          'mt-0.5 size-4 shrink-0',
                          settled ? 'text-success' : isRoutine(flag) ? 'text-muted' : 'text-warning',
                        )}
                      />
                      <span className="min-w-0">
                        <span className="font-medium">{labels.path(draft.decision, path)}</span>
                        {settled && <span className="sr-only"> ({t('settled')})</span>}
                        {(item === current || !isRoutine(flag)) && (
                          <span className="text-muted block text-xs leading-5">{flagText(flag)}</span>
                        )}
                      </span>
                    </button>
                    <LineLink line={line} figure={valueAt(draft.decision, path)} />
                  </div>
                  {item === current && (
                    <div className="@container space-y-4 pt-1 pb-4">
                      <ItemForm path={path} />
                      <Button
                        ref={button}
                        variant="primary"
                        icon={<Check />}
                        disabled={needed}
                        onClick={() => settle([path])}
                      >
                        {t(absent && !needed ? 'absent' : 'confirm')}
                      </Button>
                    </div>
                  )}
                </li>
              );
            })}
          </ul>
        </Card>
      )}
    </div>
  );
}
