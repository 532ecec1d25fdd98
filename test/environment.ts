import { SETTING_NAMES } from '@/lib/server/platform/settings';

/** Blanks every setting, so that neither the shell nor a `.env` file can point a test at real data or a real mailbox. */
export const NO_SETTINGS: Record<string, string> = Object.fromEntries(SETTING_NAMES.map((name) => [name, '']));

export const RAISED_RATE_LIMIT = '100000';
