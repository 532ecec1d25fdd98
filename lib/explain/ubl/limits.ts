/** An invoice is a few kB, but it may carry its PDF inside. */
export const INVOICE_MEGABYTES = 5;
