import type { Cell } from '@/lib/export/spreadsheet';
import type { Locale } from '@/lib/i18n/locale';
import { sampleProfile } from './samples';
import { channelsOf, kwhText, QUARTERS_A_DAY, wallTimeOf } from './series';

const HEADERS: Record<Locale, string[]> = {
  sk: ['Začiatok intervalu', 'Činný odber [kWh]', 'Jalový odber [kVArh]', 'Jalová dodávka [kVArh]'],
  en: ['Start', 'Offtake [kWh]', 'Inductive [kVArh]', 'Capacitive [kVArh]'],
};
const TITLES: Record<Locale, string> = {
  sk: 'Vzor s vymyslenými hodnotami. Nahraďte ich svojimi; jalové stĺpce môžete vynechať.',
  en: 'A template with invented values. Replace them with yours; the reactive columns may be left out.',
};
const FIRST_WORKDAY = QUARTERS_A_DAY;

/** One day of quarter-hours, in a layout that leaves nothing open and that a spreadsheet keeps when it saves it. */
export function templateRows(locale: Locale): Cell[][] {
  const profile = sampleProfile('plant');
  const rows = Array.from({ length: QUARTERS_A_DAY }, (_, quarter) => [
    wallTimeOf(profile, FIRST_WORKDAY + quarter).replace('T', ' '),
    ...channelsOf(profile).map(([, series]) => ({ number: kwhText(series[FIRST_WORKDAY + quarter] ?? 0) })),
  ]);
  return [[TITLES[locale]], HEADERS[locale], ...rows];
}
