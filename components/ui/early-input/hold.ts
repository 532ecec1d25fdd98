export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Gives a control what the user left in it, and tells whether it held anything else. */
export type PutBack = (control: Control) => boolean;

/** What the user did that React has yet to hear of. */
export interface Held {
  /** In the order of their last change. */
  entries: Map<Control, PutBack>;
  /** The last button pressed or form sent. A later entry withdraws it. */
  press?: { target: HTMLButtonElement | HTMLFormElement; waiting: Animation };
  /** Whether React will handle the event that is on its way to this element. */
  passes: (target: Element) => boolean;
  onHold: () => void;
}

declare global {
  interface Window {
    heldInput?: Held;
  }
}

/** Its source runs in the page's head, before any other script, so it may use nothing from outside its own body. */
export function holdInput(): void {
  const held: Held = { entries: new Map(), passes: () => false, onHold: () => undefined };
  window.heldInput = held;

  const keep = <Key extends 'checked' | 'files' | 'value'>(from: HTMLInputElement, key: Key): PutBack => {
    const entered = from[key];
    return (control) => {
      const input = control as HTMLInputElement;
      // Writing the same value again would move the caret.
      if (input[key] === entered) return false;
      input[key] = entered;
      return true;
    };
  };
  const withdrawPress = (): void => {
    held.press?.waiting.cancel();
    held.press = undefined;
  };

  const enter = (event: Event, control: HTMLInputElement): void => {
    const key = /^(checkbox|radio)$/.test(control.type) ? 'checked' : control.files ? 'files' : 'value';
    // Read first: `passes` may hydrate the control, which resets a text area.
    const putBack = keep(control, key);
    if (held.passes(control) && !putBack(control)) return;
    event.stopImmediatePropagation();
    // "change" only repeats "input". A text field says it on being left, when React may have reset it.
    if (event.type === 'change' && held.entries.has(control) && control.matches('textarea, input:not([type=file])'))
      return;
    withdrawPress();
    held.entries.delete(control);
    held.entries.set(control, putBack);
    held.onHold();
  };
  const press = (event: Event, origin: Element, target: HTMLButtonElement | HTMLFormElement): void => {
    if (held.passes(origin)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    withdrawPress();
    // An animation shows the wait and leaves the markup as React expects it.
    const waiting = target.animate({ opacity: 0.55 }, { duration: 200, fill: 'forwards' });
    held.press = { target, waiting };
    held.onHold();
  };

  const listen = (type: string, selector: string, handle: (event: Event, element: never) => void): void =>
    addEventListener(
      type,
      (event) => {
        const element = event.target instanceof Element && event.target.closest(selector);
        if (element) handle(event, element as never);
      },
      true,
    );
  listen('input', 'input, select, textarea', enter);
  listen('change', 'input, select, textarea', enter);
  // React takes a click on these for their change.
  listen('click', '[type=checkbox], [type=radio]', enter);
  listen('click', 'button[type=button]', (event, button: HTMLButtonElement) => press(event, button, button));
  listen('submit', 'form', (event, form: HTMLFormElement) => {
    // A search form names its page and works with no script.
    if (form.matches('[action]:not([method=post])') && !form.querySelector('[type=password]')) return;
    press(event, form, ((event as SubmitEvent).submitter as HTMLButtonElement | null) ?? form);
  });
  // The next key must add to what was typed, even if React has just drawn the field's default over it.
  listen('beforeinput', 'input, textarea', (_, control: Control) => held.entries.get(control)?.(control));
}
