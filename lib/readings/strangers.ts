import { msg, type Message } from '@/lib/i18n/message';
import { extent } from './table/instants';
import type { Layout } from './table/layout';
import { ELECTRIC, isGeneric, meaningOf } from './table/meaning';
import type { Timeline } from './table/timeline';
import { titlesOf } from './table/titles';
import { whenIn } from './table/when';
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

function isPlanned({ layout }: Neighbour): string | undefined {
  if (layout.columns.some(({ header }) => /skut[oe]cn|actual|namer/.test(fold(header)))) return undefined;
  return titlesOf(layout)
    .flat()
    .find((title) => !title.includes(':') && ['plan', 'losses'].includes(meaningOf(title).why ?? ''));
}

function isUnexplained({ layout }: Neighbour): boolean {
  const { tab, columns } = layout;
  if (!tab || whenIn(tab) || eicIn(tab) || namesOfftake(tab)) return false;
  const texts = [...titlesOf(layout).flat(), ...columns.map(({ header }) => header)];
  const electric = texts.some((text) => ELECTRIC.test(fold(text)) || meaningOf(text).tariff || eicIn(text));
  const name = fold(tab).replace(NEUTRAL, '');
  return !electric && (!isGeneric(name) || /^\W*[a-z]{2}[\W\d]*$/.test(name));
}

/** Why a sheet may not belong with the others of its workbook: it is a plan, or adds times under a name of its own. */
export function doubtOn(sheet: Neighbour, others: Neighbour[]): Message | undefined {
  const planned = isPlanned(sheet);
  if (planned && others.some((other) => !isPlanned(other)))
    return msg('readings.aside.byTitle', { title: planned.slice(0, 80), what: msg('readings.aside.plan') });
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
