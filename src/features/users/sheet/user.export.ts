import { jsonList } from '../../../sheets/written-column.js';
import { type Exporter, STAMP_COLUMNS } from '../../records/exporter.js';
import { USERS } from '../user.listing.js';
import { userConditions } from '../user.queries.js';

export const USER_EXPORTER: Exporter = {
  listing: USERS,
  conditions: userConditions,
  defaultColumns: ['EMAIL', 'NAME', 'AGE', 'ROLE'],
  columns: {
    EMAIL: { header: 'email', source: 'email', kind: 'text' },
    NAME: { header: 'name', source: 'name', kind: 'text' },
    AGE: { header: 'age', source: 'age', kind: 'integer' },
    ROLE: { header: 'role', source: 'role', kind: 'text' },
    USERNAME: { header: 'username', source: 'username', kind: 'text' },
    BIO: { header: 'bio', source: 'bio', kind: 'text' },
    IS_ACTIVE: { header: 'isActive', source: 'is_active', kind: 'flag' },
    ADDRESSES: { header: 'addresses', source: 'addresses', kind: 'text', text: jsonList },
    ...STAMP_COLUMNS,
    PHONE: { header: 'phone', source: 'phone', kind: 'text' },
  },
};
