import { dayAt, type Day } from '@/lib/core/calendar';
import { wallAt } from '@/lib/readings/clock';

/** The day in Slovakia, whatever the server's own time zone. */
export function today(): Day {
  return dayAt(wallAt(Date.now(), 'local'));
}
