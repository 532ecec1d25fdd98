import { createHash } from 'node:crypto';
import ical, { ICalAlarmType } from 'ical-generator';
import type { Advice } from '@/lib/advice/result';
import type { Locale } from '@/lib/i18n/locale';
import { asDay, msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';

const REMINDER_SECONDS = 7 * 24 * 3600;

/** Each step as an all-day event on its last day to ask, with a reminder a week before. */
export function renderCalendar(
  { steps, stepNotes, peaks }: Advice,
  locale: Locale,
): { name: string; bytes: Uint8Array } {
  const calendar = ical({ prodId: { company: 'Sadzobnik', product: 'advice', language: locale.toUpperCase() } });
  for (const { on, askBy, change, text, notes, documents } of steps) {
    const lines = [msg('advice.page.calendar.text', { day: asDay(on) }), ...documents, ...notes, ...stepNotes];
    calendar.createEvent({
      // The same step of the same readings keeps its id, so that importing it again adds no second event.
      id: `${createHash('sha256')
        .update(JSON.stringify([on, change, peaks]))
        .digest('hex')
        .slice(0, 32)}@sadzobnik`,
      start: new Date(askBy),
      allDay: true,
      summary: say(locale, msg('advice.page.calendar.title', { step: text })),
      description: lines.map((line) => say(locale, line)).join('\n'),
      alarms: [{ type: ICalAlarmType.display, triggerBefore: REMINDER_SECONDS }],
    });
  }
  const name = `${say(locale, msg('advice.page.calendar.name'))}.ics`;
  return { name, bytes: new TextEncoder().encode(`${calendar.toString()}\r\n`) };
}
