import type { Store } from '../../db/store.js';
import { SetupError } from '../../errors.js';
import type { StoreRules } from '../../validation/store-rules.js';
import { hasAgelessUser } from '../users/user.service.js';

/** A schema that promises every user an age would fail on each one who has none. */
export async function requireSettingsToFit(db: Store, { ageOptional }: StoreRules): Promise<void> {
  if (!ageOptional && (await hasAgelessUser(db)))
    throw new SetupError('Some users of this store have no age. Start with --age-optional.');
}
