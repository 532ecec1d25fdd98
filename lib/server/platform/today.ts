import { dayAt, type Day } from '@/lib/core/calendar';
import { wallAt } from '@/lib/readings/clock';

/** In Slovakia, whatever the server's time zone. */
export function today(): Day {
  return dayAt(wallAt(Date.now(), 'local'));
}
