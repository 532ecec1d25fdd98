/** For a button that goes away once it has changed the table's columns. */
export function focusTable(): void {
  document.querySelector<HTMLElement>('#rates [role=group]')?.focus();
}
