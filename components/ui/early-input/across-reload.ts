import { flushSync } from 'react-dom';
import type { Control } from './hold';
import { describe, enterAgain, isLive } from './replay';

const KEY = 'sadzobnik.typed';
const RETRY_MS = 100;
const PATIENCE_MS = 5000;
const CONTROLS = 'input:not([type=password], [type=file], [type=hidden]), select, textarea';
const OPENERS = 'button[aria-haspopup=dialog]';

/** An element by what it says, and by its place among those that say the same. */
type Place = [description: string, index: number, of: number];

export interface Entry {
  place: Place;
  label: string;
  value: string | boolean;
}

interface Typed {
  address: string;
  opener?: Place;
  entries: Entry[];
}

const descriptionOf = (element: Element): string =>
  element.matches(OPENERS) ? `${element.ariaLabel} ${element.textContent}` : describe(element as Control);

function alike(selector: string, description: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)].filter((other) => descriptionOf(other) === description);
}

function placeOf(element: HTMLElement, selector: string): Place {
  const description = descriptionOf(element);
  const all = alike(selector, description);
  return [description, all.indexOf(element), all.length];
}

const isChoice = (control: Control): control is HTMLInputElement => /^(checkbox|radio)$/.test(control.type);
const valueOf = (control: Control): Entry['value'] => (isChoice(control) ? control.checked : control.value);

/** Sent to the window before the reload. A page that saves its own state cancels it, and its fields are left alone. */
export const KEEP_INPUT = 'sadzobnik:keep-input';

/** Passwords and files are left behind. */
export function reloadKeepingInput(): void {
  const keepsItself = !dispatchEvent(new Event(KEEP_INPUT, { cancelable: true }));
  const within = keepsItself ? '[role=dialog]' : ':is(main, [role=dialog])';
  const opener = document.querySelector<HTMLElement>(`${OPENERS}[aria-expanded=true]`);
  const entries = [...document.querySelectorAll<Control>(`${within} :is(${CONTROLS})`)]
    .filter((control) => control.type !== 'radio' || valueOf(control))
    .map((control) => ({
      place: placeOf(control, CONTROLS),
      label: control.ariaLabel ?? control.labels?.[0]?.textContent ?? '',
      value: valueOf(control),
    }));
  const typed: Typed = { address: location.href, entries, ...(opener && { opener: placeOf(opener, OPENERS) }) };
  sessionStorage.setItem(KEY, JSON.stringify(typed));
  location.reload();
}

function putBack({ place: [description, index, of], value }: Entry): boolean {
  const all = alike(CONTROLS, description);
  const control = all[index] as Control | undefined;
  // With a removed row back in its place, the values would land in their neighbours' rows.
  if (!control || all.length > of || !isLive(control)) return false;
  if (valueOf(control) === value) return true;
  const write = (): boolean => Reflect.set(control, isChoice(control) ? 'checked' : 'value', value);
  flushSync(() => enterAgain(control, write));
  return true;
}

/** Reopens the dialog and fills the fields again. Gives the texts whose field the new page does not show. */
export async function restoreInput(): Promise<Entry[]> {
  const typed = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Typed | null;
  sessionStorage.removeItem(KEY);
  if (typed?.address !== location.href) return [];
  let { opener, entries } = typed;
  for (let waited = 0; entries.length > 0 && waited < PATIENCE_MS; waited += RETRY_MS) {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    const button = opener && alike(OPENERS, opener[0])[opener[1]];
    if (button && isLive(button)) {
      button.click();
      opener = undefined;
    }
    entries = entries.filter((entry) => !putBack(entry));
  }
  return entries.filter(({ value }) => typeof value === 'string' && value !== '');
}
