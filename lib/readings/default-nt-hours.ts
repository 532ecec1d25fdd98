import type { NtHours } from '@/lib/core/time-window';

/** Operators set NT hours outside the decisions, so these are an assumption, and results say so. */
export const DEFAULT_NT_HOURS: NtHours = {
  '8': [{ from: '22:00', to: '06:00' }],
  '20': [
    { from: '19:00', to: '09:00' },
    { from: '10:00', to: '11:00' },
    { from: '12:00', to: '15:00' },
    { from: '16:00', to: '18:00' },
  ],
  '22': [
    { from: '19:00', to: '11:00' },
    { from: '12:00', to: '18:00' },
  ],
};
