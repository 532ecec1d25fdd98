export function rateAnchor(code: string): string {
  return `rate-${code.replace(/\W/g, '-')}`;
}

/** The public price list of a decision, at one of its rates if given. */
export function decisionHref(number: string, rate?: string): string {
  return `/decisions/${number.replaceAll('/', '-')}${rate ? `#${rateAnchor(rate)}` : ''}`;
}

export function numberOfSlug(slug: string): string {
  return slug.replace(/^(\d+)-(\d+)-/, '$1/$2/');
}
