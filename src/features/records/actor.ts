import type { Caller } from '../../caller.js';
import type { ActorColumns } from '../../db/tables/shared.js';

/** Who made a change. */
export interface Actor {
  kind: 'ADMIN_KEY' | 'API_KEY' | 'CUSTOMER' | 'ANONYMOUS' | 'COMMAND_LINE' | 'SYSTEM';
  id: string | null;
  /** Null for a customer, whose name is looked up when it is asked for. */
  name: string | null;
}

export const COMMAND_LINE: Actor = { kind: 'COMMAND_LINE', id: null, name: 'Command line' };

export function actorOf(caller: Caller): Actor {
  if (caller.kind === 'customer') return { kind: 'CUSTOMER', id: caller.id, name: null };
  if (caller.kind === 'anonymous') return { kind: 'ANONYMOUS', id: null, name: 'Anonymous' };
  return caller.keyName === undefined
    ? { kind: 'ADMIN_KEY', id: null, name: 'Admin key' }
    : { kind: 'API_KEY', id: caller.id, name: caller.keyName };
}

export const actorColumns = ({ kind, id, name }: Actor): ActorColumns => ({
  actor_kind: kind,
  actor_id: id,
  actor_name: name,
});

export const toActor = (row: ActorColumns): Actor => ({
  kind: row.actor_kind as Actor['kind'],
  id: row.actor_id,
  name: row.actor_name,
});
