import { productsAtVersions } from '../../history/history.service.js';
import { productImporter } from '../../products/sheet/product.import.js';
import type { Importer } from '../../records/importer.js';
import { USER_IMPORTER } from '../../users/sheet/user.import.js';
import type { RecordKind } from './import-job.js';
import type { Named } from './import-run.js';
import { oldestVersions } from './import.queries.js';

export const IMPORTERS: Record<RecordKind, Importer<Named>> = {
  users: USER_IMPORTER,
  products: productImporter({ atVersions: productsAtVersions, oldestVersions }),
};
