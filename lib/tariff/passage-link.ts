/** The page that opens a cited clause in the decision's attached text. `rate` narrows a clause that holds many rates. */
export function passageHref({ decision, clause }: { decision: string; clause?: string }, rate?: string): string {
  const query = new URLSearchParams({ decision, ...(clause && { clause }), ...(rate && { rate }) });
  return `/source?${query}#passage`;
}
