/** The messages that a page hands down if it can open the own-prices dialog. */
export const OWN_PRICES = ['ownPrices', 'extraction.flag', 'tariff'] as const;
