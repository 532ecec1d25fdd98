import { flushSync } from 'react-dom';
import type { Control, Held, PutBack } from './hold';

const RETRY_MS = 50;
/** For this long after the page came alive, an entry whose control is gone waits for another to take its place. */
const SUCCESSOR_MS = 30_000;

// React has no public way to ask for the two facts below. e2e/slow-scripts.spec.ts fails if they move.
interface Tracked {
  /** The last value that React saw. It reports a change only when the control's value differs. */
  _valueTracker?: { setValue: (value: string) => void };
}

function reactProps(element: Element): { checked?: boolean } | undefined {
  return Object.entries(element).find(([key]) => key.startsWith('__reactProps$'))?.[1];
}

/** An event makes React hydrate the part around its target at once. If that part's code is missing, React stops it. */
function isHydrated(element: Element): boolean {
  let arrived = false;
  const note = (): boolean => (arrived = true);
  element.addEventListener('touchcancel', note);
  element.dispatchEvent(new Event('touchcancel'));
  element.removeEventListener('touchcancel', note);
  return arrived;
}

export function isLive(element: Element): boolean {
  return isHydrated(element) && !element.closest('[data-restoring]');
}

export function describe(control: Control): string {
  // `labels` is empty once the control has left the page.
  const root = control.getRootNode() as ParentNode;
  const label = control.closest('label') ?? root.querySelector(`label[for="${CSS.escape(control.id)}"]`);
  return [control.type, control.ariaLabel, label?.textContent].join('\n');
}

/** React builds a part anew when its markup is not what it expected, as after a browser's translation. */
function successorOf(control: Control): Control | undefined {
  const alike = [...document.querySelectorAll<Control>('input, select, textarea')].filter(
    (candidate) => describe(candidate) === describe(control),
  );
  return alike.length === 1 ? alike[0] : undefined;
}

/** The first entry to be rendered draws the defaults over the others, which sends the caret to the end of its text. */
function keepCaret(): () => void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return () => undefined;
  const { selectionStart: start, selectionEnd: end } = field;
  return () => {
    if (field.selectionStart !== start || field.selectionEnd !== end) field.setSelectionRange(start, end);
  };
}

export function enterAgain(control: Control & Tracked, putBack: PutBack): void {
  putBack(control);
  const isChoice = control.type === 'checkbox' || control.type === 'radio';
  if (isChoice && reactProps(control)?.checked === (control as HTMLInputElement).checked) return;
  control._valueTracker?.setValue('\0');
  // Unlike a MouseEvent, a plain "click" does not toggle the box again.
  control.dispatchEvent(new Event(isChoice ? 'click' : 'change', { bubbles: true }));
}

function pressAgain(target: HTMLButtonElement | HTMLFormElement): void {
  if (target instanceof HTMLFormElement) return target.requestSubmit();
  // Tabs switch on the way down.
  target.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
  target.click();
}

/** Hands React what was held, each piece as soon as its part of the page is live, and from then on lets events pass. */
export function replayInput(held: Held): void {
  const [page, started] = [location.pathname, performance.now()];
  let replaying = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** A press must see every entry made before it. One that is stuck in another part of the page does not hold it up. */
  const followsEntries = (target: Element): boolean =>
    [...held.entries.keys()].some(
      (control) => target.closest('form')?.contains(control) || (control.isConnected && isLive(control)),
    );

  // Each step is rendered before the next, whose handler would otherwise build on the state of before.
  const step = (act: () => void): void => {
    replaying = true;
    try {
      flushSync(act);
    } finally {
      replaying = false;
    }
  };

  const replay = (): void => {
    timer = undefined;
    const awaitsSuccessors = location.pathname === page && performance.now() - started < SUCCESSOR_MS;
    const restoreCaret = keepCaret();
    for (const [original, putBack] of held.entries) {
      if (!original.isConnected && !awaitsSuccessors) {
        held.entries.delete(original);
        continue;
      }
      const control = original.isConnected ? original : successorOf(original);
      // Hydrating may itself replace the control.
      if (control && isLive(control) && control.isConnected) {
        held.entries.delete(original);
        step(() => enterAgain(control, putBack));
      }
    }
    restoreCaret();
    const { press } = held;
    if (press && isLive(press.target) && !followsEntries(press.target)) {
      held.press = undefined;
      press.waiting.cancel();
      if (press.target.isConnected) step(() => pressAgain(press.target));
    }
    if (held.entries.size > 0 || held.press) timer ??= setTimeout(replay, RETRY_MS);
  };

  held.onHold = () => (timer ??= setTimeout(replay));
  held.passes = (target) => {
    if (replaying) return true;
    const wasKnown = Boolean(reactProps(target));
    if (!isLive(target)) return false;
    if (target.matches('button, form')) return !followsEntries(target);
    // A control that was hydrated only just now has taken its new value for the old one.
    return !held.entries.has(target as Control) && wasKnown === Boolean(reactProps(target));
  };
  replay();
}
