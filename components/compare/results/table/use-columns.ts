import { useMemo, useState } from 'react';
import { comparePins } from '@/app/compare/actions';
import { useActionQuery } from '@/components/ui/use-action';
import { ADVISED, freePinKey, MOST_PINS, shownOptions } from '@/lib/compare/columns';
import { advisedPin, type Recommended } from '@/lib/compare/pins';
import type { Pin, View } from '@/lib/compare/view-schema';
import type { WordedProblem } from '@/lib/core/action-result';
import type { PricingRequest } from '@/lib/pricing/request';
import { contendersOf, type Column, type ShownSummary } from '../shown';
import type { ViewState } from '../use-view';

/** The rates that fit beside the recommended set-up without scrolling. */
const ROOM = { phone: 2, desktop: 4 };

export interface Columns {
  shown: Column[];
  /** What differences count from; absent only where nothing could be priced. */
  base: Column | undefined;
  /** What the user can switch on and off, cheapest first. */
  offered: Column[];
  /** Pins that cannot be priced on this usage. */
  refused: { key: string; label: string; reasons: string[] }[];
  /** The pins' amounts are still those of earlier inputs. */
  updating: boolean;
  problems: WordedProblem[];
  retry: () => void;
  /** Exactly what is shown, for an export. */
  view: View;
  /** The last rate cannot be hidden. */
  canToggle: (key: string) => boolean;
  toggle: (key: string) => void;
  setBase: (key: string) => void;
  /** The key of the next pin; absent once no more are allowed. */
  nextPin: string | undefined;
  pin: (pin: Pin) => void;
  unpin: (key: string) => void;
}

/** The table's columns: the options picked, then the recommended set-up, then the pins. */
export function useColumns(
  summary: ShownSummary,
  request: PricingRequest,
  recommended: Recommended | undefined,
  { view, change }: ViewState,
): Columns {
  const [room] = useState(() => (matchMedia('(width < 40rem)').matches ? ROOM.phone : ROOM.desktop));
  // The summary has the point as it was understood: a breaker typed as "3 × 25" is the recommended 3x25.
  const { point } = summary.request;
  const advised = useMemo(
    () => recommended && advisedPin({ ...request, point }, recommended),
    [request, point, recommended],
  );
  const pins = advised ? [advised, ...view.pins] : view.pins;
  const query = useActionQuery('pins', comparePins, pins.length > 0 ? { request, view: { pins } } : undefined);
  const answers = pins.flatMap((pin) =>
    (query.data ?? []).filter(({ key }) => key === pin.key).map((answer) => ({ ...answer, pin })),
  );
  const pinned = answers.flatMap(({ column, pin }): Column[] => (column ? [{ ...column, pin }] : []));

  const priced = [...summary.options, ...(summary.asEntered ? [summary.asEntered] : [])].filter(({ total }) => total);
  const options = shownOptions(priced, view.columns, room - view.pins.length);
  const picked = options.some(({ key }) => view.columns?.includes(key)) ? view.columns : undefined;
  const withAdvised = picked?.includes(ADVISED) ?? true;
  const shown: Column[] = [...options, ...pinned.filter(({ key }) => key !== ADVISED || withAdvised)];
  const base = shown.find(({ key }) => key === view.base) ?? shown[0];
  const keys = [...options.map(({ key }) => key), ...(withAdvised ? [ADVISED] : [])];

  return {
    shown,
    base,
    offered: [...new Set([...contendersOf(summary), ...options]), ...pinned.filter(({ key }) => key === ADVISED)],
    refused: answers
      .filter(({ key, column }) => !column && key !== ADVISED)
      .map(({ key, label, problems }) => ({ key, label, reasons: problems.map(({ message }) => message) })),
    updating: query.pending,
    problems: query.problems,
    retry: query.refetch,
    view: { pins: pins.filter(({ key }) => key !== ADVISED || withAdvised), columns: keys, base: base?.key },
    canToggle: (key) => options.length > 1 || options[0]?.key !== key,
    toggle: (key) => change({ columns: keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key] }),
    setBase: (key) => change({ base: key }),
    nextPin: view.pins.length < MOST_PINS ? freePinKey(view.pins) : undefined,
    pin: (pin) => change({ pins: [...view.pins, pin] }),
    unpin: (key) =>
      change({ pins: view.pins.filter((pin) => pin.key !== key), ...(view.base === key && { base: undefined }) }),
  };
}
