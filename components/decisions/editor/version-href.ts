export const DECISIONS_HREF = '/operator/decisions';

export const versionHref = (id: string): string => `${DECISIONS_HREF}/${id}`;
