import { valueError } from '../../../validation/problem.js';
import {
  applyToUser,
  blankUser,
  findUsers,
  removeUsers,
  saveUsers,
  UNIQUE_USER_FIELDS,
} from '../../users/user.service.js';
import type { User } from '../../users/user.type.js';
import { rewindUser } from '../rewind.js';
import type { Undoable } from './undoable.js';

export const userUndo = (ageOptional: boolean): Undoable<User> => ({
  name: 'USER',
  table: 'users',
  uniqueFields: UNIQUE_USER_FIELDS,
  dependents: [
    { table: 'orders', column: 'user_id' },
    { table: 'reviews', column: 'user_id' },
  ],
  canRestore: false,
  find: findUsers,
  blank: blankUser,
  rewind: rewindUser,
  revert(states, reversal) {
    const values = reversal.earlierValues(Object.keys(states.current) as (keyof User)[], states);
    if (values.age === null && !ageOptional)
      reversal.refuse(['age'], valueError('Was empty, which needs --age-optional'));
    // Going back to inactive ends the user's sessions, as an update would.
    return { ...applyToUser(states.current, { isActive: values.isActive }, undefined), ...values };
  },
  save: saveUsers,
  remove: removeUsers,
});
