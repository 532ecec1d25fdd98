import { msg, type Message } from '@/lib/i18n/message';
import { extent } from './table/instants';
import type { Layout } from './table/layout';
import { ELECTRIC, isGeneric, meaningOf } from './table/meaning';
import type { Timeline } from './table/timeline';
import { PARTICULARS, PERIOD_CODE, titlesOf } from './table/titles';
import { monthNamed, ordinalOf, whenIn } from './table/when';
import { eicIn, fold } from './table/words';

// No list of words knows every name for heat or a budget, so a sheet is also doubted for what it does not say.

/** A sheet that was read as offtake. */
export interface Neighbour {
  layout: Layout;
  timeline: Timeline;
}

/** Words in a tab that say nothing of what was measured. */
const NEUTRAL =
  /\b(harok|list|sheet|tab\w*|strana|page|cast|part|dat[ae]|udaje|hodnoty|values|export|profil\w*|rok\w*|year|\w*polrok|pololeti|\w*tvrtrok|ctvrtleti|kvartal|tyz?d\w+|week\w*|(?:[sc]tvrt)?hod\w*|hour\w*|min(?:ut\w*)?|interval\w*|den|denn\w+|dn[iy]|da(?:ys?|ily)|mesi\w+|mesac\w+|month\w*|star[ye]|nov[ye]|old|new|archiv\w*|pokrac\w*|prehl[ae]d|suhrn|souhrn|summary|faktur\w*|invoices?|stavy?|odpoc\w*|odec\w*|readings?|mera\w*|meter|om)\d*\b/g;

const namesOfftake = (text: string): boolean => {
  const { role, named } = meaningOf(text);
  return role !== 'other' && (ELECTRIC.test(fold(text)) || (named === true && role !== 'supply'));
};

const ACTUAL = /skut[oe]cn|actual|namer/;

function isPlanned({ layout }: Neighbour): string | undefined {
  if (layout.columns.some(({ header }) => ACTUAL.test(fold(header)))) return undefined;
  return titlesOf(layout)
    .flat()
    .find((title) => !title.includes(':') && ['plan', 'losses'].includes(meaningOf(title).why ?? ''));
}

/** A lone sheet is doubted only for a title that calls the values themselves a plan. */
const PLAN_TITLE =
  /^plan\b|\bplan (spotr|odber|elektr|20)|(consumption|energy) plan\b|\b(odhad\w* (spotr|odber)\w+|vyhl[ae]d|planovan\w+ (spotr|odber)\w+|planned (cons|us)\w+|rozpocet|budget|forecast|\w*progno[sz][ae]|predik[a-z]+|predpoklad\w*|oc[ae]kavan\w+|expected)\b/;

function callsItselfPlan({ layout }: Neighbour): string | undefined {
  const titles = titlesOf(layout).flat();
  const headers = layout.columns.map(({ header }) => header);
  if (headers.some((header) => meaningOf(header).why === 'plan')) return undefined;
  if ([...titles, ...headers].some((text) => ACTUAL.test(fold(text)))) return undefined;
  // "Budget: 12 000" is a figure beside the readings, and "for the budget" is what they are used for.
  return titles.find((title) => {
    const text = fold(title).replace(/\b(pre|pro|for|na|fur)\b.*/, '');
    return PLAN_TITLE.test(text) && !PARTICULARS.test(text) && !/\d/.test(text.replace(/\b20\d\d\b/g, ''));
  });
}

const PLAIN =
  /\b(spotreb|odber|odbern|elektr|electr|energ|consum|usage|verbrauch|strom|cinn|kopi|copy|oprav|final|aktual|zaloh|graf|blatt|daten|zvys|zbyt|quart|report|zostav|sestav|vykaz)\w*|\b([km]wh?|jar|jaro|leto|jesen|podzim|zima|spring|summer|autumn|winter|prv\w+|druh\w+|tret\w+|[sc]tvrt\w+|first|second|third|fourth|half|polovic\w+|obdobi\w*|period|miesto|misto|for|the|pre|pro)\b/g;

/** What a short title says beyond a period, electricity and the words of any sheet: "hala 2" in "Spotreba Hala 2". */
export function placeIn(title: string): string {
  const { tariff, role } = meaningOf(title);
  if (tariff || (role && role !== 'offtake') || title.includes(':') || title.split(' ').length > 5) return '';
  const words =
    fold(title)
      .replace(/\(\d+\)$/, '')
      .replace(/\b(om|odberne mi?e?sto) ?(?=\d)/, 'point ')
      .replace(NEUTRAL, '')
      .replace(PLAIN, '')
      .match(/[a-z\d]+/g) ?? [];
  return words.some((word) => /^[a-z]{3}/.test(word) && !monthNamed(word)) ? words.join(' ') : '';
}

/** The letter or short code that is all a title says: "b" in "Spotreba B". A Roman numeral or "W09" is a period. */
export function codeIn(title: string): string {
  if (meaningOf(title).tariff || ordinalOf(title.trim()) || PERIOD_CODE.test(title)) return '';
  const rest = fold(title)
    .replace(/\(\d+\)$/, '')
    .replace(NEUTRAL, '')
    .replace(PLAIN, '');
  const code = /^\W*([a-z]|[a-z]{1,2}[ -]?\d{1,3})\W*$/.exec(rest)?.[1] ?? '';
  // In "Spotreba v kWh" the letter is a word.
  return code === fold(title) || title.includes(code.toUpperCase()) ? code : '';
}

function isUnexplained({ layout }: Neighbour): boolean {
  const { tab, columns } = layout;
  if (!tab || whenIn(tab) || eicIn(tab) || namesOfftake(tab)) return false;
  const texts = [...titlesOf(layout).flat(), ...columns.map(({ header }) => header)];
  const electric = texts.some((text) => ELECTRIC.test(fold(text)) || meaningOf(text).tariff || eicIn(text));
  const name = fold(tab).replace(NEUTRAL, '');
  return !electric && (!isGeneric(name) || /^\W*[a-z]{2}[\W\d]*$/.test(name));
}

/** Why a sheet may not count: it is a plan, or adds times to its workbook's under a name of its own. */
export function doubtOn(sheet: Neighbour, others: Neighbour[]): Message | undefined {
  const planned = (others.some((other) => !isPlanned(other)) && isPlanned(sheet)) || callsItselfPlan(sheet);
  if (planned) return msg('readings.aside.byTitle', { title: planned.slice(0, 80), what: msg('readings.aside.plan') });
  const plain = others.filter(({ layout }) => namesOfftake(layout.tab ?? ''));
  const [first] = plain;
  if (!first || !isUnexplained(sheet)) return undefined;
  const [from, to] = extent(sheet.timeline.walls);
  // Within their times it can only repeat or contradict them, and a conflict has its own question.
  const within = plain.some(({ timeline }) => {
    const [start, end] = extent(timeline.walls);
    return start <= from && to <= end;
  });
  return within
    ? undefined
    : msg('readings.aside.byTab', { tab: sheet.layout.tab ?? '', other: first.layout.tab ?? '' });
}
