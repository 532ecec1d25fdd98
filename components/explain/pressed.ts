/** Classes for a button that stands for the present choice with `aria-pressed`. */
export const PRESSED = 'aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent';
