export const ROLES = ['customer', 'staff', 'support', 'admin'] as const;
export type Role = (typeof ROLES)[number];

/** Each role's part of the site. */
export const AREAS: Record<Role, string> = {
  customer: '/account',
  staff: '/operator',
  support: '/support',
  admin: '/admin',
};

export const COOKIE_PREFIX = 'sadzobnik';
/** A session ends after so long without use. */
export const SESSION_SECONDS = 7 * 86_400;
export const PASSWORD_LENGTH = { least: 10, most: 128 };

/** Where to go after signing in: `next` if it is a page of this site, so that a link cannot lead the user away. */
export function landingPage(role: Role, next: string | undefined): string {
  return next && /^(\/[\w-]+)+\/?(\?[\w%=&.+*-]*)?$/.test(next) ? next : AREAS[role];
}
