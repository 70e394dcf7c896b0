import { CELLS } from '../../../sheets/csv/write-csv.js';
import { type Exporter, STAMP_COLUMNS } from '../../records/exporter.js';
import { USERS } from '../user.listing.js';
import { userConditions } from '../user.queries.js';

export const USER_EXPORTER: Exporter = {
  listing: USERS,
  conditions: userConditions,
  defaultColumns: ['EMAIL', 'NAME', 'AGE', 'ROLE'],
  columns: {
    EMAIL: { header: 'email', source: 'email', cell: CELLS.text },
    NAME: { header: 'name', source: 'name', cell: CELLS.text },
    AGE: { header: 'age', source: 'age', cell: CELLS.integer },
    ROLE: { header: 'role', source: 'role', cell: CELLS.text },
    USERNAME: { header: 'username', source: 'username', cell: CELLS.text },
    BIO: { header: 'bio', source: 'bio', cell: CELLS.text },
    IS_ACTIVE: { header: 'isActive', source: 'is_active', cell: CELLS.flag },
    ADDRESSES: { header: 'addresses', source: 'addresses', cell: CELLS.jsonList },
    ...STAMP_COLUMNS,
  },
};
