import type { Role } from '@/lib/core/areas';
import type { World } from '../factories';

/** An action's argument; for a route or a page, `{ params, query, body }` with a body of JSON or `FormData`. */
type Input = (world: World, role: Role) => unknown;

/** Why the owner is refused all the same, as a part of the answer. Without it the owner's call must succeed. */
type Refused = { refused?: string };

export type Row =
  | 'public'
  /** The input names a row of the world. Another tenant must be told that it is not found. */
  | ({ roles: Role[]; names: Input } & Refused)
  /** It works on the caller's own tenant. Another tenant's answer must hold nothing of the world. */
  | ({ roles: Role[]; own: Input } & Refused);

/** Keyed by file and export, as in `app/account/team/actions.ts#inviteColleagueAction`. */
export type Rows = Record<string, Row>;
