/** Loads the page afresh, so that nothing cached for one user is shown to the next. */
export function enter(path: string): void {
  location.assign(path);
}
