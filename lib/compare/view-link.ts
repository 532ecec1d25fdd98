import { compareHref, linkToken } from '@/lib/advice/compare-link';
import type { PricingRequest } from '@/lib/pricing/request';
import type { View } from './view-schema';

/** What the user has set of a view, and nothing where that is nothing. */
export function chosenIn({ pins, columns, base }: View): View | undefined {
  return pins.length > 0 || columns || base ? { pins, columns, base } : undefined;
}

/** The address of a comparison with its pins and columns. */
export function viewHref(request: PricingRequest, view: View | undefined): string {
  return compareHref(request) + (view ? `&v=${linkToken(view)}` : '');
}
