import { byId } from '../../../db/records.js';
import type { VariantValues } from '../../products/product.service.js';
import type { LogEntry } from '../../records/log-entry.js';
import type { TrailEntry } from '../record-trail.js';

/** The path of a record's creation or deletion. A field's is its name, and a variant's field's is `ID.name`. */
export const WHOLE = '';

function variantPaths(from: VariantValues[], to: VariantValues[]): string[] {
  const later = byId(to);
  return from.flatMap(({ id, name, ...fields }) => {
    const renamed = name === later.get(id)?.name ? [] : ['name'];
    return [...renamed, ...Object.keys(fields)].map((field) => `${id}.${field}`);
  });
}

function pathsOf({ action, fields }: LogEntry): string[] {
  if (action !== 'UPDATED') return [WHOLE];
  return fields.flatMap(({ field, from, to }) =>
    field === 'variants' ? [field, ...variantPaths(from as VariantValues[], to as VariantValues[])] : field,
  );
}

/**
 * What has happened to one record since a change set, told newest first. Comparing values would miss a field
 * that someone changed and then set to the same value again. A change that has been undone does not count.
 */
export class LaterChanges {
  private readonly paths = new Set<string>();
  /** By origin, the chains with an odd number of undos so far. One is emptied when its origin is met. */
  private readonly undos = new Map<string, string[]>();

  add(entry: TrailEntry): void {
    const { originId, setId } = entry;
    if (originId !== null) {
      if (!this.undos.delete(originId)) this.undos.set(originId, pathsOf(entry));
    } else if (this.undos.has(setId)) this.undos.set(setId, []);
    else for (const path of pathsOf(entry)) this.paths.add(path);
  }

  haveUndone(originId: string): boolean {
    return this.undos.has(originId);
  }

  touchedPaths(): Set<string> {
    return new Set([...this.paths, ...[...this.undos.values()].flat()]);
  }
}
